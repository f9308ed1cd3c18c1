package saved

import (
	"bytes"
	"os"
	"reflect"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
)

func released(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func open(file []byte) (*solver.Matrix, *State, error) {
	m, err := format.Read(bytes.NewReader(file))
	if err != nil {
		return nil, nil, err
	}
	s, err := StateIn(file, m)
	return m, s, err
}

func TestAReleasedStateOpensWholeAndIsSavedAgainTheSame(t *testing.T) {
	want := &State{
		Version: 1, Recipe: &generate.Recipe{Family: generate.Paper, Rows: 3, Cols: 4, Seed: 1, Min: 1, Max: 99},
		Stopped: true, Settings: map[string]string{"m": "paper", "s": "4"}, Typed: "1 2\n3",
	}
	want.SetCover(solver.Cover{{Row: 0, Col: 1}, {Row: 2, Col: 3}})
	file := released(t, "state.v1.json")
	for range 2 {
		m, s, err := open(file)
		if err != nil || !reflect.DeepEqual(s, want) || m.Weight(s.Cover()) != 74 {
			t.Fatalf("got %+v, %v", s, err)
		}
		if file, err = s.File(m); err != nil {
			t.Fatal(err)
		}
	}
}

func TestAnEditedFileLosesItsRecipeAndANewerOneIsRefused(t *testing.T) {
	file := released(t, "state.v1.json")
	if _, s, err := open(bytes.Replace(file, []byte("[93"), []byte("[94"), 1)); err != nil || s.Recipe != nil {
		t.Errorf("got %+v, %v", s, err)
	}
	if _, _, err := open(bytes.Replace(file, []byte(`{"version":1`), []byte(`{"version":4`), 1)); err == nil || !strings.Contains(err.Error(), "newer") {
		t.Errorf("got %v", err)
	}
}

func TestAReleasedDraftOpensWhole(t *testing.T) {
	for name, want := range map[string]Draft{
		"draft.v1.txt": {Text: "# costs\n1 2\n", Matrix: "abc", Options: format.Options{Transpose: true}, Displaced: []Text{{Text: "7 8"}}, Theme: "dark"},
		"draft.v2.txt": {Text: "1 3\n", Matrix: "abc", Edited: true, Theme: "dark", Displaced: []Text{
			{Text: "# Ağrı\n1 2\n", Options: format.Options{Transpose: true}, Solved: true, Subproblem: true}, {Text: "7 8"},
		}},
		"draft.v2-language.txt": {Text: "1 3\n", Theme: "light", Language: "tr"},
	} {
		for _, data := range [][]byte{released(t, name), want.Encode()} {
			if got, ok := DecodeDraft(data); !ok || !reflect.DeepEqual(got, want) {
				t.Errorf("%s: got %+v", name, got)
			}
		}
	}
}

func TestADamagedDraftStillGivesItsText(t *testing.T) {
	if got, ok := DecodeDraft([]byte(`{"version":2,"earlier":[{"bytes":99}]}` + "\n1 2")); ok || got.Text != "1 2" {
		t.Errorf("got %+v, %v", got, ok)
	}
}

func TestAWideSparseMatrixIsSavedByItsEntriesAndOpensWhole(t *testing.T) {
	want, _ := solver.NewSparse(solver.MaxCols, [][]solver.Cell{{{Col: 0, Value: 0.5}, {Col: solver.MaxCols - 1, Value: 7}}, {{Col: 63_008, Value: 1e-30}}})
	want, _ = want.WithLabels([]string{"Ağrı", `"b"`}, nil)
	state := State{Version: 2, Stopped: true, Settings: map[string]string{"s": "1"}}
	written, err := state.File(want)
	if err != nil || len(written) > 1000 {
		t.Fatalf("%d bytes, %v", len(written), err)
	}
	for _, file := range [][]byte{released(t, "state.v2.json"), written} {
		if m, s, err := open(file); err != nil || !reflect.DeepEqual(m, want) || !reflect.DeepEqual(*s, state) {
			t.Errorf("got %+v, %v from %s", s, err, file)
		}
	}
	for _, change := range [][2]string{{"1,0.5,", "1,"}, {"63009", "1.5"}, {"63009", "1000001"}, {"\n]}", ""}} {
		if _, _, err := open(bytes.Replace(written, []byte(change[0]), []byte(change[1]), 1)); err == nil {
			t.Errorf("%q in place of %q went unseen", change[1], change[0])
		}
	}
}

func FuzzStateIn(f *testing.F) {
	for _, name := range []string{"state.v1.json", "state.v2.json", "state.v3.json", "draft.v1.txt", "draft.v2.txt", "draft.v2-slides.txt"} {
		f.Add(released(f, name))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		DecodeDraft(file)
		m, s, err := open(file)
		if err != nil || s == nil {
			return
		}
		if s.Settings == nil || s.Recipe != nil && s.Recipe.Rows != m.Rows() {
			t.Fatalf("got %+v", s)
		}
		if slides, err := s.Lecture(link.Link{Matrix: m}); err == nil && len(slides) != len(s.Slides) {
			t.Fatalf("%d of %d slides opened", len(slides), len(s.Slides))
		}
	})
}
