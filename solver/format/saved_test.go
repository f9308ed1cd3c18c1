package format_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
)

// Each folder's expected.tsv says whether a file is read, refused, or at least
// told of. The words in «» must be in the message.
func TestSavedFilesGiveTheirExpectedResults(t *testing.T) {
	t.Parallel()
	for _, folder := range []string{"cases", "reported"} {
		read := func(name string) []byte {
			data, err := os.ReadFile(filepath.Join("testdata", folder, name))
			if err != nil {
				t.Fatal(err)
			}
			return data
		}
		for _, line := range strings.Split(strings.TrimSpace(string(read("expected.tsv"))), "\n")[1:] {
			fields := strings.Split(line, "\t")
			t.Run(fields[0], func(t *testing.T) { checkSavedFile(t, read(fields[0]), fields[1], fields[2], fields[3], fields[4]) })
		}
	}
}

func checkSavedFile(t *testing.T, data []byte, outcome, entries, optimum, note string) {
	_, quoted, _ := strings.Cut(note, "«")
	quoted, _, _ = strings.Cut(quoted, "»")
	got, err := format.Parse(data, format.Options{})
	if outcome == "refuse" || outcome == "tell" && err != nil {
		checkRefusal(t, string(data), format.Options{}, quoted)
		if place, named := strings.CutPrefix(note, "names "); named {
			checkRefusal(t, string(data), format.Options{}, place[:len("row 1, column 1")])
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	checkAccount(t, data, format.Options{})
	if !strings.Contains(joined(got.Notices), quoted) {
		t.Errorf("no notice quotes %s: %s", quoted, joined(got.Notices))
	}
	if outcome != "read" {
		return
	}
	result, err := exact.Solve(t.Context(), got.Matrix, exact.Options{})
	if entriesOf(got.Matrix) != entries || err != nil || solver.FormatValue(result.Weight) != optimum {
		t.Errorf("got %s, of optimum %v (error %v); want %s, of optimum %s", entriesOf(got.Matrix), result.Weight, err, entries, optimum)
	}
}
