package saved_test

import (
	"bytes"
	"compress/gzip"
	"os"
	"reflect"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/solver/saved"
)

func released(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func open(data []byte) (*saved.File, error) {
	file, _, err := saved.Open(data, format.Options{})
	return file, err
}

func TestAReleasedStateOpensWholeAndIsSavedAgainTheSame(t *testing.T) {
	recipe := &generate.Recipe{Family: generate.Paper, Rows: 3, Cols: 4, Seed: 1, Min: 1, Max: 99}
	m, _ := recipe.Matrix()
	want := &saved.File{Typed: "1 2\n3", Link: link.Link{
		Matrix: m, Recipe: recipe, Picks: solver.Cover{{Row: 0, Col: 1}, {Row: 2, Col: 3}}, Settings: map[string]string{"m": "paper", "s": "4", "x": "1"},
	}}
	data := released(t, "state.v1.json")
	for range 2 {
		file, err := open(data)
		if err != nil || !reflect.DeepEqual(file, want) || m.Weight(file.Link.Picks) != 74 {
			t.Fatalf("got %+v, %v", file, err)
		}
		if data, err = file.Bytes(); err != nil || !bytes.HasPrefix(data, []byte(`{"dsmwState": {"version":1,`)) {
			t.Fatalf("%s, %v", data, err)
		}
	}
}

func TestAFileWithPointsWishesAndSlidesIsWrittenAsItWasReleased(t *testing.T) {
	for name, standing := range map[string]*problem.Standing{"lecture.v3.json": nil, "masts.v3.json": {Weight: 145, Optimal: true, LowerBound: 145}} {
		want := released(t, "../../../web/testdata/released/"+name)
		file, err := open(want)
		if err != nil {
			t.Fatal(err)
		}
		file.Standing = standing
		if got, err := file.Bytes(); err != nil || !bytes.Equal(got, want) {
			t.Errorf("got %s, %v", got, err)
		}
	}
}

func TestAnEditedFileLosesItsRecipe(t *testing.T) {
	if file, err := open(bytes.Replace(released(t, "state.v1.json"), []byte("[93"), []byte("[94"), 1)); err != nil || file.Link.Recipe != nil {
		t.Errorf("got %+v, %v", file, err)
	}
}

func TestAStateIsFoundWhereverItStandsAndIsNeverPassedOver(t *testing.T) {
	const labels = `"colLabels":["dsmwState","B"],`
	for state, refusal := range map[string]string{
		`{"version":3,"wishes":{"forbid":[1]}}`:     "",
		`{"version":5,"wishes":{"forbid":[1]}}`:     "newer release",
		`{"wishes":"of another form","version":5}`:  "newer release",
		`{"version":3,"wishes":{"forbid":"1"}}`:     `damaged at "wishes"`,
		`{"version":3,"wishes":{"forbidden":[1]}}`:  `damaged at "wishes"`,
		`{"version":3,"wishes":{"pin":[{"r":1}]}}`:  "damaged",
		`{"version":3,"slides":[{"source":7}]}`:     "damaged",
		`{"version":3,"wishes":{"forbid":[1],,,,}}`: "damaged",
	} {
		plain := []byte(`{` + labels + strings.Repeat(" ", 300) + `"dsmwState" : ` + state + `,"version":1,"entries":[[5,8]]}`)
		var packed bytes.Buffer
		packer := gzip.NewWriter(&packed)
		_, _ = packer.Write(plain)
		packer.Close()
		for _, data := range [][]byte{plain, packed.Bytes()} {
			switch file, err := open(data); {
			case refusal == "" && (err != nil || file == nil || !file.Link.Problem().HasConditions()):
				t.Errorf("%s gives %+v, %v", state, file, err)
			case refusal != "" && (err == nil || !strings.Contains(err.Error(), refusal)):
				t.Errorf("%s gives the error %v", state, err)
			}
		}
	}
}

func TestOtherDataIsLeftToTheReaderOfMatrices(t *testing.T) {
	for _, text := range []string{"", "1 2", "#v1-draft\n1, 2\n", `{"entries":[[1]],"rowLabels":["dsmwState"]}`} {
		if file, err := open([]byte(text)); file != nil || err != nil {
			t.Errorf("%q gives %+v, %v", text, file, err)
		}
	}
}

func TestAWideSparseMatrixIsSavedByItsEntriesAndOpensWhole(t *testing.T) {
	m, _ := solver.NewSparse(solver.MaxCols, [][]solver.Cell{{{Col: 0, Value: 0.5}, {Col: solver.MaxCols - 1, Value: 7}}, {{Col: 63_008, Value: 1e-30}}})
	m, _ = m.WithLabels([]string{"Ağrı", `"b"`}, nil)
	want := saved.File{Link: link.Link{Matrix: m, Settings: map[string]string{"s": "1", "x": "1"}}}
	written, err := want.Bytes()
	if err != nil || len(written) > 1000 || !bytes.HasPrefix(written, []byte(`{"dsmwState": {"version":2,`)) {
		t.Fatalf("%.1000s, %v", written, err)
	}
	for _, data := range [][]byte{released(t, "state.v2.json"), written} {
		if file, err := open(data); err != nil || !reflect.DeepEqual(*file, want) {
			t.Errorf("got %+v, %v from %s", file, err, data)
		}
	}
	for _, change := range [][2]string{{"1,0.5,", "1,"}, {"63009", "1.5"}, {"63009", "1000001"}, {"\n]}", ""}} {
		if _, err := open(bytes.Replace(written, []byte(change[0]), []byte(change[1]), 1)); err == nil {
			t.Errorf("%q in place of %q went unseen", change[1], change[0])
		}
	}
}

func FuzzOpen(f *testing.F) {
	for _, name := range []string{"state.v1.json", "state.v2.json", "state.v3.json", "../../../web/testdata/released/lecture.v2.link"} {
		f.Add(released(f, name))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := open(data)
		if err != nil || file == nil || file.Link.Matrix == nil {
			return
		}
		if l := file.Link; l.Settings == nil || l.Recipe != nil && l.Recipe.Rows != l.Matrix.Rows() {
			t.Fatalf("got %+v", file)
		}
		if data, err = file.Bytes(); err != nil {
			return // It is past a limit of the file.
		}
		if again, err := open(data); err != nil || len(again.Link.Slides) != len(file.Link.Slides) {
			t.Fatalf("%s opens as %+v, %v", data, again, err)
		}
	})
}

