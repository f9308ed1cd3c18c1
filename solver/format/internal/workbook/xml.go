package workbook

import (
	"iter"
	"strconv"
	"strings"
	"unicode/utf16"
)

// A tag is an XML tag with the text that follows it. A workbook's XML is plain
// enough for this, which is several times as fast as encoding/xml.
type tag struct {
	name       string // without its namespace; "/c" for an end tag
	attributes string
	text       string // still escaped, and with its CDATA sections
	empty      bool   // <c/>
	start      int    // of its "<"
}

// closes returns the name of the element that ends with the tag, or nothing.
func (t tag) closes() string {
	if t.empty {
		return t.name
	}
	if name, isEnd := strings.CutPrefix(t.name, "/"); isEnd {
		return name
	}
	return ""
}

func tags(xml string) iter.Seq[tag] {
	return func(yield func(tag) bool) {
		_, rest := cutText(xml)
		for rest != "" {
			end := tagEnd(rest)
			t, inner := tag{start: len(xml) - len(rest) - 1}, rest[:end]
			t.text, rest = cutText(rest[min(end+1, len(rest)):])
			inner, t.empty = strings.CutSuffix(inner, "/")
			size := 0
			for size < len(inner) && inner[size] > ' ' {
				size++
			}
			t.name, t.attributes = inner[:size], inner[size:]
			if prefix, local, found := strings.Cut(t.name, ":"); found {
				t.name = local
				if strings.HasPrefix(prefix, "/") {
					t.name = "/" + local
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

// get returns the attribute of that name, in any namespace.
func (t tag) get(name string) string {
	for rest := t.attributes; ; {
		key, after, _ := strings.Cut(rest, "=")
		after = strings.TrimSpace(after)
		if after == "" {
			return ""
		}
		var value string
		value, rest, _ = strings.Cut(after[1:], after[:1])
		key = strings.TrimSpace(key)
		if key[strings.IndexByte(key, ':')+1:] == name {
			return unescape(value)
		}
	}
}

// content returns the text inside the element that the tag opens.
func (t tag) content() string {
	if t.empty {
		return ""
	}
	return unescape(t.text)
}

func (t tag) isSet(name string) bool {
	value := t.get(name)
	return value == "1" || value == "true"
}

var entities = map[string]rune{"lt": '<', "gt": '>', "amp": '&', "quot": '"', "apos": '\''}

// unescape returns the characters that a text or an attribute stands for.
func unescape(text string) string {
	if !strings.ContainsAny(text, "&<_") {
		return text
	}
	var plain strings.Builder
	for text != "" {
		if section, rest, found := cutSection(text); found {
			plain.WriteString(section)
			text = rest
		} else if text[0] == '&' {
			var name string
			name, text, _ = strings.Cut(text[1:], ";")
			plain.WriteRune(entity(name))
		} else {
			plain.WriteByte(text[0])
			text = text[1:]
		}
	}
	return decodeUnits(plain.String())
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

func entity(name string) rune {
	if r, known := entities[name]; known {
		return r
	}
	digits, base := strings.TrimPrefix(name, "#"), 10
	if hex, found := strings.CutPrefix(digits, "x"); found {
		digits, base = hex, 16
	}
	code, _ := strconv.ParseInt(digits, base, 32)
	return rune(code)
}
