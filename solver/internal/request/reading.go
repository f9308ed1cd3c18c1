// Package request holds what the command and the JavaScript library have in common: the flags
// that pose a problem, what they mean, and the wording of their errors and notices.
//
// A flag is a field. The command takes its name and its help from the field's name and tags,
// and the library takes the same name, in camel case, as an option.
package request

import (
	"errors"
	"fmt"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/points"
	"dsmw/solver/problem"
	"dsmw/solver/saved"
)

// A Notify takes a notice for the user.
type Notify = func(notice string)

// Reading overrules how an input is read.
type Reading struct {
	From            *string `group:"Reading" enum:"${formats}" placeholder:"FORMAT" help:"One of ${enum}. By default it is told from the content."`
	Encoding        *string `group:"Reading" enum:"${encodings}" placeholder:"NAME" help:"One of ${enum}."`
	Separator       *string `group:"Reading" enum:"tab,comma,semicolon,space,bar" placeholder:"NAME" help:"One of ${enum}."`
	Decimal         *string `group:"Reading" enum:"point,comma" placeholder:"MARK" help:"One of ${enum}."`
	HeaderRows      *int    `group:"Reading" placeholder:"N" help:"How many rows hold column labels."`
	LabelColumns    *int    `group:"Reading" placeholder:"N" help:"How many columns hold row labels."`
	Sheet           string  `group:"Reading" placeholder:"NAME" help:"A workbook's sheet, or one of a file's named matrices, by name or number."`
	Transpose       bool    `group:"Reading" help:"Swap rows and columns."`
	DiagonalMissing bool    `group:"Reading" help:"Treat the diagonal of a distance table as missing."`
	Columns         string  `group:"Reading" placeholder:"LIST" help:"Keep only these columns, such as 1-50,53."`
	Rows            string  `group:"Reading" placeholder:"LIST" help:"Keep only these rows."`
	ZerosMissing    bool    `group:"Reading" help:"Treat zeros as missing, which makes set cover of a table of zeros and ones."`
	Mirror          bool    `group:"Reading" help:"Give each entry of a triangle to the opposite direction too."`
	AsWritten       bool    `group:"Reading" help:"Keep totals, demands and the like as entries, and leave a triangle as it is."`

	Exponent    *float64 `group:"Points" placeholder:"A" help:"An entry is the site's opening cost plus the distance to this power. By default it is 2."`
	OpeningCost *float64 `group:"Points" placeholder:"C" help:"The opening cost of the sites that have none of their own. By default it is 0."`

	Marks `embed:""`
}

// Check refuses what is wrong whatever the input holds.
func (r *Reading) Check() error {
	if a := r.Exponent; a != nil && !(*a > 0 && *a <= points.MaxExponent) {
		return fmt.Errorf("--exponent must be above 0 and at most %d", points.MaxExponent)
	}
	if cost := OrZero(r.OpeningCost); !(cost >= 0 && cost <= solver.MaxValue) {
		return errors.New("--opening-cost must be a number from 0 up")
	}
	return nil
}

// OrZero returns the value of a flag that may not have been given.
func OrZero[T any](flag *T) (value T) {
	if flag != nil {
		value = *flag
	}
	return value
}

func (r *Reading) options() format.Options {
	return format.Options{
		From: OrZero(r.From), Encoding: OrZero(r.Encoding), Separator: OrZero(r.Separator), Decimal: OrZero(r.Decimal),
		HeaderRows: r.HeaderRows, LabelColumns: r.LabelColumns, Sheet: r.Sheet,
		Transpose: r.Transpose, DiagonalMissing: r.DiagonalMissing, Columns: r.Columns, Rows: r.Rows,
		ZerosMissing: r.ZerosMissing, Mirror: r.Mirror, AsWritten: r.AsWritten,
		Exponent: OrZero(r.Exponent), OpeningCost: r.OpeningCost, Marks: r.marks(),
	}
}

// Read returns the problem in a link, a saved file or any other form, with its matrix made. It tells how that was read.
func (r *Reading) Read(data []byte, notify Notify) (p problem.Problem, err error) {
	file, reading, err := saved.Open(data, r.options())
	if file == nil && err == nil {
		reading, err = format.Parse(data, r.options())
	}
	if err != nil {
		return p, withAdvice(err)
	}
	if reading != nil {
		tell(reading, notify)
	}
	if file == nil {
		return problem.Problem{Source: problem.Source{Matrix: reading.Matrix, Points: reading.Points}}, nil
	}
	p = file.Link.Problem()
	p.Recipe = nil // A link that is made of it holds the entries, for programs that cannot follow a recipe.
	if p.Matrix == nil {
		return p, errors.New("this link holds no matrix: use the one from Copy link, or a saved file")
	}
	if p.Points != nil {
		notify("the matrix is made of points, " + p.Points.Rule().Error())
	}
	return p, nil
}

func tell(reading *format.Reading, notify Notify) {
	var clauses []string
	for _, clause := range reading.Summary {
		clauses = append(clauses, clause.Error())
	}
	if len(clauses) > 1 { // The first is only the size.
		notify("read as " + strings.Join(clauses, ", "))
	}
	for _, notice := range reading.Notices {
		notify(notice.Error())
	}
	if reading.ZeroDiagonal {
		notify("see --diagonal-missing and --columns")
	}
	for _, cure := range reading.Cures {
		notify("see --" + string(cure))
	}
	if q := reading.Question; q != nil {
		notify(fmt.Sprintf("%s; it was read as with %s, but may need %s", q.Doubt, advice(q.Choices[:1]), advice(q.Choices[1:])))
	}
	for _, offer := range reading.Offers {
		notify("see " + flagsOf(offer))
	}
}
