package format_test

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"dsmw/solver/format"
)

// marksOf writes a grid with a letter for each cell: entry, label, x for left out, or ! for the fault.
func marksOf(g *format.Grid) string {
	var rows []string
	for _, cells := range g.Cells {
		row := ""
		for _, cell := range cells {
			mark := map[format.Role]string{"": ".", format.Entry: "e", format.Label: "l", format.LeftOut: "x"}[cell.Role]
			if cell.IsFault {
				mark = "!"
			}
			row += mark
		}
		rows = append(rows, row)
	}
	return strings.Join(rows, " ")
}

func TestTheGridMarksEachCellEvenOfARefusal(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		input   string
		options format.Options
		want    string
	}{
		{"Costs\n,A,B,Total\na,1,2,3\nb,4,,4", format.Options{}, "x... .llx leex le.x"},
		{",A,B,Total\na,1,2,3\nb,4,5,9", format.Options{Transpose: true}, ".llx leex leex"},
		{"A B\na 1 2\nb 3 4", format.Options{}, ".ll lee lee"},
		{"0 5\n5 0", format.Options{DiagonalMissing: true}, "xe ex"},
		{"from,to,km\na,X,1\na,Y,2\nb,X,3\nb,Y,4", format.Options{}, "lll lle lle lle lle"},
		{"name,lat,lon,pop\nAsh,45,2,300", format.Options{}, "llll leee"},
		{",A,B\na,1,2\nb,6O,4", format.Options{}, ".ll lee l!e"},
		{",A,B\na,1,2\nb,-6,4", format.Options{Transpose: true}, ".ll lee l!e"},
		{"[[1, 2], [3, -4]]", format.Options{}, "ee e!"},
		{",A,B\na,1,2\nb,3\nc,5,6", format.Options{}, ".ll lee !!! lee"},
		{"name,lat,lon\nAsh,45,east", format.Options{}, "lll le!"},
	} {
		if _, g, _ := format.Inspect([]byte(c.input), c.options); g == nil || marksOf(g) != c.want {
			t.Errorf("%q: got %s, want %s", c.input, marksOf(g), c.want)
		}
	}
}

func TestGivenPartsOverruleAllThatIsDetected(t *testing.T) {
	t.Parallel()
	type parts = map[int]format.Part
	with := func(rows, columns parts) format.Options {
		return format.Options{Parts: &format.Parts{Rows: rows, Columns: columns}}
	}
	const table = "Costs\n,A,B,Total\na,1,2,3\nb,4,5,9"
	reads{table, "1 3 / 4 9", "a,b × A,Total", ""}.check(t, with(parts{1: "left out", 2: "labels"}, parts{1: "labels", 3: "left out"}))
	reads{table, "5", "9 × 2", ""}.check(t, with(parts{1: "left out", 2: "left out", 3: "labels"}, parts{1: "left out", 2: "left out", 4: "labels"}))
	reads{"1 2\n3 oops\n5 6", "1 2 / 5 6", "", ""}.check(t, with(parts{2: "left out"}, nil))
	reads{"A B\na 1 km 2 km\nb 3 km 4 km", "2 / 4", "a,b × B", "unit"}.check(t, with(parts{1: "labels"}, parts{1: "labels", 2: "left out"}))
	reads{`{"entries": [[1, 2], [3, 4]], "rowLabels": ["a", "b"]}`, "3 4", "b ×", ""}.check(t, with(parts{1: "left out"}, nil))
	checkRefusal(t, "1,2\n3\n5,6", with(nil, nil), "row 2 has 1 entry")
	checkRefusal(t, "1 2", with(parts{1: "x"}, nil), "a part that it cannot have")

	options := with(parts{1: "labels"}, parts{1: "labels", 2: "y", 3: "x", 4: "cost"})
	options.From = "points"
	reads{"n,a,b,rent\nM,0,0,5\nN,3,4,7", "5 32 / 30 7", "M,N × M,N", ""}.check(t, options)
}

func TestTheGridsOwnPartsReadEachSavedFileTheSame(t *testing.T) {
	t.Parallel()
	names, _ := filepath.Glob("testdata/*/*.*")
	compared := 0
	for _, name := range names {
		data, _ := os.ReadFile(name)
		first, g, err := format.Inspect(data, format.Options{})
		if err != nil || g == nil {
			continue
		}
		compared++
		options := format.Options{Parts: &g.Parts, From: first.Used.From}
		again, marked, err := format.Inspect(data, options)
		if err != nil || entriesOf(again.Matrix) != entriesOf(first.Matrix) || labelsOf(again.Matrix) != labelsOf(first.Matrix) || !maps.Equal(marked.Parts.Rows, g.Parts.Rows) {
			t.Errorf("%s: %v\n%s", name, err, marksOf(g))
		}
	}
	if compared < 20 {
		t.Errorf("only %d files have a grid", compared)
	}
}

func TestALargeInputShowsItsEndsAndItsFault(t *testing.T) {
	t.Parallel()
	line := strings.Repeat("1,", 299) + "1\n"
	_, g, _ := format.Inspect([]byte(strings.Repeat(line, 700)+strings.Repeat("1,", 200)+"-1"+strings.Repeat(",1", 99)+"\n"+strings.Repeat(line, 299)), format.Options{})
	marks := marksOf(g)
	if g.Height != 1000 || g.Width != 300 || len(marks) > 9000 || strings.Count(marks, "!") != 1 || g.Rows[len(g.Rows)-1].Number != 1000 || g.Columns[0].Number != 1 {
		t.Errorf("%d × %d, of which %d × %d are shown", g.Height, g.Width, len(g.Rows), len(g.Columns))
	}
}

func FuzzParts(f *testing.F) {
	f.Add("T\n,A,B\na,1,2\nb,3", []byte{2, 1}, []byte{1}, false)
	f.Add("A B\na\nb 1\nc 2 3\nd 4 5 6", []byte{1}, []byte{1, 0, 2}, false)
	f.Add(towns, []byte{1}, []byte{1, 9}, false)
	f.Add(mastsWith("power", "1", "2"), []byte{1}, []byte{1, 5, 6, 7, 12}, true)
	f.Add("n x y\na 1 2", []byte{1}, []byte{1, 3, 4}, true)
	f.Fuzz(func(t *testing.T, text string, rows, columns []byte, isOfPoints bool) {
		known := []format.Part{"entries", "labels", "left out", "x", "y", "latitude", "longitude", "role", "cost", "demand", "lat-lon", "xy", "reach"}
		spell := func(choices []byte, among int) map[int]format.Part {
			parts := map[int]format.Part{}
			for i, choice := range choices {
				parts[i+1] = known[int(choice)%among]
			}
			return parts
		}
		options := format.Options{Parts: &format.Parts{Rows: spell(rows, 3), Columns: spell(columns, len(known))}}
		marks := &format.Marks{}
		for number, part := range options.Parts.Rows {
			marks.Rows = append(marks.Rows, format.Mark{Part: part, Number: number})
		}
		for number := range len(columns) {
			marks.Columns = append(marks.Columns, format.Mark{Part: options.Parts.Columns[number+1], Number: number + 1})
		}
		checkParse(t, []byte(text), format.Options{Marks: marks})
		if isOfPoints {
			options.From = "points"
		}
		checkParse(t, []byte(text), options)
	})
}
