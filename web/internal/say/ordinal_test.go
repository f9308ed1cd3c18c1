package say

import (
	"regexp"
	"testing"
)

// stopAfterNumber finds a digit or a slot, which may also end a formula, before a stop that ends
// a sentence. Any slot may hold a number, as a label can be one. A true ordinal is followed by its
// noun, in lower case.
var stopAfterNumber = regexp.MustCompile(`(\d|\{\d\})\$?\.($| [^\p{Ll}])`)

func TestNoTurkishSentenceEndsInWhatReadsAsAnOrdinal(t *testing.T) {
	for text, isFault := range map[string]bool{
		"Ağırlık: {1}.":          true,
		"Oran {1}. Bu az.":       true,
		"Oran {1}. {2} örtülür.": true,
		"Hata en çok %3.":        true,
		"Burada $W = 0$.":        true,
		"{1}. satır boş.":        false,
		"Oran ({1}).":            false,
	} {
		if stopAfterNumber.MatchString(text) != isFault {
			t.Errorf("the check is wrong about %q", text)
		}
	}
	for _, translation := range turkish() {
		if stopAfterNumber.MatchString(translation) {
			t.Errorf("end it in a word, such as \"olur\" or \"ağırlığındadır\": %s", translation)
		}
	}
}

func TestTurkishAddsNoStopToANumber(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Turkish.Sentence("sınır 12"), "Sınır 12"},
		{Turkish.Sentence("7"), "7"},
		{Turkish.Sentence(`okunmadı: "12"`), `Okunmadı: "12".`},
		{English.Sentence("the limit is 12"), "The limit is 12."},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
