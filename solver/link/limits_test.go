package link

import (
	"encoding/base64"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
)

// These must open in every later release.
const (
	frozenReaches = "#v3-ARzISwrCQBAG4a52FHIY4Z-IQpa6cOkVQhMCimhkfB5fMrUp-FgZLUrsOaTTGGVxjIIQHSIjX--QmxuGzeGd8CzY4q2qWWpu8esfl-H6JDfT996XMYYzeVnvG_FJ8X5N9g8AAP__8adf36b4"
	frozenDemands = "#v3-AAEHAwE1ATMBMgIDAwAABAZsAS8AAAADAXgBeQF6AwFBAUIBQwAAAAACBWNvdmVyAjcwAXYEYXV0bwA36c27267"
)

func TestFrozenLinksKeepTheirLimitsReachesAndDemands(t *testing.T) {
	l, err := Parse(frozenReaches)
	if err != nil || !l.Limits.Equal(solver.Limits{MaxPicks: 1, Reach: new(30.0), OwnReach: true}) || *l.Points.Points[1].Reach != 20 || len(l.Settings) != 1 {
		t.Fatalf("got %+v, %v", l, err)
	}
	slide, err := Parse(frozenDemands)
	if err != nil || slide.Limits.Cover != 70 || !slices.Equal(slide.Matrix.Demands(), []float64{5, 3, 2}) || slide.Matrix.RowName(2) != "z" {
		t.Fatalf("got %+v, %v", slide, err)
	}
	lecture := Link{Settings: map[string]string{}, Slides: []Slide{{Link: slide}, {Link: l}}}
	if again, err := Parse(lecture.Fragment()); err != nil || !sameLecture(again, lecture) || !again.Slides[0].Link.Matrix.HasDemands() {
		t.Errorf("got %+v, %v", again, err)
	}
}

func TestALimitThatMakesNoSenseIsNeverTakenForNone(t *testing.T) {
	for _, setting := range []string{"max_picks=0", "max_picks=1.5", "max_picks=1e99", "reach=-1", "reach=NaN", "reach=Inf", "cover=0", "cover=101", "cover=", "cover=most"} {
		if p, _ := ParsePlain("#text=1&" + setting); p.Limits.Check() == nil {
			t.Errorf("%s gives %+v", setting, p.Limits)
		}
	}
}

func FuzzParseThirdVersion(f *testing.F) {
	for _, frozen := range []string{frozenReaches, frozenDemands} {
		l, _ := Parse(frozen)
		f.Add(append([]byte{stored}, l.secondBody(packEntries)...))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text := thirdVersion + "-" + base64.RawURLEncoding.EncodeToString(data)
		opened, err := Parse(text + checksum(text))
		if err != nil || opened.Slides != nil || opened.Matrix != nil && opened.Matrix.Entries() > 10_000 || len(opened.Settings) > maxSettings/2 {
			return
		}
		fragment := opened.Fragment()
		if again, err := Parse(fragment); err != nil || !sameLecture(again, opened) || !opened.Limits.IsZero() && !strings.HasPrefix(fragment, "#v3-") {
			t.Fatalf("%+v came back as %+v, %v", opened, again, err)
		}
	})
}
