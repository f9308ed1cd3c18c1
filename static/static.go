// Package static holds the page's styles, icon and scripts, and the JavaScript library's, for the site's builder.
package static

import "embed"

// Files are the sources, before they are joined and named by their content.
//
//go:embed css/*.css library *.js *.svg
var Files embed.FS
