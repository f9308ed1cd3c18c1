// Package charset turns the bytes of a file into text.
package charset

import (
	"bytes"
	"encoding/binary"
	"maps"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// The encodings of Unicode.
const (
	UTF8    = "utf-8"
	utf16LE = "utf-16le"
	utf16BE = "utf-16be"
)

var codePages = map[string]*charmap.Charmap{
	"windows-1250": charmap.Windows1250,
	"windows-1251": charmap.Windows1251,
	"windows-1252": charmap.Windows1252,
	"windows-1253": charmap.Windows1253,
	"windows-1254": charmap.Windows1254,
	"windows-1255": charmap.Windows1255,
	"windows-1256": charmap.Windows1256,
	"windows-1257": charmap.Windows1257,
}

// Names returns the encodings that [Decode] knows.
func Names() []string {
	return append([]string{UTF8, utf16LE, utf16BE}, slices.Sorted(maps.Keys(codePages))...)
}

// Decode returns the text without its byte-order mark, and the encoding used.
// The encoding is one of [Names], or empty to detect it.
func Decode(data []byte, encoding string, account *draft.Account) (text, used string) {
	if encoding == "" {
		encoding = detect(data)
		if codePages[encoding] != nil {
			account.Notice(message.New("The file does not name its encoding, and was read as {1}. If labels look wrong, choose another encoding.", encoding))
		}
	}
	switch encoding {
	case UTF8:
		text = fromUTF8(data, account)
	case utf16LE:
		text = fromUTF16(data, binary.LittleEndian)
	case utf16BE:
		text = fromUTF16(data, binary.BigEndian)
	default:
		text = fromCodePage(data, codePages[encoding])
	}
	return strings.TrimLeft(text, "\uFEFF"), encoding
}

// fromUTF8 takes stray bytes for letters that an older program added.
func fromUTF8(data []byte, account *draft.Account) string {
	if utf8.Valid(data) {
		return string(data)
	}
	account.Notice(message.New("Some characters are not valid UTF-8, so labels may look wrong."))
	var text strings.Builder
	text.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	var text strings.Builder
	text.Grow(len(data) / 2)
	for ; len(data) >= 2; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) && len(data) >= 4 {
			r = utf16.DecodeRune(r, rune(order.Uint16(data[2:])))
			if r != utf8.RuneError {
				data = data[2:]
			}
		}
		text.WriteRune(r)
	}
	return text.String()
}

func fromCodePage(data []byte, page *charmap.Charmap) string {
	var text strings.Builder
	text.Grow(len(data))
	for _, b := range bytes.TrimPrefix(data, []byte("\uFEFF")) {
		text.WriteRune(page.DecodeByte(b))
	}
	return text.String()
}
