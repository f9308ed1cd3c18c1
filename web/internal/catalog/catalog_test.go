package catalog_test

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/points"
	"dsmw/web/internal/catalog"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// samples returns awkward matrices, and the example of each mode that has one.
func samples() []link.Link {
	links := []link.Link{
		{Recipe: &generate.Recipe{Family: generate.Power, Rows: 9, Cols: 4, Seed: 460, Min: 1, Max: 200}},
		{Recipe: &generate.Recipe{Family: generate.Power, Rows: 60, Cols: 5, Seed: 1, Max: 99}},
	}
	for _, text := range []string{"0", "1 -\n- 2", "3 -\n1 -", "1e30 0.333333333333333\n1e-30 7", pagetest.Gapped} {
		links = append(links, link.Link{Matrix: pagetest.Matrix(text)})
	}
	twins := &points.Map{Exponent: 2, OnEarth: true, Points: []points.Point{{Name: "<b>", X: 179.9, Y: 89}, {Name: "Twin", X: 179.9, Y: 89}, {Name: "Far", X: -20, Y: -60}}}
	links = append(links,
		link.Link{Points: twins, Wishes: solver.Wishes{Forbidden: []int{2}}},
		link.Link{Matrix: pagetest.Matrix(pagetest.Missed), Wishes: solver.Wishes{Pinned: []solver.Entry{{Row: 1, Col: 0}, {Row: 1, Col: 2}}}})
	links = append(links, link.Link{Matrix: pagetest.Matrix(pagetest.Worked), Limits: solver.Limits{Reach: new(10.0), Cover: 50}})
	for _, kind := range catalog.Modes {
		if kind.Menu != nil && kind.Menu.Example != nil {
			links = append(links, kind.Menu.Example())
		}
	}
	return links
}

// A showing is a sample in a mode and a picture.
type showing struct {
	name, fragment string
	mode           *stage.ModeKind
}

// showings returns each sample in each mode and picture that fits it. A mode that is not about the matrix comes once.
func showings(t *testing.T) (all []showing) {
	shown := map[any]bool{}
	for number, l := range samples() {
		in := pagetest.Open(l.Fragment()).Instance()
		for _, mode := range catalog.Modes {
			for _, picture := range catalog.Pictures {
				if !mode.CanShow(in) || !picture.CanShow(in) || mode.Subject != stage.TheMatrix && shown[mode] {
					continue
				}
				shown[mode], shown[picture] = true, true
				settings := stage.Settings{}
				maps.Copy(settings, l.Settings)
				maps.Copy(settings, stage.Settings{stage.ModeKey: mode.Name, stage.PictureKey: picture.Name})
				fragment := link.Link{Matrix: l.Matrix, Recipe: l.Recipe, Points: l.Points, Wishes: l.Wishes, Limits: l.Limits, Settings: settings}.Fragment()
				all = append(all, showing{fmt.Sprint(mode.Name, "/", picture.Name, "/", number), fragment, mode})
			}
		}
	}
	if len(shown) != len(catalog.Modes)+len(catalog.Pictures) {
		t.Fatal("a mode or a picture fits none of the samples")
	}
	return all
}

func forEachShowing(t *testing.T, check func(*testing.T, showing, *pagetest.Page)) {
	for _, s := range showings(t) {
		t.Run(s.name, func(t *testing.T) {
			p := pagetest.Open(s.fragment)
			if !p.Shows(`data-value="` + s.mode.Name + `" aria-pressed="true"`) {
				t.Fatal("the link does not open its mode")
			}
			check(t, s, p)
			if banner := p.Banner(); banner != "" {
				t.Error(banner)
			}
		})
	}
}

func TestNoTwoLinesOfTheCatalogHaveOneName(t *testing.T) {
	t.Parallel()
	seen := map[string]bool{}
	note := func(name string) {
		if seen[name] {
			t.Errorf("%s comes twice", name)
		}
		seen[name] = true
	}
	for _, kind := range catalog.Modes {
		note("the mode " + kind.Name)
	}
	for _, kind := range catalog.Pictures {
		note("the picture " + kind.Name)
	}
	for _, kind := range catalog.Exports {
		note("the export " + kind.Name)
	}
}

