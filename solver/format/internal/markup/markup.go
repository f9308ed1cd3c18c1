// Package markup cuts XML and HTML into tags. It checks nothing, and is several times as fast as encoding/xml.
package markup

import (
	"html"
	"iter"
	"strconv"
	"strings"
	"unicode/utf16"
)

// A Tag comes with the text that follows it.
type Tag struct {
	Name       string // without its namespace; "/c" for an end tag
	Attributes string
	Text       string // still escaped, and with its CDATA sections
	Empty      bool   // <c/>
	Start, End int    // from its "<" to the end of its text
}

// Closes returns the name of the element that ends with the tag, or nothing.
func (t Tag) Closes() string {
	if t.Empty {
		return t.Name
	}
	if name, isEnd := strings.CutPrefix(t.Name, "/"); isEnd {
		return name
	}
	return ""
}

// Tags yields them in order.
func Tags(xml string) iter.Seq[Tag] {
	return func(yield func(Tag) bool) {
		_, rest := cutText(xml)
		for rest != "" {
			end := tagEnd(rest)
			t, inner := Tag{Start: len(xml) - len(rest) - 1}, rest[:end]
			t.Text, rest = cutText(rest[min(end+1, len(rest)):])
			t.End = min(len(xml), t.Start+end+2+len(t.Text))
			inner, t.Empty = strings.CutSuffix(inner, "/")
			size := 0
			for size < len(inner) && inner[size] > ' ' {
				size++
			}
			t.Name, t.Attributes = inner[:size], inner[size:]
			if prefix, local, found := strings.Cut(t.Name, ":"); found {
				t.Name = local
				if strings.HasPrefix(prefix, "/") {
					t.Name = "/" + local
				}
			}
			if !yield(t) {
				return
			}
		}
	}
}

const (
	cdataStart, cdataEnd     = "<![CDATA[", "]]>"
	commentStart, commentEnd = "<!--", "-->"
)

// cutText returns the text before the next tag, and what follows the tag's "<".
func cutText(xml string) (text, rest string) {
	for end := 0; ; {
		next := strings.IndexByte(xml[end:], '<')
		if next < 0 {
			return xml, ""
		}
		end += next
		_, after, isSection := cutSection(xml[end:])
		if !isSection {
			return xml[:end], xml[end+1:]
		}
		end = len(xml) - len(after)
	}
}

// cutSection takes a CDATA section or a comment from the start of xml, and
// returns the text that it stands for.
func cutSection(xml string) (text, rest string, found bool) {
	if inner, found := strings.CutPrefix(xml, cdataStart); found {
		text, rest, _ = strings.Cut(inner, cdataEnd)
		return text, rest, true
	}
	if inner, found := strings.CutPrefix(xml, commentStart); found {
		_, rest, _ = strings.Cut(inner, commentEnd)
		return "", rest, true
	}
	return "", xml, false
}

// tagEnd finds the ">" that is not inside an attribute.
func tagEnd(text string) int {
	var quote byte
	for i := range len(text) {
		switch b := text[i]; {
		case quote == 0 && b == '>':
			return i
		case quote == 0 && (b == '"' || b == '\'') && strings.HasSuffix(strings.TrimSpace(text[:i]), "="):
			quote = b
		case b == quote:
			quote = 0
		}
	}
	return len(text)
}

// Get returns the attribute of that name, in any namespace.
func (t Tag) Get(name string) string {
	for rest := t.Attributes; ; {
		key, after, _ := strings.Cut(rest, "=")
		after = strings.TrimSpace(after)
		if after == "" {
			return ""
		}
		var value string
		value, rest, _ = strings.Cut(after[1:], after[:1])
		key = strings.TrimSpace(key)
		if key[strings.IndexByte(key, ':')+1:] == name {
			return Unescape(value)
		}
	}
}

// Content returns the text inside the element that the tag opens.
func (t Tag) Content() string {
	if t.Empty {
		return ""
	}
	return Unescape(t.Text)
}

// IsSet reports whether an attribute is true.
func (t Tag) IsSet(name string) bool {
	value := t.Get(name)
	return value == "1" || value == "true"
}

// Unescape returns the characters that a text or an attribute of XML stands for.
func Unescape(text string) string {
	if !strings.ContainsAny(text, "&<_") {
		return text
	}
	return decodeUnits(UnescapeHTML(text))
}

// UnescapeHTML reads entities and CDATA sections, and drops comments.
func UnescapeHTML(text string) string {
	var plain strings.Builder
	for {
		start := strings.Index(text, "<!")
		if start < 0 {
			return plain.String() + html.UnescapeString(text)
		}
		section, rest, found := cutSection(text[start:])
		if !found {
			section, rest = "<!", text[start+2:]
		}
		plain.WriteString(html.UnescapeString(text[:start]) + section)
		text = rest
	}
}

// decodeUnits reads "_x0020_", which is how a workbook writes any UTF-16 code
// unit. It drops carriage returns, which come before each line end.
func decodeUnits(text string) string {
	const size = len("_x0000_")
	var plain strings.Builder
	var units []uint16
	for text != "" {
		if len(text) >= size && strings.HasPrefix(text, "_x") && text[size-1] == '_' {
			if unit, err := strconv.ParseUint(text[2:size-1], 16, 16); err == nil {
				units, text = append(units, uint16(unit)), text[size:]
				continue
			}
		}
		plain.WriteString(string(utf16.Decode(units)))
		plain.WriteByte(text[0])
		units, text = nil, text[1:]
	}
	plain.WriteString(string(utf16.Decode(units)))
	return strings.ReplaceAll(plain.String(), "\r", "")
}
