// Package template stands in for html/template in the page's copy of templ,
// which needs it only to embed Go's own templates. The page has none.
package template

import "io"

type (
	// HTML is as in html/template.
	HTML string
	// A Template is as much of html/template's as templ names.
	Template struct{ Execute func(io.Writer, any) error }
)
