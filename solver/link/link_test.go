package link

import (
	"encoding/base64"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/internal/sample"
)

func TestMain(m *testing.M) { sample.Main(m) }

func ExampleParse() {
	m, _ := solver.New([][]float64{{9, 35}, {26, 1}})
	opened, _ := Parse("https://example.org/dsmw/" + Link{Matrix: m}.Fragment())
	fmt.Println(opened.Matrix.At(1, 0))
	// Output: 26
}

// A recipe keeps the link short, however large its matrix is.
func ExampleLink_Fragment() {
	recipe := generate.Recipe{Family: generate.Uniform, Rows: 1000, Cols: 95, Seed: 1, Max: 10000}
	fragment := Link{Recipe: &recipe}.Fragment()
	opened, _ := Parse(fragment)
	fmt.Println(len(fragment) < 100, *opened.Recipe == recipe)
	// Output: true true
}

func sameLink(a, b Link) bool {
	return reflect.DeepEqual(a.Matrix, b.Matrix) && reflect.DeepEqual(a.Recipe, b.Recipe) &&
		fmt.Sprint(a.Picks, a.Settings) == fmt.Sprint(b.Picks, b.Settings)
}

func TestALinkOpensAsItWasMadeAndUsesOnlySafeCharacters(t *testing.T) {
	safe := regexp.MustCompile(`^#[A-Za-z0-9_-]*[A-Za-z0-9]$`)
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 20, 12)
		if rapid.Bool().Draw(t, "labelled") {
			m, _ = m.WithLabels(rapid.SliceOfN(rapid.String(), m.Rows(), m.Rows()).Draw(t, "labels"), nil)
		}
		made := Link{Matrix: m, Picks: m.SuperiorCritical(), Settings: map[string]string{"s": rapid.String().Draw(t, "setting")}}
		fragment := made.Fragment()
		if opened, err := Parse(fragment); err != nil || !sameLink(opened, made) || !safe.MatchString(fragment) {
			t.Fatalf("%s opened as %+v, %v", fragment, opened, err)
		}
	})
}

func TestAWideMatrixTravelsWithItsLabelsAndPicks(t *testing.T) {
	const last = solver.MaxCols - 1
	sparse, err := solver.NewSparse(solver.MaxCols, [][]solver.Cell{{{Col: 0, Value: 2}, {Col: last, Value: 1}}, {{Col: last, Value: 3}}})
	if err != nil {
		t.Fatal(err)
	}
	row, labels := make([]float64, 63_009), make([]string, 63_009)
	for col := range row {
		row[col], labels[col] = float64(col*col%97), fmt.Sprint("duty ", col)
	}
	dense, _ := solver.New([][]float64{row})
	labelled, _ := dense.WithLabels(nil, labels)
	for name, m := range map[string]*solver.Matrix{"sparse": sparse, "dense": dense, "labelled": labelled} {
		made := Link{Matrix: m, Picks: solver.Cover{{Col: m.Cols() - 1}}}
		if opened, err := Parse(made.Fragment()); err != nil || !sameLink(opened, made) {
			t.Errorf("the %s matrix did not come back: %v", name, err)
		}
	}
}

func frozen() map[string]Link {
	labelled, _ := sample.Parse("0.5 inf / 2 1.25").WithLabels([]string{"Ağrı", "<b>"}, []string{"x", "y"})
	return map[string]Link{
		"#v1-AAIGBAAAAScu8jkfzQRoT6yO3Mdlj8AEAAAAAAABAAICAW0FcGFwZXIBcwIxNAca1bb941": {Matrix: sample.Worked(), Picks: solver.Cover{{Row: 0, Col: 2}}, Settings: map[string]string{"m": "paper", "s": "14"}},
		"#v1-AAICAgIBMpcBKC3oDwIGQcSfcsSxAzxiPgIBeAF5AAA45872bd7":                    {Matrix: labelled},
		"#v1-AWJmYWZkYoAiRkYGIQM9YzTAapiqbWxAugSjIaMRozEDAwMDIAAA__8b9ffefb3":        {Matrix: sample.Parse(strings.Repeat("0.3333333333333333 inf 1e30 /", 3) + "1 2 3")},
		"#v1-AAEFcG93ZXLoB18BY4CAgICAgICAgAEAAAbecfcb1c":                             {Recipe: &generate.Recipe{Family: generate.Power, Rows: 1000, Cols: 95, Seed: 1 << 63, Min: 1, Max: 99}},
	}
}

