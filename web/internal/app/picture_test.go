package app_test

import (
	"strings"
	"testing"

	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func showsPicture(p *pagetest.Page, name string) bool {
	return p.Shows(`data-click="view" data-value="` + name + `" aria-pressed="true"`)
}

func diagonal(side int) (text string) {
	for row := range side {
		text += strings.Repeat("- ", row) + "7" + strings.Repeat(" -", side-row-1) + "\n"
	}
	return text
}

func TestAMatrixOpensOnThePictureThatSuitsIt(t *testing.T) {
	for text, want := range map[string]string{pagetest.Missed: "table", strings.Repeat("1 2 3\n", 35): "lanes", diagonal(60): "sorted"} {
		pasted, linked := pagetest.Open("").Send("view", "levels").Send("paste", text).Work(), pagetest.OpenMatrix(text, stage.Settings{"v": "auto"})
		if !showsPicture(pasted, want) || !showsPicture(linked, want) || !showsPicture(pagetest.Open(pasted.Copied()), want) {
			t.Errorf("%d lines do not open on %s", strings.Count(text, "\n"), want)
		}
	}
	places := &generate.Recipe{Family: generate.Power, Rows: 20, Cols: 6, Max: 99}
	if !showsPicture(pagetest.Open(link.Link{Recipe: places, Settings: stage.Settings{"v": "auto"}}.Fragment()), "map") {
		t.Error("a few places do not open on the map")
	}
}

func TestLongNamesOpenOnLanesAndTryItOnTheEntries(t *testing.T) {
	if !showsPicture(pagetest.Open("").Send("paste", ",North depot,South depot\nSchool,1,9\nHarbour,9,2").Work(), "lanes") {
		t.Error("long names are squeezed into a table")
	}
	if !showsPicture(pagetest.OpenMatrix(strings.Repeat("1 2 3\n", 35), stage.Settings{"v": "auto", "m": "try"}), "table") {
		t.Error("there are no entries to pick")
	}
}

func TestALinkThatNamesNoPictureThatFitsMeansTheTable(t *testing.T) {
	for _, name := range []string{"", "map", "nonsense"} {
		if !showsPicture(pagetest.OpenMatrix(strings.Repeat("1 2 3\n", 99), stage.Settings{"v": name}), "table") {
			t.Errorf("%q does not", name)
		}
	}
}

func TestAChosenPictureLastsWhileTheSizeDoes(t *testing.T) {
	p := pagetest.Open("").Send("paste", "1 9\n9 2").Work().Send("view", "lanes")
	if !showsPicture(p.Send("paste", "4 9\n9 3").Work(), "lanes") || !showsPicture(p.Send("mode", "paper").Work(), "lanes") {
		t.Error("the choice is lost")
	}
}

func TestTryItWithholdsTheOptimumUntilEveryRowIsCovered(t *testing.T) {
	p := pagetest.OpenMatrix(exercise, stage.Settings{"m": "try"})
	for _, picture := range []string{"lanes", "sorted", "levels", "table"} {
		if p.Send("view", picture).Shows(secret) || p.Text("weight") != "?" {
			t.Errorf("%s gives it away", picture)
		}
	}
	if p.Send("tap", "0,2").Shows(secret) || p.Send("tap", "1,1").Text("weight") != secret {
		t.Errorf("the weight is %q", p.Text("weight"))
	}
}

func TestTheBoxOpensForWhatTheUserMustRead(t *testing.T) {
	for file, want := range map[string]bool{"1 9\n9 2": false, "1 9\n9 x": true, "0 2 4\n2 0 3\n4 3 0": true} {
		if p := pagetest.Open("").Raise(pagetest.FileEvent(file)).Work(); p.Shows(`aria-controls="drawer" aria-expanded="true"`) != want {
			t.Errorf("after %q it should be open: %v", file, want)
		}
	}
}
