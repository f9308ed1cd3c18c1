package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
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

// read returns the matrix, and prints how it was read.
func (in *input) read(c *console) (*solver.Matrix, error) {
	data, err := c.readFile(in.File, format.MaxBytes)
	if err != nil {
		return nil, err
	}
	if bytes.Contains(data, []byte("#v")) {
		m, err := fromLink(string(data))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", displayName(in.File), err)
		}
		if m != nil {
			return m, nil
		}
	}
	reading, err := format.Parse(data, format.Options{
		From: orZero(in.From), Encoding: orZero(in.Encoding), Separator: orZero(in.Separator), Decimal: orZero(in.Decimal),
		HeaderRows: in.HeaderRows, LabelColumns: in.LabelColumns, Sheet: in.Sheet,
		Transpose: in.Transpose, DiagonalMissing: in.DiagonalMissing, Columns: in.Columns, Rows: in.Rows,
		ZerosMissing: in.ZerosMissing, Mirror: in.Mirror, AsWritten: in.AsWritten,
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", displayName(in.File), err)
	}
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
	return reading.Matrix, nil
}

// fromLink returns the matrix of a link. It returns nil and no error for other text.
func fromLink(text string) (*solver.Matrix, error) {
	l, err := link.Parse(text)
	switch {
	case err != nil && !looksLikeLink(text):
		return nil, nil
	case err != nil:
		return nil, err
	case l.Recipe != nil:
		return l.Recipe.Matrix()
	case l.Matrix == nil:
		return nil, errors.New("this link holds no matrix: use the one from Copy link, or a saved file")
	}
	return l.Matrix, nil
}

// looksLikeLink tells a damaged link from a table under a comment such as "#v1-draft".
// A link may be broken over lines, but has no cells.
func looksLikeLink(text string) bool {
	page, fragment, _ := strings.Cut(strings.TrimSpace(text), "#v")
	version, _, _ := strings.Cut(fragment, "-")
	if strings.Trim(version, "0123456789") != "" || strings.Contains(page, "\n") {
		return false
	}
	if strings.Contains(page, "://") && !strings.HasPrefix(page, "#") {
		return true
	}
	hasCells := func(line string) bool { return strings.ContainsAny(strings.Trim(line, " \r.,;"), " \t,;") }
	return !slices.ContainsFunc(strings.Split(page+fragment, "\n"), hasCells)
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
