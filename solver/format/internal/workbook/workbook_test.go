package workbook_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/workbook"
)

func zipped(files map[string]string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range files {
		file, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = file.Write([]byte(content))
	}
	_ = archive.Close()
	return data.Bytes()
}

// Its parts have unusual names, and its dates count from 1904, which was a leap year.
var xlsx = zipped(map[string]string{
	"_rels/.rels": `<Relationship Type="x/officeDocument" Target="/b/Main.xml"/>`,
	"b/main.xml":  `<workbookPr date1904="1"/><sheet name="Old" state="hidden" r:id="o"/><sheet name="New" r:id="n"/>`,
	"b/_rels/main.xml.rels": `<Relationship Id="o" Type="x/worksheet" Target="../o.xml"/><Relationship Id="n" Type="x/worksheet" Target="n%201.xml"/>
		<Relationship Type="x/styles" Target="s.xml"/>`,
	"b/s.xml":   `<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>`,
	"o.xml":     `<row><c><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c><c><v>4</v></c></row>`,
	"b/n 1.xml": `<row r="3"><c r="B3"><v>7</v></c><c r="D3" s="1"><v>366</v></c><c s="1"><v>1.25</v></c></row>`,
})

var ods = zipped(map[string]string{"content.xml": `<office:spreadsheet><table:table table:name="Costs"><table:table-row table:number-rows-repeated="2">
	<table:table-cell/><table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="1.25"><text:p>1,3</text:p></table:table-cell>
	</table:table-row></table:table></office:spreadsheet>`})

func TestEachFormPutsItsCellsWhereTheSheetShowsThem(t *testing.T) {
	t.Parallel()
	const page = `<table><tr><td><table><tr><th colspan=2>A &amp; B<th>C<tr><td>1<td><b>2</b><td>3</table></table>`
	for _, c := range []struct{ data, choice, want string }{
		{string(xlsx), "", "xlsx New: |7||1905-01-01|30:00:00"},
		{string(xlsx), "old", "xlsx Old: 1|2 / 3|4"},
		{string(ods), "1", "ods Costs: |1.25|1.25 / |1.25|1.25"},
		{page, "", "html 1: A & B||C / 1|2|3"},
	} {
		book, err := workbook.Open([]byte(c.data))
		if !workbook.Looks([]byte(c.data)) && workbook.LooksHTML(c.data) {
			book, err = workbook.OpenHTML(c.data)
		}
		if err != nil {
			t.Fatalf("%s: %v", c.want, err)
		}
		g, name, err := book.Sheet(c.choice, &draft.Account{})
		if err != nil {
			t.Fatalf("%s: %v", c.want, err)
		}
		var rows []string
		for _, row := range g.Rows {
			var cells []string
			for col := range row.Filled() {
				cells = append(cells, row.Text(col))
			}
			rows = append(rows, strings.Join(cells, "|"))
		}
		if got := fmt.Sprintf("%s %s: %s", book.Form, name, strings.Join(rows, " / ")); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestUnpackTakesTheFirstFileByNameAndPassesOverResourceForks(t *testing.T) {
	t.Parallel()
	data := zipped(map[string]string{"__MACOSX/._a.kml": "fork", "b.kml": "second", "A.KML": "first", "a.txt": "\xFF\xFEh\x00i\x00"})
	for extension, want := range map[string]string{".kml": "first", ".txt": "hi", ".gpx": ""} {
		if got, err := workbook.Unpack(data, extension); err != nil || got != want {
			t.Errorf("%s: got %q, %v, want %q", extension, got, err, want)
		}
	}
	if got, err := workbook.Unpack(bytes.Replace(data, []byte("first"), []byte("frost"), 1), ".kml"); err == nil {
		t.Errorf("a file with a wrong checksum gives %q", got)
	}
}