func TestAModeOrPictureHasATabJustWhereItFits(t *testing.T) {
	t.Parallel()
	for _, l := range samples() {
		p := pagetest.Open(l.Fragment())
		expectTab := func(event, name string, fits bool) {
			if p.Shows(`data-click="`+event+`" data-value="`+name+`" aria-pressed`) != fits {
				t.Errorf("in %s, the tab of %s should be there: %v", l.Fragment(), name, fits)
			}
		}
		for _, mode := range catalog.Modes {
			expectTab("mode", mode.Name, mode.Subject == stage.TheMatrix && mode.CanShow(p.Instance()))
		}
		for _, picture := range catalog.Pictures {
			expectTab("view", picture.Name, picture.CanShow(p.Instance()))
		}
	}
}

func TestEveryModeAndPictureSurvivesALink(t *testing.T) {
	t.Parallel()
	forEachShowing(t, func(t *testing.T, _ showing, p *pagetest.Page) {
		_, steps := p.View.Position()
		p.Send("step", strconv.Itoa(steps/4))
		p.Tap(solver.Entry{Row: 1}, solver.Entry{Row: 40, Col: 1}).Send("zoom", "1")
		fragment := p.Copied()
		opened := pagetest.Open(fragment)
		if got, want := opened.Download("picture.svg"), p.Download("picture.svg"); got != want {
			t.Errorf("the link opens on\n%q\nand was copied from\n%q", opened.Sentence(), p.Sentence())
		}
		if again := opened.Copied(); again != fragment {
			t.Errorf("%s is copied again as %s", fragment, again)
		}
	})
}

func TestEveryModeAndPictureDrawsTheSameBackwardAsForward(t *testing.T) {
	t.Parallel()
	const mostSteps = 25
	forEachShowing(t, func(t *testing.T, _ showing, p *pagetest.Page) {
		at := func(step int) string {
			p.Send("step", strconv.Itoa(step))
			return p.HTML() + p.Download("picture.svg")
		}
		_, steps := p.View.Position()
		var forward []string
		for step := range max(1, min(steps, mostSteps)) {
			forward = append(forward, at(step))
		}
		for step, want := range slices.Backward(forward) {
			if got := at(step); got != want || strings.Contains(got, `"NaN`) || strings.Contains(got, "NaN\"") {
				t.Fatalf("step %d differs, or holds NaN", step)
			}
		}
	})
}

func TestEveryModeAndPictureExportsWhatIsOnTheStage(t *testing.T) {
	t.Parallel()
	forEachShowing(t, func(t *testing.T, _ showing, p *pagetest.Page) {
		offered := p.Offered()
		for _, name := range offered {
			if len(p.Pages(name)) == 0 {
				t.Errorf("%s makes nothing", name)
			}
		}
		for _, name := range []string{"picture.svg", "picture.png"} {
			if !slices.Contains(offered, name) || !strings.Contains(p.Pages(name)[0], p.Sentence()) {
				t.Errorf("%s is not offered, or lacks the step's sentence", name)
			}
		}
	})
}

func TestEachPictureExportsAFigureOfItsOwn(t *testing.T) {
	t.Parallel()
	drawnBy := map[string]string{}
	forEachShowing(t, func(t *testing.T, s showing, p *pagetest.Page) {
		if s.mode != catalog.Modes[0] {
			return
		}
		file := p.Download("picture.svg")
		if other, isTaken := drawnBy[file]; isTaken {
			t.Errorf("%s exports the same", other)
		}
		drawnBy[file] = s.name
	})
}

func TestAModeThatIsNotAboutTheMatrixExportsNothingOfIt(t *testing.T) {
	t.Parallel()
	for _, mode := range catalog.Modes {
		if mode.Subject == stage.TheMatrix {
			continue
		}
		one := pagetest.OpenMatrix(pagetest.Missed, stage.Settings{stage.ModeKey: mode.Name})
		other := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{stage.ModeKey: mode.Name})
		for _, name := range one.Offered() {
			if !slices.Equal(one.Pages(name), other.Pages(name)) {
				t.Errorf("in %s, %s depends on the matrix", mode.Name, name)
			}
		}
	}
}

func TestNoModeWorksOnAfterItHasLeftTheStage(t *testing.T) {
	t.Parallel()
	for _, mode := range catalog.Modes {
		p := pagetest.Open("").Send("mode", mode.Name).Send("mode", catalog.Modes[0].Name)
		if len(p.Pending) > 0 {
			t.Errorf("%s still has a worker", mode.Name)
		}
		if p.Send("mode", mode.Name).Work().Scene().Pending {
			t.Errorf("%s does not take its work up again", mode.Name)
		}
	}
}
