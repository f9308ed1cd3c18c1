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
	if _, _, err := open(bytes.Replace(file, []byte(`{"version":1`), []byte(`{"version":2`), 1)); err == nil || !strings.Contains(err.Error(), "newer") {
		t.Errorf("got %v", err)
	}
}

func TestAReleasedDraftOpensWhole(t *testing.T) {
	want := Draft{Version: 1, Text: "# costs\n1 2\n", Matrix: "abc", Options: format.Options{Transpose: true}, Displaced: "7 8", Theme: "dark"}
	for _, data := range [][]byte{released(t, "draft.v1.txt"), want.Encode()} {
		if got, ok := DecodeDraft(data); !ok || got != want {
			t.Errorf("got %+v", got)
		}
	}
}

func FuzzStateIn(f *testing.F) {
	f.Add(released(f, "state.v1.json"))
	f.Add(released(f, "draft.v1.txt"))
	f.Fuzz(func(t *testing.T, file []byte) {
		DecodeDraft(file)
		if m, s, err := open(file); err == nil && s != nil && (s.Settings == nil || s.Recipe != nil && s.Recipe.Rows != m.Rows()) {
			t.Fatalf("got %+v", s)
		}
	})
}