func TestDescribedPointsOpenFromTheirFrozenLinkAndFile(t *testing.T) {
	const frozenLink = "#v3-AAEFAAEyATECA0JheQRXZXN0ATMBNAEwATABAAIACkVQU0c6MzI2MzYEdG93bgEDODAwAAAAAAABAXYEYXV0bwAadabdb30"
	const frozenFile = `{"dsmwState": {"version":4,"settings":{"v":"auto"},"points":{"points":[{"name":"Bay","x":3,"y":4,"role":"client","demand":800},` +
		`{"name":"West","x":0,"y":0,"role":"site"}],"exponent":2,"openingCost":1,"crs":"EPSG:32636","noun":"town"}},` +
		"\n\"version\":1,\"entries\":[\n[26]\n],\n\"rowLabels\":[\"Bay\"],\n\"colLabels\":[\"West\"]}\n"
	withDemands := strings.TrimSuffix(frozenFile, "}\n") + ",\n\"demands\":[800]}\n"
	for _, frozen := range []string{frozenLink, frozenFile, withDemands} {
		file, _, err := saved.Open([]byte(frozen), format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		data, err := file.Bytes()
		if isSame := string(data) == withDemands || string(data) == frozen; err != nil || !isSame || file.Link.Fragment() != frozenLink {
			t.Errorf("got %s and %s, %v", data, file.Link.Fragment(), err)
		}
	}
}

func TestDemandsAreSavedWithATableAndWithASparseMatrix(t *testing.T) {
	for _, cols := range []int{2, solver.MaxCols} {
		m, _ := solver.NewSparse(cols, [][]solver.Cell{{{Col: 0, Value: 5}}, {{Col: 1, Value: 7}}})
		m, _ = m.WithDemands([]float64{800, 0.5})
		written, err := saved.File{Link: link.Link{Matrix: m}}.Bytes()
		if err != nil {
			t.Fatal(err)
		}
		if file, err := open(written); err != nil || !reflect.DeepEqual(file.Link.Matrix, m) {
			t.Errorf("got %+v, %v from %s", file, err, written)
		}
	}
}
