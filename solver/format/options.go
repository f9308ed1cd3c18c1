package format

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/charset"
	"dsmw/solver/format/internal/workbook"
	"dsmw/solver/message"
)

// Options overrule what [Parse] detects. The zero value detects everything.
type Options struct {
	// From is one of [Formats].
	From string `json:"from,omitempty"`
	// Encoding is one of [Encodings].
	Encoding string `json:"encoding,omitempty"`
	// Separator is "tab", "comma", "semicolon", "space" or "bar".
	Separator string `json:"separator,omitempty"`
	// Decimal is "point" or "comma".
	Decimal string `json:"decimal,omitempty"`
	// HeaderRows and LabelColumns count the rows and columns of labels, in the
	// table as it is written. Titles and comments do not count.
	HeaderRows   *int `json:"headerRows,omitempty"`
	LabelColumns *int `json:"labelColumns,omitempty"`
	// Sheet is the name of a workbook's sheet, or its number from 1. It also
	// chooses among the named matrices of a text, such as durations and distances.
	Sheet string `json:"sheet,omitempty"`
	// Transpose swaps rows and columns.
	Transpose bool `json:"transpose,omitempty"`
	// DiagonalMissing drops each entry that joins a place to itself.
	DiagonalMissing bool `json:"diagonalMissing,omitempty"`
	// Columns lists the columns to keep, after any transposing, by number from 1
	// or by label: "1-50,53".
	Columns string `json:"columns,omitempty"`
	// Rows lists the rows to keep, in the same way.
	Rows string `json:"rows,omitempty"`
	// AsWritten keeps the totals, demands and the like that would be left out,
	// and leaves a triangle as it is.
	AsWritten bool `json:"asWritten,omitempty"`
	// Mirror gives each entry of a triangle to the opposite direction too.
	Mirror bool `json:"mirror,omitempty"`
	// ZerosMissing drops the zeros, which makes set cover of a table of zeros and
	// ones. A first or last row of other numbers then gives the columns' costs.
	ZerosMissing bool `json:"zerosMissing,omitempty"`
	// Exponent is the power to which the distances between points are raised. 0 means the file's own, or else 2.
	Exponent float64 `json:"exponent,omitempty"`
	// OpeningCost is that of the sites that have none of their own. Nil means the file's own, or else 0.
	OpeningCost *float64 `json:"openingCost,omitempty"`
	// Parts says what each row and column is, in place of HeaderRows, LabelColumns and all that is detected.
	// It exists for the page; other programs rarely need it.
	Parts *Parts `json:"parts,omitempty"`
	// Marks say what some rows and columns are, and leave the others to be detected.
	Marks *Marks `json:"marks,omitempty"`
}

// A Cure is an option that a notice suggests. Its value is the command's flag.
type Cure string

// The cures.
const (
	CureAsWritten    Cure = "as-written"
	CureMirror       Cure = "mirror"
	CureZerosMissing Cure = "zeros-missing"
	CurePoints       Cure = "from points"
	CureOpeningCost  Cure = "opening-cost"
)

const (
	fromTable    = "table"
	fromLong     = "long"
	fromCode     = "code"
	fromLaTeX    = "latex"
	fromJSON     = "json"
	fromXLSX     = workbook.XLSX
	fromODS      = workbook.ODS
	fromHTML     = workbook.HTML
	fromORLib    = "orlib"
	fromRail     = "rail"
	fromSteiner  = "steiner"
	fromPACE     = "pace"
	fromTSPLIB   = "tsplib"
	fromAMPL     = "ampl"
	fromMiniZinc = "minizinc"
	fromLINGO    = "lingo"
	fromGAMS     = "gams"
	fromPoints   = "points"
)

// Formats returns the values of [Options.From].
func Formats() []string {
	return []string{
		fromTable, fromLong, fromCode, fromLaTeX, fromJSON, fromXLSX, fromORLib,
		fromRail, fromSteiner, fromPACE, fromTSPLIB, fromAMPL, fromMiniZinc, fromLINGO, fromGAMS,
		fromPoints, fromODS, fromHTML,
	}
}

// Encodings returns the values of [Options.Encoding].
func Encodings() []string { return charset.Names() }

var separators = map[string]byte{"tab": '\t', "comma": ',', "semicolon": ';', "space": ' ', "bar": '|'}

func (o Options) check() error {
	for _, option := range []struct {
		value   string
		allowed []string
	}{
		{o.From, Formats()},
		{o.Encoding, Encodings()},
		{o.Separator, []string{"tab", "comma", "semicolon", "space", "bar"}},
		{o.Decimal, []string{"point", "comma"}},
	} {
		if option.value != "" && !slices.Contains(option.allowed, option.value) {
			return message.New(`"{1}" is not one of: {2}`, option.value, strings.Join(option.allowed, ", "))
		}
	}
	if !o.hasKnownParts() {
		return message.New("a row or a column is given a part that it cannot have")
	}
	for _, count := range []*int{o.HeaderRows, o.LabelColumns} {
		if count != nil && *count < 0 {
			return message.New("the number of header rows or label columns cannot be negative")
		}
	}
	return nil
}
