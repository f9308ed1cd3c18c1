package format_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/format"
)

// workbook returns a file with the sheets S1, S2, … Each is XML, or rows of
// numbers such as "1 2 / 3 4".
func workbook(t testing.TB, sheets ...string) []byte {
	files := map[string]string{
		"xl/sharedStrings.xml": `<sst><si><r><t>A &amp;</t></r><r><t xml:space="preserve"> B</t></r><rPh><t>x</t></rPh></si><si/><si><t>Mill</t></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; days&quot;"/></numFmts>` +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
	}
	for i, sheet := range sheets {
		if !strings.HasPrefix(sheet, "<") {
			sheet = "<row><c><v>" + strings.NewReplacer(" / ", "</v></c></row><row><c><v>", " ", "</v></c><c><v>").Replace(sheet) + "</v></c></row>"
		}
		files[fmt.Sprintf("xl/worksheets/%d.xml", i)] = "<worksheet><sheetData>" + sheet + "</sheetData></worksheet>"
		files["xl/workbook.xml"] += fmt.Sprintf(`<sheet name="S%d" r:id="r%d"/>`, i+1, i)
		files["xl/_rels/workbook.xml.rels"] += fmt.Sprintf(`<Relationship Id="r%d" Type="x/worksheet" Target="worksheets/%[1]d.xml"/>`, i)
	}
	return zipped(t, files)
}

func zipped(t testing.TB, files map[string]string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range files {
		file, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = file.Write([]byte(content))
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

const labelledSheet = `<row r="2"><c r="C2" t="s"><v>0</v></c><c r="D2" s="1"><v>45712</v></c></row>
<row r="3"><c r="B3" t="s"><v>2</v></c><c r="C3" s="2"><f>1+0.234</f><v>1.234</v></c><c r="D3" s="1"/></row>
<x:row r="4"><x:c r="B4" t="inlineStr"><x:is><x:t>&#199;ay</x:t></x:is></x:c><x:c r="C4" t="e"><x:v>#N/A</x:v></x:c><x:c r="D4" t="str"><x:v>2,5</x:v></x:c></x:row>`

func TestWorkbookCells(t *testing.T) {
	t.Parallel()
	reads{string(workbook(t, labelledSheet)), "1.234 - / - 2.5", "Mill,Çay × A & B,2025-02-24", ""}.check(t, format.Options{})
	typed := `<row><c><v>337</v></c><c t="str"><v>1.320</v></c></row>`
	reads{string(workbook(t, typed)), "337 1320", "", `"1.320"`}.check(t, format.Options{})
	for cell, want := range map[string]string{
		`<c s="1"><v>45712</v></c>`:   `line 1 (row 1, column 2): "2025-02-24" is not a number`,
		`<c><f>A1*2</f></c>`:          `"=A1*2" is not a number`,
		`<c t="b"><v>1</v></c>`:       `"TRUE" is not a number`,
		`<c t="e"><v>#DIV/0!</v></c>`: `"#DIV/0!" is not a number`,
		`<c r="ZZZZ1"><v>1</v></c>`:   "damaged",
	} {
		checkRefusal(t, string(workbook(t, "<row><c><v>7</v></c>"+cell+"</row>")), format.Options{}, want)
	}
}

func TestChoiceOfSheet(t *testing.T) {
	t.Parallel()
	file := string(workbook(t, "2024", "1 2 / 3 4", "5 6", "7 -8"))
	got := reads{file, "1 2 / 3 4", "", `"S2" was read`}.check(t, format.Options{})
	if !slices.Equal(got.Sheets, []string{"S1", "S2", "S3", "S4"}) || got.Used.Sheet != "S2" {
		t.Errorf("sheets %v, of which %q was used", got.Sheets, got.Used.Sheet)
	}
	reads{file, "5 6", "", ""}.check(t, format.Options{Sheet: "s3"})
	reads{file, "5 6", "", ""}.check(t, format.Options{Sheet: "3"})
	checkRefusal(t, file, format.Options{Sheet: "5"}, "the sheets are: S1, S2")
	checkRefusal(t, file[:len(file)/2], format.Options{}, "damaged")
	_, err := format.Parse([]byte(file), format.Options{Sheet: "S4"})
	if refusal, _ := errors.AsType[*format.Error](err); refusal == nil || len(refusal.Sheets) != 4 {
		t.Errorf("the error %v does not list the sheets", err)
	}
}

func TestWorkbookThatUnpacksTooLargeIsRefused(t *testing.T) {
	t.Parallel()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	_, _ = archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 1 << 30})
	_ = archive.Close()
	checkRefusal(t, data.String(), format.Options{}, "unpacks to more than")
}

