package format_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"dsmw/solver/format"
)

// expected.tsv says whether a file gives the matrix of its twin, is refused, or is at least told of in the words in «».
func TestPlacesAsPeopleHaveThemGiveTheirExpectedResults(t *testing.T) {
	t.Parallel()
	parse := func(name string) (*format.Reading, error) {
		data, err := os.ReadFile(filepath.Join("testdata", "places", name))
		if err != nil {
			t.Fatal(err)
		}
		reading, err := format.Parse(data, format.Options{})
		if err == nil {
			checkAccount(t, data, format.Options{})
			checkUsedReadsTheSame(t, data, reading)
		}
		return reading, err
	}
	expected, _ := os.ReadFile("testdata/places/expected.tsv")
	for _, line := range strings.Split(strings.TrimSpace(string(expected)), "\n")[1:] {
		fields := strings.Split(line, "\t")
		name, outcome := fields[0], fields[1]
		_, quoted, _ := strings.Cut(fields[2], "«")
		quoted, _, _ = strings.Cut(quoted, "»")
		switch got, err := parse(name); {
		case err != nil:
			if outcome == "twin" || !strings.Contains(err.Error(), quoted) {
				t.Errorf("%s: %v", name, err)
			}
		case strings.HasPrefix(outcome, "twin"):
			twin, err := parse(strings.TrimSuffix(name, filepath.Ext(name)) + ".twin.csv")
			if err != nil || entriesOf(got.Matrix) != entriesOf(twin.Matrix) || got.Question != nil {
				t.Errorf("%s: got %s (the twin's error is %v)", name, entriesOf(got.Matrix), err)
			}
		case outcome == "refuse" || !strings.Contains(joined(got.Notices), quoted):
			t.Errorf("%s was read, with the notices %s", name, joined(got.Notices))
		}
	}
}

func TestEachChoiceOfAQuestionSettlesIt(t *testing.T) {
	t.Parallel()
	const matrix = "no points"
	for _, c := range []struct {
		input     string
		isAssumed bool
		want      []string
	}{
		{"name,x,y\nA,3,8\nB,7,1\nC,2,2", false, []string{"A 3 8 / B 7 1 / C 2 2", matrix}},
		{"name,X,Y\nA,3,8\nB,7,1\nC,2,2", true, []string{matrix, "A 3 8 / B 7 1 / C 2 2"}},
		{"X,Y,name\n-113.512,53.541,A\n-113.401,53.602,B", false, []string{"Earth: A -113.512 53.541 / B -113.401 53.602", "A -113.512 53.541 / B -113.401 53.602"}},
		{"name,x,y,role\nOslo,10.75,59.91,site\nBergen,5.32,60.39,client", true, []string{"Oslo 10.75 59.91 site / Bergen 5.32 60.39 client", "Earth: Oslo 10.75 59.91 site / Bergen 5.32 60.39 client"}},
		{"A,43.65,-79.38\nB,43.71,-79.41", false, []string{"Earth: A -79.38 43.65 / B -79.41 43.71", "Earth: A 43.65 -79.38 / B 43.71 -79.41", "A 43.65 -79.38 / B 43.71 -79.41"}},
		{`[{"name": "A", "coordinates": [32.5, 39.5]}, {"name": "B", "coordinates": [1, 2]}]`, false, []string{"Earth: A 39.5 32.5 / B 2 1", "Earth: A 32.5 39.5 / B 1 2", "A 32.5 39.5 / B 1 2"}},
		{"Name,Lat,Lon,Males,Females\nA,1,2,100,140\nB,3,4,200,170", false, []string{"Earth: A 2 1 / B 4 3", matrix}},
		{"name,lat_a,lon_a,lat_b,lon_b\nA,1,2,5,6\nB,3,4,7,8", true, []string{"Earth: A 2 1 / B 4 3", "Earth: A 6 5 / B 8 7"}},
		{"2,1, # clients, # sites\n4,3\n5,9\n7,8", false, []string{"1 4 3 / 2 5 9 / 3 7 8", ""}},
		{"A,37.015,35.321,225000\nB,39.933,27.859,566000\nC,36.896,43.713,254000", false, []string{"Earth: A 35.321 37.015 / B 27.859 39.933 / C 43.713 36.896", "Earth: A 37.015 35.321 / B 39.933 27.859 / C 36.896 43.713", "A 37.015 35.321 / B 39.933 27.859 / C 36.896 43.713", matrix}},
		{"A,52.52,13.41\nB,53.55,9.99\nC,50.94,6.96", true, []string{matrix, "Earth: A 13.41 52.52 / B 9.99 53.55 / C 6.96 50.94", "Earth: A 52.52 13.41 / B 53.55 9.99 / C 50.94 6.96", "A 52.52 13.41 / B 53.55 9.99 / C 50.94 6.96"}},
		{"name,N,W\nA,42.361,101.059\nB,41.878,97.631\nC,39.739,104.991", false, []string{"Earth: A -101.059 42.361 / B -97.631 41.878 / C -104.991 39.739", "A 42.361 101.059 / B 41.878 97.631 / C 39.739 104.991", matrix}},
		{"name,population,area\nA,100,14\nB,200,17", false, []string{matrix}},
	} {
		var question *format.Question
		reading, err := format.Parse([]byte(c.input), format.Options{})
		if refusal, isRefused := errors.AsType[*format.Error](err); isRefused {
			question = refusal.Question
		} else {
			question = reading.Question
		}
		if question == nil || (err == nil) != c.isAssumed || len(question.Choices) != len(c.want) || c.isAssumed && pointsOf(reading.Points) != c.want[0] {
			t.Errorf("%q: the question is %+v, and the error %v", c.input, question, err)
			continue
		}
		for i, choice := range question.Choices {
			got, err := format.Parse([]byte(c.input), format.Options{From: choice.From, Marks: choice.Marks})
			if (err != nil) != (c.want[i] == "") || err == nil && (got.Question != nil || pointsOf(got.Points) != c.want[i]) {
				t.Errorf("%q as %q: %+v, %v", c.input, choice.Label, got, err)
			}
		}
	}
}

func TestWhatAModelMayChangeIsRefusedByName(t *testing.T) {
	t.Parallel()
	const table = "Table d(i,j)\n     a    b\n r1  1    2\n r2  3    4 ;\n"
	for input, want := range map[string]string{
		strings.Replace(table, "1    2", "EPS  2", 1):                                 `line 3: "EPS"`,
		table + "d(i,j) = 2 * d(i,j);":                                                `line 5: "d"`,
		"param c: X Y := a 1 2 b 3 4;\nlet c[a,X] := 9;":                              `line 2: "let c`,
		"param c{I,J} default 2*k;\nparam c: X Y := a 1 . b 3 4;":                     `line 1: "param c`,
		"set I := 1..3; set J := 1..2;\nparam c default 5: 1 2 := 1 7 . 2 3 4;":       `"default 5"`,
		"c = array2d(1..2, 1..2, [1, 2] ++ [3, 4]);":                                  `"++`,
		"c = [| 5 - 2 | 4 - 1 |];":                                                    `"-"`,
		"DATA: C = 1 2\n3 4; ENDDATA\nCALC: C(1, 1) = 9; ENDCALC":                     `line 3: "C(1, 1) = 9"`,
		"* A model\nNAME test\nROWS\n N obj\nCOLUMNS\n x obj 1 c1 1\n y obj 2 c1 1\n": "MPS",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
	reads{"set I := 1..2;\nparam c default 5: 1 2 := 1 7 . 2 3 4;", "7 5 / 3 4", "1,2 × 1,2", "default"}.check(t, format.Options{})
}
