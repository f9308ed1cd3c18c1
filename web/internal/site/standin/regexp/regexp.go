// Package regexp stands in for the real one in the page's copy of templ, which
// needs it only for inline styles and scripts. The page has neither.
package regexp

// A Regexp is never matched.
type Regexp struct{}

// MustCompile compiles nothing.
func MustCompile(string) *Regexp { return nil }

// MatchString panics, so that nothing can pass unchecked.
func (*Regexp) MatchString(string) bool { panic("the page has no inline styles or scripts") }
