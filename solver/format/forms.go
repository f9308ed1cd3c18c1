package format

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/charset"
	"dsmw/solver/format/internal/code"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/latex"
	"dsmw/solver/format/internal/model"
	"dsmw/solver/format/internal/records"
	"dsmw/solver/format/internal/setcover"
	"dsmw/solver/format/internal/workbook"
	"dsmw/solver/message"
)

// A form is one way to write a text.
type form struct {
	name  string                 // chooses it as [Options.From], if it is not empty
	sniff func(text string) bool // or nil, if it can only be chosen
	under []string               // the other choices that leave the sniff to decide
	read  func(text string) (*draft.Draft, error)
}

// forms lists them in the order in which they are tried. It is no variable, as that would keep every reader in the page's program.
func (p *parser) forms() []form {
	places, cells := []string{fromJSON, fromPoints}, []string{fromTable, fromLong, fromPoints}
	// In our JSON and LaTeX, a label may say anything.
	ofModel := func(looks func(string) bool) func(string) bool {
		return func(text string) bool {
			return !strings.HasPrefix(text, `{"`) && !strings.Contains(text, `\begin{tabular}`) && looks(text)
		}
	}
	isOpen := p.Used.Separator == ""
	return []form{
		{"", func(text string) bool { return records.LooksXML(text, "kml") }, places, p.readKML},
		{"", func(text string) bool { return records.LooksXML(text, "gpx") }, places, p.readGPX},
		{"", func(text string) bool { return !isOwnJSON(text) && code.LooksGeoJSON(text) }, places, p.readGeoJSON},
		{"", func(text string) bool { return refusalOf(text) != nil }, []string{fromJSON}, func(text string) (*draft.Draft, error) { return nil, refusalOf(text) }},
		{fromPACE, func(text string) bool { return setcover.Problem(text) != "" }, nil, p.setCoverReader(fromPACE)},
		{fromORLib, nil, nil, p.setCoverReader(fromORLib)},
		{fromRail, nil, nil, p.setCoverReader(fromRail)},
		{fromSteiner, nil, nil, p.setCoverReader(fromSteiner)},
		{fromTSPLIB, ofModel(model.LooksTSPLIB), []string{fromPoints}, p.readTSPLIB},
		{fromLINGO, ofModel(model.LooksLINGO), nil, p.modelReader(fromLINGO, model.ReadLINGO)},
		{fromAMPL, ofModel(model.LooksAMPL), nil, p.modelReader(fromAMPL, model.ReadAMPL)},
		{fromMiniZinc, ofModel(model.LooksMiniZinc), nil, p.modelReader(fromMiniZinc, model.ReadMiniZinc)},
		{fromGAMS, ofModel(model.LooksGAMS), nil, p.readGAMS},
		{fromLaTeX, func(text string) bool { return isOpen && !strings.HasPrefix(text, `{"`) && latex.Looks(text) }, cells, p.readLaTeX},
		{fromJSON, nil, nil, p.readCode},
		{fromCode, func(text string) bool { return isOpen && code.Looks(text) && !p.isTableOfPlaces(text) }, cells, p.readCode},
	}
}

// readText takes the form that the user chose, or else the first that the text looks like, or else a table.
func (p *parser) readText(text string) (*draft.Draft, error) {
	from := p.Used.From
	for _, f := range p.forms() {
		mayBe := f.sniff != nil && (from == "" || slices.Contains(f.under, from))
		if from != "" && from == f.name || mayBe && f.sniff(text) {
			return f.read(text)
		}
	}
	return p.readNumbersOrTable(text)
}

// readAnyForm turns the bytes into text, unless they are a workbook.
func (p *parser) readAnyForm(data []byte) (*draft.Draft, error) {
	switch {
	case workbook.LooksOlder(data):
		return nil, message.New("this is an .xls file, or a workbook with a password: save it as .xlsx without one, or as CSV")
	case workbook.Looks(data) || p.Used.From == fromXLSX || p.Used.From == fromODS:
		kml, err := workbook.Unpack(data, ".kml")
		if err != nil || kml == "" {
			return p.readWorkbook(workbook.Open(data))
		}
		data = []byte(kml)
	case charset.IsBinary(data):
		return nil, message.New("the file is neither text nor an .xlsx or .ods workbook")
	}
	var text string
	text, p.Used.Encoding = charset.Decode(data, p.Used.Encoding, &p.account)
	if p.Used.Encoding != charset.UTF8 {
		p.account.Say(message.New("encoding {1}", p.Used.Encoding))
	}
	if layout, rest, found := cutLayoutLine(text); found {
		p.source = text
		line, _, _ := strings.Cut(text, "\n")
		p.account.Remark(draft.SpanOf(0, len(line)), draft.Notation)
		return p.readDeclared(p.withoutAnswer(rest), layout)
	}
	hasMapRoot := records.LooksXML(text, "kml") || records.LooksXML(text, "gpx") // Their descriptions often hold tables.
	if p.Used.From == fromHTML || p.Used.Separator == "" && !hasMapRoot && workbook.LooksHTML(text) {
		return p.readWorkbook(workbook.OpenHTML(tidy(text)))
	}
	p.source = tidy(text)
	return p.readText(p.withoutAnswer(p.withoutRuleLine(p.source)))
}
