package xlsx

import (
	"iter"
	"strconv"
	"strings"
)

// A tag is an XML tag with the text that follows it. A workbook's XML is plain
// enough for this, which is several times as fast as encoding/xml.
type tag struct {
	name       string // without its namespace; "/c" for an end tag
	attributes string
	text       string // still escaped
	empty      bool   // <c/>
}

func tags(xml string) iter.Seq[tag] {
	return func(yield func(tag) bool) {
		_, rest, _ := strings.Cut(xml, "<")
		for rest != "" {
			end := tagEnd(rest)
			t, inner := tag{}, rest[:end]
			t.text, rest, _ = strings.Cut(rest[min(end+1, len(rest)):], "<")
			inner, t.empty = strings.CutSuffix(inner, "/")
			size := 0
			for size < len(inner) && inner[size] > ' ' {
				size++
			}
			t.name, t.attributes = inner[:size], inner[size:]
			if prefix, local, found := strings.Cut(t.name, ":"); found {
				if t.name = local; strings.HasPrefix(prefix, "/") {
					t.name = "/" + local
				}
			}
			if t.empty {
				t.text = ""
			}
			if !yield(t) {
				return
			}
		}
	}
}

// tagEnd finds the ">" that is not inside an attribute.
func tagEnd(text string) int {
	var quote byte
	for i := range len(text) {
		switch b := text[i]; {
		case quote == 0 && b == '>':
			return i
		case quote == 0 && (b == '"' || b == '\''):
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
		if after = strings.TrimSpace(after); after == "" {
			return ""
		}
		var value string
		value, rest, _ = strings.Cut(after[1:], after[:1])
		if key = strings.TrimSpace(key); key[strings.IndexByte(key, ':')+1:] == name {
			return unescape(value)
		}
	}
}

func (t tag) isSet(name string) bool {
	value := t.get(name)
	return value == "1" || value == "true"
}

var entities = map[string]rune{"lt": '<', "gt": '>', "amp": '&', "quot": '"', "apos": '\''}

// unescape also drops the carriage returns that Excel writes in its own way.
func unescape(text string) string {
	text = strings.ReplaceAll(text, "_x000D_", "")
	if !strings.Contains(text, "&") {
		return text
	}
	var plain strings.Builder
	for text != "" {
		before, after, found := strings.Cut(text, "&")
		plain.WriteString(before)
		if !found {
			break
		}
		var name string
		name, text, _ = strings.Cut(after, ";")
		plain.WriteRune(entity(name))
	}
	return plain.String()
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
