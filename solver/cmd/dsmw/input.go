package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/points"
	"dsmw/solver/problem"
)

// input is a matrix file, with the flags that overrule how it is read.
type input struct {
	File string `arg:"" help:"A file that holds the matrix, or - for standard input. To read a link, save it in the file or pipe it in."`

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
}

// check refuses what is wrong whatever the file holds.
func (in *input) check() error {
	if a := in.Exponent; a != nil && !(*a > 0 && *a <= points.MaxExponent) {
		return fmt.Errorf("--exponent must be above 0 and at most %d", points.MaxExponent)
	}
	if cost := orZero(in.OpeningCost); !(cost >= 0 && cost <= solver.MaxValue) {
		return errors.New("--opening-cost must be a number from 0 up")
	}
	return nil
}

func inputChoices() kong.Vars {
	return kong.Vars{"formats": strings.Join(format.Formats(), ", "), "encodings": strings.Join(format.Encodings(), ", ")}
}

func orZero[T any](flag *T) (value T) {
	if flag != nil {
		value = *flag
	}
	return value
}

// read returns the problem in the file, with its matrix made.
func (in *input) read(c *console) (problem.Problem, error) {
	data, err := c.readFile(in.File, format.MaxBytes)
	if err != nil {
		return problem.Problem{}, err
	}
	p, err := c.parse(data, in.options())
	if err != nil {
		return p, fmt.Errorf("%s: %w", displayName(in.File), err)
	}
	return p, nil
}

func (in *input) options() format.Options {
	return format.Options{
		From: orZero(in.From), Encoding: orZero(in.Encoding), Separator: orZero(in.Separator), Decimal: orZero(in.Decimal),
		HeaderRows: in.HeaderRows, LabelColumns: in.LabelColumns, Sheet: in.Sheet,
		Transpose: in.Transpose, DiagonalMissing: in.DiagonalMissing, Columns: in.Columns, Rows: in.Rows,
		ZerosMissing: in.ZerosMissing, Mirror: in.Mirror, AsWritten: in.AsWritten,
		Exponent: orZero(in.Exponent), OpeningCost: in.OpeningCost,
	}
}

func (c *console) tell(reading *format.Reading) {
	var clauses []string
	for _, clause := range reading.Summary {
		clauses = append(clauses, clause.Error())
	}
	if len(clauses) > 1 { // the first is only the size
		c.notice("read as " + strings.Join(clauses, ", "))
	}
	for _, notice := range reading.Notices {
		c.notice(notice.Error())
	}
	if reading.ZeroDiagonal {
		c.notice("see --diagonal-missing and --columns")
	}
	for _, cure := range reading.Cures {
		c.notice("see --" + string(cure))
	}
}

func displayName(file string) string {
	if file == "-" {
		return "standard input"
	}
	return file
}

// readFile refuses what is past the limit, and does not read a file that says so.
func (c *console) readFile(name string, limit int64) ([]byte, error) {
	tooLarge := fmt.Errorf("%s is past the limit of %d MB", displayName(name), limit>>20)
	source := c.in
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Size() > limit {
			return nil, tooLarge
		}
		source = file
	}
	data, err := io.ReadAll(io.LimitReader(source, limit+1))
	if int64(len(data)) > limit {
		return nil, tooLarge
	}
	return data, err
}

func (c *console) notice(text string) { fmt.Fprintln(c.err, "notice:", printable(text)) }

// printable keeps a label's line breaks and escape codes away from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
