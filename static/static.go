// Package static holds the page's styles, icon, coasts and scripts, and the JavaScript library's, for the site's builder.
package static

import "embed"

// Files are the sources, before they are joined and named by their content.
//
//go:embed css/*.css library earth/earth.bin earth/LICENSE *.js *.svg
var Files embed.FS
