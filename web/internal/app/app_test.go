package app_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestALateReplyForAnEarlierMatrixIsIgnored(t *testing.T) {
	p := pagetest.Open("").Send("paste", "1 9\n9 2")
	late := slices.Clone(p.Pending)
	p.Send("paste", "4 9\n9 3").Work()
	p.Pending = late
	if answer := p.Work().Answer(); answer.Weight != 7 || answer.Status != stage.Proved {
		t.Errorf("got %+v", answer)
	}
}

func TestNonsenseSettingsCountAsAbsent(t *testing.T) {
	p := pagetest.OpenMatrix("5 6", stage.Settings{"m": "?", "v": "?", "s": "-4", "c": "70,-1", "z": "99", "later": "1"})
	if settings := p.Link().Settings; len(settings) > 0 || p.Banner() != "" || p.Scene().Step != 1 {
		t.Errorf("the settings are %v, and the banner says %q", settings, p.Banner())
	}
}

func TestAPanicBecomesAMessageAndThePageGoesOn(t *testing.T) {
	p := pagetest.Open("").Send("type", "1 2").Raise(stage.Event{Name: "reply", Data: []byte{200}})
	if !strings.Contains(p.Banner(), "omething broke") || p.Box != "1 2" {
		t.Errorf("the banner says %q, and the box holds %q", p.Banner(), p.Box)
	}
	if answer := p.Send("paste", "3 4").Work().Answer(); answer.Weight != 3 {
		t.Errorf("got %+v", answer)
	}
}

func TestAModeOpensWhereItWasLeftUntilThereIsAnotherMatrix(t *testing.T) {
	p := pagetest.Open("").Send("mode", "paper").Work().Send("step", "7").Send("mode", "exact")
	if step := p.Send("mode", "paper").Scene().Step; step != 7 {
		t.Errorf("it opens on step %d", step)
	}
	if step := p.Send("paste", pagetest.Missed).Work().Send("mode", "paper").Work().Scene().Step; step != 0 {
		t.Errorf("for another matrix it opens on step %d", step)
	}
}

func TestAWideSparseMatrixGoesThroughEveryModeAndComesBackFromALinkAndAFile(t *testing.T) {
	for _, cols := range []int{63_009, solver.MaxCols} {
		const rows = 500
		cells := make([][]solver.Cell, rows)
		for row := range cells {
			cells[row] = []solver.Cell{{Col: row / 2, Value: 3}, {Col: cols - 1 - row/5, Value: 2}}
		}
		m, err := solver.NewSparse(cols, cells)
		stage.Must(err)
		p := pagetest.Open(link.Link{Matrix: m}.Fragment())
		for _, mode := range []string{"paper", "definitions", "why", "try", "exact"} {
			p.Send("mode", mode).Work().Send("step", "8").Send("key", "End")
		}
		fromFile := pagetest.Open("").Raise(pagetest.FileEvent(p.Download("state.json"))).Work()
		for name, p := range map[string]*pagetest.Page{"the page": p, "its link": pagetest.Open(p.Copied()), "its file": fromFile} {
			if p.Banner() != "" || p.Instance().Matrix.Cols() != cols || p.Answer().Weight != 2*rows/5 || p.Box != "" {
				t.Errorf("%d columns, %s: the weight is %v; %s%s", cols, name, p.Answer().Weight, p.Banner(), p.Text("problem"))
			}
		}
	}
}
