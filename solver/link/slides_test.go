package link

import (
	"encoding/base64"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/internal/sample"
	"dsmw/solver/points"
)

func sameLecture(a, b Link) bool {
	sameSlide := func(a, b Slide) bool {
		isSame := sameLecture(a.Link, b.Link)
		a.Link, b.Link = Link{}, Link{}
		return isSame && reflect.DeepEqual(a, b)
	}
	return sameLink(a, b) && reflect.DeepEqual(a.Points, b.Points) && fmt.Sprint(a.Wishes) == fmt.Sprint(b.Wishes) && a.Limits.Equal(b.Limits) && slices.EqualFunc(a.Slides, b.Slides, sameSlide)
}

func frozenSecondVersion() map[string]Link {
	towns := &points.Map{OnEarth: true, Exponent: 1.5, OpeningCost: 40, Points: []points.Point{
		{Name: "Ağrı", X: 43.05, Y: 39.72}, {Name: "Quay", X: -3.5, Y: 50.25, Role: points.Client}, {Name: "Mast", X: 1e-9, Role: points.Site, Cost: new(0.0)},
	}}
	wishes := solver.Wishes{Forbidden: []int{2}, Pinned: []solver.Entry{{Row: 5, Col: 0}}}
	return map[string]Link{
		"#v2-AAEEAQMxLjUCNDADBkHEn3LEsQRRdWF5BE1hc3QFNDMuMDUFMzkuNzIELTMuNQU1MC4yNQUxZS0wOQEwAAABAAIBATAAAAAAAQF2A21hcAAe1971343": {Points: towns, Settings: map[string]string{"v": "map"}},
		"#v2-AAECBgQAAAEnLvI5H80EaE-sjtzHZY_ABAAAAAAAAAECAQUAAQQAAAA904ed76c":                                                     {Matrix: sample.Worked(), Wishes: wishes, Picks: solver.Cover{{Row: 4, Col: 0}}},
		"#v2-AWJmYmNhYGBU1_tkKX-WJcN_Td-d46n9B1gYQICFkdlQz5TJxICZzfHI_KIjG1kCSxMrWXwTi0tYTYz1DExZjS31zI1YdI31TFlNDfSMTFkNU3UNLBkNGBgYGZgYGQ0YWQvyy1OLOFkYksEmMjAzgkmbJDt2_7xUrpLyfJbwjEp7Fq1EriTm4Hw9BgZGJkZWBgZGxlzWgsSC1CKwLkYmBjgABAAA__87b9c49ba": {Matrix: sample.Worked(), Slides: []Slide{
			{Link: Link{Points: towns}, Title: "<b>", Caption: "One\ntwo", Question: "Why?", Choices: "*a\nb", Explanation: "So."},
			{Link: Link{Matrix: sample.Worked(), Wishes: wishes, Settings: map[string]string{"m": "paper"}}, StepsOn: true},
			{Link: Link{Recipe: &generate.Recipe{Family: generate.Power, Rows: 9, Cols: 4, Max: 99}}},
		}},
	}
}

func TestFrozenLinksWithPointsWishesAndSlidesOpen(t *testing.T) {
	for fragment, want := range frozenSecondVersion() {
		for _, text := range []string{fragment, want.Fragment()} {
			if opened, err := Parse(text); err != nil || !sameLecture(opened, want) {
				t.Errorf("%s opened as %+v, %v; today it is %s", text, opened, err, want.Fragment())
			}
		}
	}
}

func TestAMatrixThatSlidesShareIsStoredOnce(t *testing.T) {
	draw := func() *solver.Matrix { // It is too large for the compressor to see a repeat.
		m, _ := generate.Recipe{Family: generate.Uniform, Rows: 500, Cols: 50, Max: 10000}.Matrix()
		return m
	}
	lecture := Link{Matrix: draw()}
	alone := len(lecture.Fragment())
	for range 10 {
		lecture.Slides = append(lecture.Slides, Slide{Link: Link{Matrix: draw()}})
	}
	if together := len(lecture.Fragment()); together > alone+200 {
		t.Errorf("one matrix takes %d characters, and ten slides of it %d", alone, together)
	}
}

func sealSecond(data []byte) string {
	text := secondVersion + "-" + base64.RawURLEncoding.EncodeToString(data)
	return text + checksum(text)
}

func TestSlidesTogetherKeepTheLimitOfOneMatrix(t *testing.T) {
	w := &writer{}
	w.number(stored, 3)
	for range 3 {
		w.number(holdsPacked, 2000, 1000, 0, 0, 7, 1, 0, 0)
	}
	if _, err := Parse(sealSecond(w.data)); !errors.Is(err, ErrTooLarge) {
		t.Error(err)
	}
}

func FuzzParseSecondVersion(f *testing.F) {
	for _, l := range frozenSecondVersion() {
		f.Add(append([]byte{stored}, l.secondBody(packEntries)...))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		opened, err := Parse(sealSecond(data))
		isLarge := func(l Link) bool { return l.Matrix != nil && l.Matrix.Entries() > 10_000 }
		if err != nil || isLarge(opened) || slices.ContainsFunc(opened.Slides, func(s Slide) bool { return isLarge(s.Link) }) {
			return
		}
		if again, err := Parse(opened.Fragment()); err != nil || !sameLecture(again, opened) {
			t.Fatalf("%+v came back as %+v, %v", opened, again, err)
		}
	})
}
