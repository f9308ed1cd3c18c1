package format

import "strings"

// tidy removes what copying adds to a text, and keeps each line's number.
func tidy(text string) string {
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	text = strings.TrimRight(text, "\x00\x1A") // padding, and the end of a DOS file
	return withoutFences(withoutColours(text))
}

// withoutColours removes a terminal's colour codes.
func withoutColours(text string) string {
	if !strings.Contains(text, "\x1B[") {
		return text
	}
	var plain strings.Builder
	for found := true; found; {
		var before string
		before, text, found = strings.Cut(text, "\x1B[")
		plain.WriteString(before)
		text = strings.TrimPrefix(strings.TrimLeft(text, "0123456789;"), "m")
	}
	return plain.String()
}

// withoutFences blanks the lines of Markdown's code fences.
func withoutFences(text string) string {
	if !strings.Contains(text, "```") {
		return text
	}
	var kept strings.Builder
	for line := range strings.Lines(text) {
		if rest, found := strings.CutPrefix(strings.TrimSpace(line), "```"); found && !strings.ContainsAny(rest, " \t,;") {
			line = "\n"
		}
		kept.WriteString(line)
	}
	return kept.String()
}
