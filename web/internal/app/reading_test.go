package app

import (
	"strings"
	"testing"

	"dsmw/solver"
)

// typeInCell edits the first entry, and returns what the editor opened with.
func (r *rig) typeInCell(text string) (opened string) {
	r.Grid.Cursor = solver.Entry{}
	r.edit("")
	opened = r.Grid.Editor.Text
	r.commitEdit(Event{Fields: map[string]string{"value": text}})
	r.work()
	return opened
}

func TestACellIsReadAsTheBoxReadsIt(t *testing.T) {
	for _, language := range []string{"en", "tr"} {
		for _, c := range []struct {
			box, opens, typed string
			want              float64
			isTold            bool
		}{
			{"1.125 2\n3.5 4", "1.125", "1,234", 1234, true},
			{"1.125 2\n3.5 4", "1.125", "1.234", 1.234, false},
			{"1.125 2\n3.5 4", "1.125", "12,5", 12.5, false},
			{"1,125;2\n3,5;4", "1,125", "1,234", 1.234, false},
			{"1,125;2\n3,5;4", "1,125", "1.234", 1234, true},
			{"1,125;2\n3,5;4", "1,125", "-", solver.Missing(), false},
		} {
			r := startAt("")
			r.chooseLanguage(Event{Value: language})
			r.send("paste", c.box).work()
			opened := r.typeInCell(c.typed)
			isTold := r.Banner != nil && strings.Contains(r.Banner.Text.Error(), c.typed)
			if got := r.Matrix.At(0, 0); got != c.want || opened != c.opens || isTold != c.isTold {
				t.Errorf("%s, %+v: opened with %s, read as %v, told: %v", language, c, opened, got, isTold)
			}
		}
	}
}

func TestACureLastsThroughARevisionButNotIntoAnotherMatrix(t *testing.T) {
	solved := func(texts ...string) float64 {
		r := startAt("").send("paste", "0 5 7\n5 0 2\n7 2 0").work().send("diagonal", "").work()
		for _, text := range texts {
			r.send("type", text)
		}
		return r.send("solve", "").work().Answer.Weight
	}
	if got := solved("0 5 7\n5 0 2\n7 3 0"); got != 7 {
		t.Errorf("the revised table has the weight %v, want 7", got)
	}
	const other = "1 5 3\n4 1 9\n7 2 8"
	for _, texts := range [][]string{{other}, {"1", "1 5", other}, {"0", other}} {
		if got := solved(texts...); got != 3 {
			t.Errorf("%q has the weight %v, want 3", texts, got)
		}
	}
}
