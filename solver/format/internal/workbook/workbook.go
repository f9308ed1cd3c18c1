// Package workbook reads the cells of a file that has sheets: an Excel workbook, an
// OpenDocument spreadsheet, or a web page with tables.
package workbook

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"

	"dsmw/solver/format/internal/charset"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/markup"
	"dsmw/solver/message"
)

// maxUnpacked limits the bytes unpacked from one workbook.
const maxUnpacked = 256 << 20

// A Workbook is an open file.
type Workbook struct {
	Form  string // XLSX, ODS or HTML
	cells func(sheet, *draft.Account) (*grid.Grid, error)

	files    map[string]*zip.File
	unpacked uint64
	sheets   []sheet
	shared   []string // the texts that cells refer to by number
	isDate   []bool   // by style
	from1904 bool
}

// The forms.
const (
	XLSX = "xlsx"
	ODS  = "ods"
	HTML = "html"
)

type sheet struct {
	name   string
	hidden bool
	file   string // of Excel's, in the archive
	markup string // of the others'
	line   int    // of a table of HTML, in the page
}

// Looks reports whether data is a zip archive, as a workbook is.
func Looks(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// LooksOlder reports whether data is an .xls file, or a workbook with a password.
func LooksOlder(data []byte) bool { return bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) }

func damaged() error { return message.New("the workbook is damaged or incomplete") }

