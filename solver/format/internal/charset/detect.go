package charset

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// IsBinary reports whether data is no text in any known encoding.
func IsBinary(data []byte) bool {
	head := data[:min(len(data), 1024)]
	if detectUTF16(head) != "" {
		return false
	}
	controls := 0
	for _, b := range head {
		if b < '\t' || b > '\r' && b < 0x1A {
			controls++
		}
	}
	return bytes.HasPrefix(head, []byte("%PDF-")) || controls*25 > len(head) && !utf8.Valid(data)
}

func detect(data []byte) string {
	if encoding := detectUTF16(data[:min(len(data), 1024)]); encoding != "" {
		return encoding
	}
	if utf8.Valid(data) || bytes.HasPrefix(data, []byte("\uFEFF")) || isMostlyUTF8(data) {
		return UTF8
	}
	return guessCodePage(data)
}

// detectUTF16 looks for a byte-order mark, or else for the zero byte that
// comes with each digit and separator.
func detectUTF16(head []byte) string {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(head, []byte{0xFF, 0xFE}):
		return utf16LE
	case bytes.HasPrefix(head, []byte{0xFE, 0xFF}):
		return utf16BE
	case zeros[1]*6 > len(head) && zeros[1] > 8*zeros[0]:
		return utf16LE
	case zeros[0]*6 > len(head) && zeros[0] > 8*zeros[1]:
		return utf16BE
	}
	return ""
}

func isMostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[size:]
	}
	return balance >= 0
}

// guessCodePage goes by the letters that are common in one code page and rare
// in the others. Only labels depend on it.
func guessCodePage(data []byte) string {
	const (
		turkishLetters = "\xD0\xDD\xDE\xF0\xFD\xFE"             // Ğ İ Ş ğ ı ş
		centralLetters = "\x8C\x8F\x9A\x9E\x9F\xB3\xB9\xBF\xEC" // Ś Ź š ž ź ł ą ż ě
	)
	var high, inRuns, turkish, central, run int
	for _, b := range data {
		if b < utf8.RuneSelf {
			run = 0
			continue
		}
		high++
		run++
		if run > 3 {
			inRuns++
		}
		if strings.IndexByte(turkishLetters, b) >= 0 {
			turkish++
		} else if strings.IndexByte(centralLetters, b) >= 0 {
			central++
		}
	}
	switch {
	case inRuns*4 > high: // whole words outside ASCII
		return "windows-1251"
	case central > turkish:
		return "windows-1250"
	case turkish > 0:
		return "windows-1254"
	}
	return "windows-1252"
}
