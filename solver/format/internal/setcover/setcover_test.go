package setcover_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/setcover"
)

func TestEachLayoutGivesItsSetsAndAccountsForEveryNumber(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		layout     setcover.Layout
		text, want string // A cell is its column from 0, and its cost.
	}{
		{setcover.ByRows, "2 3\n7 8.5 9\n2 3 1\n1 2\n", "[[{0 7} {2 9}] [{1 8.5}]]"},
		{setcover.ByColumns, "2 3\n7 1 1\n8.5 1 2\n9 1 1\n", "[[{0 7} {2 9}] [{1 8.5}]]"},
		{setcover.Steiner, "4 2\n4 1 2\n2 3 4\n", "[[{0 1} {1 1} {3 1}] [{1 1} {2 1} {3 1}]]"},
		{setcover.PACE, "p hs 3 2\n3 1 3\n2\n", "[[{0 1} {2 1}] [{1 1}]]"},
		{setcover.PACE, "p ds 3 3\n3 1\n1 3\n2 2\n", "[[{0 1} {2 1}] [{1 1}] [{0 1} {2 1}]]"},
	} {
		fit := setcover.Read(c.text, c.layout)
		if fit.Err != nil {
			t.Fatalf("%q: %v", c.text, fit.Err)
		}
		var words []string
		for item := range fit.Draft.Items {
			words = append(words, c.text[item.Span.From:item.Span.To])
		}
		numbers := strings.Fields(strings.TrimLeft(c.text, "phds "))
		if got := fmt.Sprint(fit.Draft.Rows); got != c.want || fmt.Sprint(words) != fmt.Sprint(numbers) {
			t.Errorf("%q: got %s from %q, want %s", c.text, got, words, c.want)
		}
		if best := setcover.BestFit(c.text); c.layout != setcover.PACE && (best.Layout != c.layout || !best.IsLined) {
			t.Errorf("%q: the best fit is %+v", c.text, best)
		}
	}
}

func TestAFaultNamesItsLineAndItsWord(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"0 2\n":                  `1: "0" is not a whole number from 1`,
		"1 2\n5 -6\n1 1":         `2: "-6" is negative`,
		"1 2\n5 6\n\n1 3":        `4: "3" is not a whole number from 1 to 2`,
		"1 2\n5 6\n2 1\n\n":      "3: the file ends before",
		"1 2\r\n5 6\r\n1 1\r\n2": `4: "2" comes after the last row`,
	} {
		fit := setcover.Read(text, setcover.ByRows)
		fault, isFault := errors.AsType[*draft.Fault](fit.Err)
		if !isFault || fit.Draft != nil || !strings.HasPrefix(fmt.Sprint(fault.Line, ": ", fault), want) {
			t.Errorf("%q: got %#v, want %s", text, fit.Err, want)
		}
	}
}

func TestTheProblemLineComesFirstAfterComments(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{"c graph\n\np ds 3 1\n": "ds", "p cnf 3 1": "cnf", "p 4 5 6": "", "1 2\np hs 3 1": "", "p hs": ""} {
		if got := setcover.Problem(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