func TestReleasedLinksStillOpen(t *testing.T) {
	for fragment, want := range frozen() {
		if opened, err := Parse(fragment); err != nil || !sameLink(opened, want) {
			t.Errorf("%s opened as %+v, %v; today it is %s", fragment, opened, err, want.Fragment())
		}
	}
}

func TestALinkSurvivesChatPrograms(t *testing.T) {
	made := Link{Matrix: sample.Worked()}
	fragment := made.Fragment()
	for _, address := range []string{
		"https://example.org/a%20b/" + fragment + ").",
		"https://example.org/" + strings.NewReplacer("#", "%23", "-", "%2D", "_", "%5F").Replace(fragment),
		fragment[:20] + "\r\n " + fragment[20:],
	} {
		if opened, err := Parse(address); err != nil || !sameLink(opened, made) {
			t.Errorf("%q: %v", address, err)
		}
	}
}

func TestACutOrChangedLinkSaysSo(t *testing.T) {
	fragment := Link{Matrix: sample.Worked()}.Fragment()
	for end := 2; end < len(fragment); end++ {
		if _, err := Parse(fragment[:end]); !errors.Is(err, ErrIncomplete) {
			t.Errorf("cut at %d: %v", end, err)
		}
		if _, err := Parse(fragment[:end] + "Z" + fragment[end+1:]); err == nil && fragment[end] != 'Z' {
			t.Errorf("a change at %d went unseen", end)
		}
	}
	for fragment, want := range map[string]error{"#v4-AAAA": ErrNewer, "#section": ErrNotALink, "": ErrNotALink} {
		if _, err := Parse(fragment); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", fragment, err, want)
		}
	}
}

func TestRandomValuesTakeLittleMoreThanTheirInformation(t *testing.T) {
	for limit, r := range map[int]generate.Recipe{
		2100: {Family: generate.Paper, Rows: 35, Cols: 25, Max: 10000},
		180:  {Family: generate.Uniform, Rows: 10, Cols: 10, Min: 10, Max: 99},
	} {
		m, _ := r.Matrix()
		l := Link{Matrix: m, Picks: m.SuperiorCritical(), Settings: map[string]string{"m": "paper", "s": "123"}}
		if length := len(l.Fragment()); length > limit {
			t.Errorf("%d × %d takes %d characters", r.Rows, r.Cols, length)
		}
	}
}

func seal(data []byte) string {
	text := firstVersion + "-" + base64.RawURLEncoding.EncodeToString(data)
	return text + checksum(text)
}

func TestASmallLinkCannotAskForTooMuch(t *testing.T) {
	constant := &writer{}
	constant.number(stored, holdsPacked, solver.MaxSide, solver.MaxSide, 0, 0, 7, 1, 0, 0, 0, 0)
	for name, fragment := range map[string]string{
		"cells":    seal(constant.data),
		"unpacked": seal(deflate(make([]byte, 8*MaxLength+1))),
		"recipe":   Link{Recipe: &generate.Recipe{Family: generate.Uniform, Rows: 50000, Cols: 50000}}.Fragment(),
	} {
		if _, err := Parse(fragment); err == nil || !strings.Contains(err.Error(), "limit") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// FuzzParse seals its input with a checksum, or it would never get past that.
func FuzzParse(f *testing.F) {
	for _, l := range frozen() {
		f.Add(append([]byte{stored}, l.firstBody(packEntries)...))
		f.Add(deflate(l.firstBody(listEntries)))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = Parse(string(data))
		opened, err := Parse(seal(data))
		if err != nil || opened.Matrix != nil && opened.Matrix.Entries() > 10_000 {
			return
		}
		if again, err := Parse(opened.Fragment()); err != nil || !sameLink(again, opened) {
			t.Fatalf("%+v came back as %+v, %v", opened, again, err)
		}
	})
}
