package draw

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"
)

// GlyphWidth is about the widest that digits and mixed text run, as a share of their size.
const GlyphWidth = 0.62

// SmallestType is the least size of any text in a picture. What would be smaller is left out.
const SmallestType = 12

// SizeToFit returns the largest size at which a text stays within a width.
func SizeToFit(text string, width float64) float64 {
	return width / GlyphWidth / float64(utf8.RuneCountInString(text))
}

// Width estimates how wide a text runs. The page cannot know the reader's font, so
// the estimate follows the widest of the usual ones, DejaVu Sans and Verdana.
func Width(text string, size float64) (width float64) {
	for _, r := range text {
		width += size * glyphWidth(r)
	}
	return width
}

// BoldWidth is Width for bold type.
func BoldWidth(text string, size float64) float64 { return 1.12 * Width(text, size) }

func glyphWidth(r rune) float64 {
	const firstEastAsian = 0x2e80
	switch {
	case r >= '0' && r <= '9':
		return 0.64
	case strings.ContainsRune(" .,:;·'|iljıIİJ", r):
		return 0.32
	case strings.ContainsRune("frt()-/", r):
		return 0.41
	case r >= firstEastAsian || strings.ContainsRune("mwMW…%@", r):
		return 0.97
	case unicode.IsLower(r):
		return 0.62
	}
	return 0.72
}

// Clip cuts a text with an ellipsis until it fits a width. If not even a letter does, it returns nothing.
func Clip(text string, size, width float64) string {
	const rounding = 0.01
	room, fitting := width+rounding, 0
	for at, r := range text {
		if room >= size*glyphWidth('…') {
			fitting = at
		}
		room -= size * glyphWidth(r)
		if room < 0 && fitting == 0 {
			return ""
		}
		if room < 0 {
			return text[:fitting] + "…"
		}
	}
	return text
}

// ClipBold is Clip for bold type.
func ClipBold(text string, size, width float64) string {
	return Clip(text, size*BoldWidth("0", 1)/Width("0", 1), width)
}

// Printable drops the characters that XML forbids.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}

// Shorten cuts a text to so many runes, the last of which is then an ellipsis.
func Shorten(text string, runes int) string {
	if all := []rune(text); len(all) > runes {
		return string(all[:max(runes-1, 1)]) + "…"
	}
	return text
}

// Paragraph centres a text in a box, on lines of about equal length. It shrinks to fit.
func (f *Figure) Paragraph(b Box, size float64, paint Paint, text string) {
	const leading, averageGlyph, longWord = 1.3, 0.54, 8
	length := float64(utf8.RuneCountInString(text))
	even := length/math.Ceil(length*size*averageGlyph/b.W) + longWord // The last line should be no stub.
	lines := wrap(text, min(even, b.W/size/averageGlyph))
	size = min(size, b.H/leading/float64(len(lines)))
	middle := float64(len(lines)-1) / 2
	for i, line := range lines {
		f.Text(b.X+b.W/2, b.Y+b.H/2+(float64(i)-middle)*size*leading, size, "middle", paint, line)
	}
}

func wrap(text string, runesInLine float64) (lines []string) {
	for _, word := range strings.Fields(text) {
		last := len(lines) - 1
		if last >= 0 && float64(utf8.RuneCountInString(lines[last]+word)) < runesInLine {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
