package input

import (
	"cmp"
	"strconv"
	"strings"

	"dsmw/solver/format"
)

// These are offered like the reader's own cures.
const (
	diagonalCure = "diagonal" // where the diagonal is all zeros
	tableCure    = "table"    // for what was read as points
	unmarkCure   = "unmark"   // for parts that the user gave
)

const pointsForm = "points"

// withForm keeps what the form does not hold. The parts of the rows and columns last unless it has cut them anew.
func withForm(old format.Options, fields map[string]string) format.Options {
	o := optionsOf(fields)
	if o.From == old.From {
		o.Exponent, o.OpeningCost = old.Exponent, old.OpeningCost
	}
	hasSameCells := o.From == old.From && o.Separator == old.Separator && o.Sheet == old.Sheet
	if hasSameCells {
		o.Marks = old.Marks
	}
	if hasSameCells && o.HeaderRows == nil && o.LabelColumns == nil && o.Rows+o.Columns == "" {
		o.Parts = old.Parts
	}
	return o
}

// optionsOf reads the form in which the user overrules what the reader detected.
func optionsOf(fields map[string]string) format.Options {
	count := func(name string) *int {
		if n, err := strconv.Atoi(fields[name]); err == nil {
			return &n
		}
		return nil
	}
	isTicked := func(name string) bool { return fields[name] != "" }
	return format.Options{
		From:            fields["from"],
		Encoding:        fields["encoding"],
		Separator:       fields["separator"],
		Decimal:         fields["decimal"],
		HeaderRows:      count("header-rows"),
		LabelColumns:    count("label-columns"),
		Sheet:           fields["sheet"],
		Rows:            strings.TrimSpace(fields["kept-rows"]),
		Columns:         strings.TrimSpace(fields["columns"]),
		Transpose:       isTicked("transpose"),
		DiagonalMissing: isTicked(diagonalCure),
		AsWritten:       isTicked(string(format.CureAsWritten)),
		Mirror:          isTicked(string(format.CureMirror)),
		ZerosMissing:    isTicked(string(format.CureZerosMissing)),
	}
}

// cured adds the option that a notice suggested.
func (in *Input) cured(cure string) format.Options {
	options := in.doc.Text().Options
	sameCells := format.Options{Encoding: options.Encoding, Separator: options.Separator, Decimal: options.Decimal, Sheet: options.Sheet}
	switch format.Cure(cure) {
	case format.CurePoints:
		options = sameCells
		options.From = pointsForm
	case tableCure:
		options = sameCells
		options.From = "table"
		options.AsWritten = true
	case unmarkCure:
		options.Parts, options.Marks = nil, nil
	case format.CureOpeningCost:
		cost, _ := in.doc.Instance().CostToTry()
		options.OpeningCost = &cost
	case diagonalCure:
		options.DiagonalMissing = true
	case format.CureAsWritten:
		options.AsWritten = true
	case format.CureMirror:
		options.Mirror = true
	case format.CureZerosMissing:
		options.ZerosMissing = true
	}
	return options
}

// choices returns the readings that are on offer: those of a refusal, or else those that would mend a notice.
func (in *Input) choices() []format.Choice {
	switch refusal, reading := in.doc.Refusal, in.doc.Instance().Reading; {
	case refusal != nil && refusal.Question != nil:
		return refusal.Question.Choices
	case refusal == nil && reading != nil:
		return reading.Offers
	}
	return nil
}

func (in *Input) choose(place int) {
	if choices := in.choices(); place >= 0 && place < len(choices) {
		options := in.doc.Text().Options
		options.From = cmp.Or(choices[place].From, options.From)
		options.Marks = options.Marks.With(choices[place].Marks)
		in.reread(options)
	}
}
