package frame

import (
	"slices"
	"strings"
)

// EmbedQuery asks for the compact page, which is for another page's frame.
const EmbedQuery = "?embed"

// WithoutEmbed returns the address of the whole page. The parameter may have a value, and others beside it.
func WithoutEmbed(address string) string {
	page, _, _ := strings.Cut(address, "#")
	path, query, _ := strings.Cut(page, "?")
	others := slices.DeleteFunc(strings.Split(query, "&"), func(parameter string) bool {
		name, _, _ := strings.Cut(parameter, "=")
		return name == "" || "?"+name == EmbedQuery
	})
	if len(others) > 0 {
		path += "?" + strings.Join(others, "&")
	}
	return path + address[len(page):]
}
