package format_test

import (
	"os"
	"strings"
	"testing"

	"dsmw/solver/format"
)

func ods(t testing.TB, tables string) string {
	return string(zipped(t, map[string]string{"content.xml": `<office:document-content><office:spreadsheet>` + tables + `</office:spreadsheet></office:document-content>`}))
}

const odsSheet = `<table:table table:name="Costs">
<table:table-row><table:table-cell/><table:table-cell office:value-type="string"><text:p>A<text:s/>&amp;<text:span> B</text:span></text:p></table:table-cell>
<table:table-cell office:value-type="string"><office:annotation><text:p>99</text:p></office:annotation><text:p>C</text:p></table:table-cell><table:table-cell table:number-columns-repeated="16000"/></table:table-row>
<table:table-row table:number-rows-repeated="2"><table:table-cell office:value-type="string"><text:p>Mill</text:p></table:table-cell>
<table:table-cell table:number-columns-repeated="2" office:value-type="currency" office:value="1.5"><text:p>1,50 €</text:p></table:table-cell></table:table-row>
<table:table-row><table:table-cell office:value-type="string"><text:p>Quay</text:p></table:table-cell><table:covered-table-cell/><table:table-cell office:value-type="percentage" office:value="0.25"/></table:table-row>
<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>`

func TestAnOpenDocumentSheetIsReadByItsValuesAndRepeats(t *testing.T) {
	t.Parallel()
	reads{ods(t, odsSheet), "1.5 1.5 / 1.5 1.5 / - 0.25", "Mill,Mill,Quay × A & B,C", ""}.check(t, format.Options{})
	hidden := `<style:style style:name="h"><style:table-properties table:display="false"/></style:style>` +
		strings.NewReplacer(`"Costs"`, `"Old" table:style-name="h"`, `"1.5"`, `"9"`).Replace(odsSheet)
	reads{ods(t, hidden+odsSheet), "1.5 1.5 / 1.5 1.5 / - 0.25", "Mill,Mill,Quay × A & B,C", ""}.check(t, format.Options{})
	reads{ods(t, hidden+odsSheet), "9 9 / 9 9 / - 0.25", "Mill,Mill,Quay × A & B,C", ""}.check(t, format.Options{Sheet: "old"})
	for cell, want := range map[string]string{
		`office:value-type="date" office:date-value="2024-01-05"/>`:                              `line 4 (row 3, column 2): "2024-01-05" is not a number`,
		`office:value-type="float" office:value="0"><text:p>#DIV/0!</text:p></table:table-cell>`: `"#DIV/0!" is not a number`,
		`office:value-type="float" office:value="1" table:number-columns-repeated="2000000"/>`:   "past the limit",
	} {
		checkRefusal(t, ods(t, strings.Replace(odsSheet, `office:value-type="percentage" office:value="0.25"/>`, cell, 1)), format.Options{}, want)
	}
}

func TestWhatLibreOfficeSavesIsRead(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"libreoffice.ods", "libreoffice.html"} {
		data, err := os.ReadFile("testdata/sheets/" + name)
		if err != nil {
			t.Fatal(err)
		}
		reads{string(data), "12.5 12.5 3 / - 20 1000 / 7 7 7", "Ağrı,Mill & Co,Quay × North,South,West", `"Total"`}.check(t, format.Options{})
	}
}

func TestAnHTMLTableIsReadAsABrowserShowsIt(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"<table><tr><td>1</td><td>2</td></tr>", "1 2", "", ""},
		{"<meta charset=utf-8><TABLE BORDER=1><TR><TH><TH>K&ouml;ln<TH>R&D<TR><TH>a<TD> 1&nbsp;200 <TD><b>5</b>0<TR><TH>b<TD>&ndash;<TD>7</TABLE>", "1200 50 / - 7", "a,b × Köln,R&D", ""},
		{`<table><thead><tr><th rowspan="2"></th><th colspan=2>To</th></tr><tr><th>A</th><th>B</th></tr></thead><tr><td>a<td>1<td>2<tr><td>b<td>3<td>4</table>`, "1 2 / 3 4", "a,b × A,B", ""},
		{`<table><tr><td title="it's > 9"><span style="display: none">0<span>0</span>7</span>1<sup class="reference">[2]</sup><!-- 8 --><td>2</table>`, "1 2", "", ""},
		{`<html><script>if (a<b) x = "<table><td>9"</script><table><tr><td><table><tr><td>1<td>2<tr><td>3<td>4</table></table>`, "1 2 / 3 4", "", ""},
		{"<table><tr><td>Menu</table><table><tr><td>1<td>2<tr><td>3<td>4</table>", "1 2 / 3 4", "", "number 2 was read"},
		{"<table><tr><td>1<td>2<tr><td colspan=2>3</table>", "1 2 / 3 -", "", `"3" spans several cells`},
	})
	for input, want := range map[string]string{
		"<table>\n<tr><td>1<td>2\n<tr><td>3<td>10<sup>3</sup></table>": `line 3 (row 2, column 2): "10^3" is not a number`,
		"<table><tr><td>1<td>2<tr><td>3<td>4<br>500</table>":           `"4 / 500" is not a number`,
		"<!DOCTYPE html><p>1 2</p>":                                    "no table",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
}

func FuzzHTML(f *testing.F) {
	fuzzForm(f, "html", `<table><tr><th rowspan=2>a<td colspan="2">1&amp;<tr><td><span style="display:none">x</span>2<br><td>3</table>`)
}

func FuzzOpenDocument(f *testing.F) {
	f.Add(strings.NewReplacer("1048000", "3", "16384", "2", "16000", "2").Replace(odsSheet)) // A million rows would slow the fuzzer.
	f.Fuzz(func(t *testing.T, tables string) { checkParse(t, []byte(ods(t, tables)), format.Options{}) })
}
