package charset_test

import (
	"encoding/binary"
	"slices"
	"testing"
	"unicode/utf16"

	"dsmw/solver/format/internal/charset"
	"dsmw/solver/format/internal/draft"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestAnEncodingIsDetectedAndOnlyAGuessGivesANotice(t *testing.T) {
	t.Parallel()
	const text = "Çay 𝛑,12,7\n"
	for _, c := range []struct {
		data, want, encoding string
		notices              int
	}{
		{"\uFEFF" + text, text, "utf-8", 0},
		{inUTF16(text, binary.LittleEndian), text, "utf-16le", 0},
		{inUTF16(text, binary.BigEndian), text, "utf-16be", 0},
		{inUTF16("\uFEFF東京", binary.LittleEndian), "東京", "utf-16le", 0},
		{inUTF16("\uFEFF東京", binary.BigEndian), "東京", "utf-16be", 0},
		{"Köln,Zürich,Orl\xE9ans", "Köln,Zürich,Orléans", "utf-8", 1},
		{"Orl\xE9ans,\x805", "Orléans,€5", "windows-1252", 1},
		{"Mu\xF0la,U\xFEak", "Muğla,Uşak", "windows-1254", 1},
		{"Wroc\xB3aw", "Wrocław", "windows-1250", 1},
		{"\xCC\xEE\xF1\xEA\xE2\xE0", "Москва", "windows-1251", 1},
	} {
		var account draft.Account
		got, used := charset.Decode([]byte(c.data), "", &account)
		if got != c.want || used != c.encoding || len(account.Notices) != c.notices || !slices.Contains(charset.Names(), used) {
			t.Errorf("%q: got %q in %s with %v, want %q in %s", c.data, got, used, account.Notices, c.want, c.encoding)
		}
	}
}

func TestAGivenEncodingIsObeyedWithoutANotice(t *testing.T) {
	t.Parallel()
	for encoding, want := range map[string]string{
		"windows-1251": "а", "windows-1252": "à", "windows-1253": "ΰ", "windows-1255": "א", "windows-1257": "ą",
	} {
		var account draft.Account
		if got, used := charset.Decode([]byte{0xE0}, encoding, &account); got != want || used != encoding || account.Notices != nil {
			t.Errorf("%s: got %q in %s with %v, want %q", encoding, got, used, account.Notices, want)
		}
	}
}

func TestZeroBytesMakeAFileBinaryUnlessTheyAreUTF16(t *testing.T) {
	t.Parallel()
	for data, want := range map[string]bool{
		"\x89PNG\r\n\x1A\n\x00\x00\x00\rIHDR\x00\x00\x00\x01": true,
		"%PDF-1.7\n":                       true,
		inUTF16("1,2\n", binary.BigEndian): false,
		"Orl\xE9ans\t1\r\n\x1A":            false,
		"":                                 false,
	} {
		if got := charset.IsBinary([]byte(data)); got != want {
			t.Errorf("%q: got %v", data, got)
		}
	}
}