// oddWorkbook has its parts where only the relationships can find them. The last
// cell has the format that is given, built in or by its code.
func oddWorkbook(t *testing.T, label string, id int, code string) string {
	relate := func(kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="%s" Type="x/%[1]s" Target="%s"/>`, kind, target)
	}
	return string(zipped(t, map[string]string{
		"_rels/.rels":              relate("officeDocument", "/book/main.xml"),
		"book/main.xml":            `<sheet name="S" r:id="worksheet"/>`,
		"book/_rels/main.xml.rels": relate("worksheet", "../my%20sheet.xml") + relate("sharedStrings", "words.xml") + relate("styles", "looks.xml"),
		"book/words.xml":           "<sst><!-- <si><t>no</t></si> --><si><t>" + label + "</t></si></sst>",
		"book/looks.xml":           fmt.Sprintf(`<numFmt numFmtId="164" formatCode="%s"/><cellXfs><xf/><xf numFmtId="%d"/></cellXfs>`, code, id),
		"my sheet.xml":             `<row><c t="s"><v>0</v></c><c><v><![CDATA[7]]></v></c><c s="1"><v>0.5</v></c></row>`,
	}))
}

func TestWorkbookTextIsDecoded(t *testing.T) {
	t.Parallel()
	for written, want := range map[string]string{
		"<![CDATA[a <b> &amp;]]> &amp; c": "a <b> &amp; & c",
		"Mill_x0020_Lane_xD83D__xDE00_":   "Mill Lane😀",
		"a_x005F_x0020_b_x00_":            "a_x0020_b_x00_",
	} {
		reads{oddWorkbook(t, written, 0, ""), "7 0.5", want + " ×", ""}.check(t, format.Options{})
	}
}

func TestWorkbookDatesAndTimesAreNoEntries(t *testing.T) {
	t.Parallel()
	for _, id := range []int{14, 22, 27, 31, 36, 45, 47, 50, 58} {
		checkRefusal(t, oddWorkbook(t, "a", id, ""), format.Options{}, "a time or a date")
	}
	for _, code := range []string{"mm:ss.00", "[h]", "[mm]:ss", "ss.000", "[$-409]d-mmm;@", "hh:mm:ss.0 AM/PM"} {
		checkRefusal(t, oddWorkbook(t, "a", 164, code), format.Options{}, "a time or a date")
	}
	for _, code := range []string{"General", "General\\m", "0.00 &quot;days&quot;", "[Red]0.0", "#,##0 [$€-407]", "0.00E+00"} {
		reads{oddWorkbook(t, "a", 164, code), "7 0.5", "a ×", ""}.check(t, format.Options{})
	}
	for _, id := range []int{2, 37, 44, 48, 49} {
		reads{oddWorkbook(t, "a", id, ""), "7 0.5", "a ×", ""}.check(t, format.Options{})
	}
}

func TestAMergedNumberIsTold(t *testing.T) {
	t.Parallel()
	sheet := `<row r="1"><c><v>7</v></c></row><row r="2"><c><v>3</v></c><c><v>4</v></c></row><mergeCell ref="A1:B1"/>`
	reads{string(workbook(t, sheet)), "7 - / 3 4", "", "A1:B1 are merged"}.check(t, format.Options{})
}
