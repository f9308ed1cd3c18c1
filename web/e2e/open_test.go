//go:build browser

package e2e

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dsmw/solver/format"
)

func TestAWorkbookOpensWithAChoiceOfSheet(t *testing.T) {
	t.Parallel()
	book := excelize.NewFile()
	p := open(t, site)
	_, err := book.NewSheet("Nights")
	p.check(err)
	for sheet, rows := range map[string][][]any{"Sheet1": {{1, 9}, {9, 2}}, "Nights": {{4, 9}, {9, 3}}} {
		p.check(book.SetSheetRow(sheet, "A1", &rows[0]))
		p.check(book.SetSheetRow(sheet, "A2", &rows[1]))
	}
	file, err := book.WriteToBuffer()
	p.check(err)
	p.choose("#file-chooser", "costs.xlsx", file.Bytes())
	p.expectOptimum("3")
	p.expect("#source", "costs.xlsx, read as 2 rows × 2 columns")
	p.press("Change how it is read")
	p.run(`const e = document.querySelector("[name=sheet]"); e.value = "Nights"; e.dispatchEvent(new Event("change", {bubbles: true}))`)
	p.expectOptimum("7")
}

func TestADroppedDistanceTableExplainsItsZeroAndOffersTheCure(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	// In Windows-1254: "Ağrı".
	p.run(`const files = new DataTransfer(), agri = [65, 0xf0, 114, 0xfd];
		files.items.add(new File([";", new Uint8Array(agri), ";Van;Mu", new Uint8Array([0xfe]), "\r\n", new Uint8Array(agri),
			";0;2,5;4\r\nVan;2,5;0;3\r\nMu", new Uint8Array([0xfe]), ";4;3;0\r\n"], "roads.csv"));
		document.body.dispatchEvent(new DragEvent("drop", {bubbles: true, cancelable: true, dataTransfer: files}))`)
	p.expectOptimum("0")
	p.expect("#source", "decimal comma")
	p.expect("#grid", "Ağrı")
	p.expect("#input", "the optimum is 0")
	p.press("Treat the diagonal as missing")
	p.expectOptimum("5.5")
	p.press("Change how it is read")
	p.click("[name=diagonal]")
	p.expectOptimum("0")
	p.fill("[name=columns]", "Van")
	p.keys("\r")
	p.expectOptimum("3")
	p.click("[name=transpose]")
	p.expect("#source", "3 rows × 1 column")
}

func TestAFilePastTheLimitIsRefusedUnread(t *testing.T) {
	t.Parallel()
	file, err := os.Create(t.TempDir() + "/huge.csv")
	p := open(t, site)
	p.check(err)
	defer file.Close()
	p.check(file.Truncate(format.MaxBytes + 1))
	p.upload("#file-chooser", file.Name())
	p.expect("[role=alert]", "past the limit of 128 MB")
}

func TestWhatIsExportedReadsBackAndLabelsStayText(t *testing.T) {
	t.Parallel()
	const label = "<img src=x>"
	const text = "\t=1+1\t50%_a&b\n" + label + "\t12\t50\nQuay\t47\t-\nMill\t35\t0.5\n"
	want, _ := format.Read(strings.NewReader(text))
	p := open(t, site)
	p.solve(text)
	p.expectOptimum("47")
	for _, button := range []string{"Matrix as CSV", "Answer as CSV", "LaTeX", "Save as a file"} {
		file := p.export(button)
		if got, err := format.Read(bytes.NewReader(file)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s reads back as %+v (%v):\n%s", button, got, err, file)
		}
	}

	var drawing struct {
		Title string   `xml:"title"`
		Texts []string `xml:"text"`
	}
	p.check(xml.Unmarshal(p.export("SVG"), &drawing))
	if drawing.Title != p.text("#sentence") || !slices.Contains(drawing.Texts, label) || !slices.Contains(drawing.Texts, "0.5") {
		t.Errorf("the SVG holds %q", drawing)
	}
	picture, err := png.Decode(bytes.NewReader(p.export("PNG")))
	p.check(err)
	picked := 0
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if r, g, b, _ := picture.At(x, y).RGBA(); r>>8 == 0 && g>>8 == 0x72 && b>>8 == 0xb2 {
				picked++
			}
		}
	}
	if picked < 10_000 {
		t.Errorf("%d pixels have the pick's colour", picked)
	}
}

func TestASavedFileReopensTheWholeState(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.generate("power", 12, 6, 9, 99)
	p.expect("#source", "seed 9")
	p.press("Algorithm A")
	p.scrub(11)
	p.fill("#text", "half a thought")
	p.stored("half a thought")
	file := p.export("Save as a file")

	other := open(t, site)
	other.choose("#file-chooser", "lecture.json", file)
	other.expectPicture(p.picture())
	other.expectText("half a thought")
	other.expect("#source", "seed 9")
}
