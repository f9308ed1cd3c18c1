package link

import (
	"slices"
	"strings"
)

// Find opens a text that is a link. With an error, the text is a link that does not open.
func Find(text string) (l Link, isLink bool, err error) {
	if !strings.Contains(text, "#v") {
		return l, false, nil
	}
	if l, err = Parse(text); err == nil || looksLikeLink(text) {
		return l, true, err
	}
	return l, false, nil
}

// looksLikeLink tells a damaged link from a table under a comment such as "#v1-draft".
// A link may be broken over lines, but has no cells.
func looksLikeLink(text string) bool {
	page, fragment, _ := strings.Cut(strings.TrimSpace(text), "#v")
	version, _, _ := strings.Cut(fragment, "-")
	if strings.Trim(version, "0123456789") != "" || strings.Contains(page, "\n") || strings.HasPrefix(page, "{") {
		return false
	}
	if strings.Contains(page, "://") && !strings.HasPrefix(page, "#") {
		return true
	}
	hasCells := func(line string) bool { return strings.ContainsAny(strings.Trim(line, " \r.,;"), " \t,;") }
	return !slices.ContainsFunc(strings.Split(page+fragment, "\n"), hasCells)
}