func openArchive(data []byte) (*Workbook, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged()
	}
	w := &Workbook{files: map[string]*zip.File{}}
	for _, file := range archive.File {
		w.files[strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(file.Name, `\`, "/"), "/"))] = file
	}
	return w, nil
}

// Unpack returns the first of an archive's files that have an extension, or nothing.
func Unpack(data []byte, extension string) (string, error) {
	w, err := openArchive(data)
	if err != nil {
		return "", err
	}
	first := ""
	for name := range w.files {
		if strings.HasSuffix(name, extension) && !strings.HasPrefix(name, "__macosx") && (first == "" || name < first) {
			first = name
		}
	}
	return w.unpack(first)
}

// Open reads a workbook's list of sheets, and what they share.
func Open(data []byte) (*Workbook, error) {
	w, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	read := w.readParts
	if w.files[odsContent] != nil {
		read = w.readODS
	}
	if err := read(); err != nil {
		return nil, err
	}
	if len(w.sheets) == 0 {
		return nil, message.New("the archive is not an .xlsx or .ods workbook: save the sheet as one of those, or as CSV")
	}
	return w, nil
}

// readParts follows the relationships from the package to the workbook, and on to its parts.
func (w *Workbook) readParts() error {
	w.Form, w.cells = XLSX, w.xlsxCells
	ofPackage, err := w.relationships("")
	if err != nil {
		return err
	}
	main := ofPackage.first("officeDocument", "xl/workbook.xml")
	ofWorkbook, err := w.relationships(main)
	if err != nil {
		return err
	}
	var parts [3]string
	for i, name := range []string{main, ofWorkbook.first("sharedStrings", "xl/sharedStrings.xml"), ofWorkbook.first("styles", "xl/styles.xml")} {
		parts[i], err = w.unpack(name)
		if err != nil {
			return err
		}
	}
	w.listSheets(parts[0], ofWorkbook)
	w.shared, w.isDate = sharedTexts(parts[1]), dateStyles(parts[2])
	return nil
}

// unpack returns a file of the archive, or "" if there is none.
func (w *Workbook) unpack(name string) (string, error) {
	file := w.files[strings.ToLower(name)]
	if file == nil {
		return "", nil
	}
	// The archive's reader fails on a file that is longer than it declares.
	if file.UncompressedSize64 > maxUnpacked-w.unpacked {
		return "", message.New("the workbook unpacks to more than the limit of {1} MB", maxUnpacked>>20)
	}
	w.unpacked += file.UncompressedSize64
	reader, err := file.Open()
	if err != nil {
		return "", damaged()
	}
	defer reader.Close()
	var text strings.Builder
	const bestRatio = 1100 // of deflate
	text.Grow(int(min(file.UncompressedSize64, bestRatio*min(file.CompressedSize64, maxUnpacked))))
	if _, err := io.Copy(&text, reader); err != nil {
		return "", damaged()
	}
	if xml := text.String(); strings.HasPrefix(xml, "\xFF\xFE") || strings.HasPrefix(xml, "\xFE\xFF") {
		decoded, _ := charset.Decode([]byte(xml), "", &draft.Account{})
		return decoded, nil
	}
	return text.String(), nil
}

func (w *Workbook) listSheets(workbook string, related relationships) {
	targets := map[string]string{}
	for _, r := range related {
		if r.kind == "worksheet" {
			targets[r.id] = r.target
		}
	}
	for t := range markup.Tags(workbook) {
		if t.Name == "workbookPr" {
			w.from1904 = w.from1904 || t.IsSet("date1904")
		}
		if file := targets[t.Get("id")]; t.Name == "sheet" && file != "" && len(w.sheets) < mostParts {
			w.sheets = append(w.sheets, sheet{name: t.Get("name"), file: file, hidden: strings.HasSuffix(t.Get("state"), "idden")})
		}
	}
}

// Names returns the names of the sheets.
func (w *Workbook) Names() (names []string) {
	for _, s := range w.sheets {
		names = append(names, s.name)
	}
	return names
}

// Sheet returns the cells and the name of the sheet with that name or number.
// With no choice, it is the first visible sheet that holds a table of numbers.
func (w *Workbook) Sheet(choice string, account *draft.Account) (*grid.Grid, string, error) {
	if choice == "" {
		return w.firstTable(account)
	}
	i := draft.FindChoice(w.Names(), choice)
	if i < 0 {
		return nil, "", message.New(`there is no sheet "{1}"; the sheets are: {2}`, draft.Excerpt(choice), strings.Join(w.Names(), ", "))
	}
	g, err := w.cells(w.sheets[i], account)
	return g, w.sheets[i].name, err
}

func (w *Workbook) firstTable(account *draft.Account) (best *grid.Grid, name string, err error) {
	const enough = 4
	bestScore, visible := -1, 0
	var bestAccount draft.Account
	for _, s := range w.sheets {
		if s.hidden {
			continue
		}
		visible++
		if bestScore >= enough {
			continue
		}
		var own draft.Account
		g, err := w.cells(s, &own)
		if err != nil {
			return nil, "", err
		}
		if score := tableScore(g); score > bestScore {
			best, name, bestScore, bestAccount = g, s.name, score, own
		}
	}
	if best == nil {
		return nil, "", draft.NoNumbers()
	}
	account.Notices = append(account.Notices, bestAccount.Notices...)
	if visible > 1 && w.Form == HTML {
		account.Notice(message.New("The page has {1} tables, and number {2} was read. Another can be chosen as the sheet.", visible, name))
	} else if visible > 1 {
		account.Notice(message.New(`The workbook has {1} sheets, and "{2}" was read.`, visible, name))
	}
	return best, name, nil
}

// tableScore is 4 for two rows of several numbers, and less for a sheet of notes.
func tableScore(g *grid.Grid) int {
	var full, single int
	for _, row := range g.Rows {
		if numbers := row.Tally().Numbers(); numbers > 1 {
			full++
		} else {
			single += numbers
		}
	}
	if full >= 2 || single >= 12 { // a dozen single numbers are the long form
		return 4
	}
	return min(3, 2*full+single)
}

// markGaps notes the blank rows, which a sheet does not store.
func markGaps(g *grid.Grid) {
	for r := 1; r < len(g.Rows); r++ {
		g.Rows[r].AfterGap = g.Rows[r].Line() > g.Rows[r-1].Line()+1
	}
}

func noticeHidden(account *draft.Account) {
	account.Notice(message.New("The sheet has hidden rows or columns. They were read too."))
}

func noticeMerged(account *draft.Account, text string) {
	account.Notice(message.New(`The number "{1}" spans several cells. It was read in the first of them, and the others as empty.`, draft.Excerpt(text)))
}
