package format

import (
	"io"
	"math"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/charset"
	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/format/internal/workbook"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// MaxBytes is the size of the largest input.
const MaxBytes = 128 << 20

// A Reading is a matrix, and an account of how it was read.
type Reading struct {
	Matrix *solver.Matrix `json:"-"`
	// Used holds the options, with what was detected filled in. They give the
	// same matrix again.
	Used Options `json:"used"`
	// Summary holds clauses to join with ", ". The first gives the shape.
	Summary []message.Message `json:"summary"`
	// Notices are sentences about assumptions and other plausible readings.
	Notices []message.Message `json:"notices,omitempty"`
	// Sheets names the sheets of a workbook, or the matrices of a text that has several.
	Sheets []string `json:"sheets,omitempty"`
	// ZeroDiagonal marks a distance table whose optimum is 0. A notice says why.
	ZeroDiagonal bool `json:"zeroDiagonal,omitempty"`
	// Cures are the other options that the notices suggest.
	Cures []Cure `json:"cures,omitempty"`
	// Points are what the matrix was made from, if the input is a list of them.
	Points *points.Map `json:"-"`
	// Question is there if the user should be asked whether this reading is the one that is meant.
	Question *Question `json:"question,omitempty"`
	// Offers would mend what the notices tell of.
	Offers []Choice `json:"offers,omitempty"`
}

// Read reads a matrix in any form. It drops the notices that [Parse] gives.
func Read(r io.Reader) (*solver.Matrix, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err != nil {
		return nil, err
	}
	reading, err := Parse(data, Options{})
	if err != nil {
		return nil, err
	}
	return reading.Matrix, nil
}

// Parse reads a matrix, and says how. Every error is an [*Error].
func Parse(data []byte, options Options) (*Reading, error) {
	p, err := run(data, options)
	if err != nil {
		return nil, p.placed(err)
	}
	return p.reading(), nil
}

// reading returns a copy, so that the parser can let go of the input.
func (p *parser) reading() *Reading {
	reading := p.Reading
	reading.Summary = append([]message.Message{shape(p.Matrix)}, p.account.Summary...)
	reading.Notices = p.account.Notices
	return &reading
}

// run returns the parser as far as it came, even with an error.
func run(data []byte, options Options) (*parser, error) {
	p := newParser(options)
	err := p.parse(data)
	if options.Marks != nil && p.cells != nil && !p.cells.ofPoints {
		p, err = readMarked(data, options, p)
	} else if options.Marks != nil && p.cells == nil && err == nil {
		err = message.New("this form has no rows and columns to mark")
	}
	if p.account.Choices != nil {
		p.Sheets, p.Used.Sheet = p.account.Choices, p.account.Chosen
	}
	return p, err
}

func newParser(options Options) *parser {
	return &parser{Reading: Reading{Used: options}, account: draft.Account{Chosen: options.Sheet}}
}

// A parser fills in a Reading. An option in Used is the caller's until the step
// that detects it.
type parser struct {
	Reading
	account draft.Account
	source  string // the text that spans refer to
	ledger  *ledger

	cells        *inputCells  // if the form has any
	latest       *draft.Draft // the last that was made of them
	isTransposed bool         // latest is
	mayBePoints  bool
	crs          string // of the rule line
	doubts       []doubt
	reasons      map[draft.Place]*draft.Omission // for which an earlier reading left cells out
}

func (p *parser) parse(data []byte) error {
	if err := p.Used.check(); err != nil {
		return err
	}
	data, wasPacked, err := unpacked(data)
	if err != nil {
		return err
	}
	if len(data) > MaxBytes {
		return message.New("the input is past the limit of {1} MB", MaxBytes>>20)
	}
	if wasPacked {
		p.account.Say(message.New("unpacked from gzip"))
	}
	d, err := p.readAnyForm(data)
	if err != nil {
		return err
	}
	if p.Points != nil {
		return p.plot(d)
	}
	if err := p.arrange(d); err != nil {
		return err
	}
	p.offerPoints()
	p.offerDemands()
	return nil
}

func shape(m *solver.Matrix) message.Message {
	switch {
	case m.Rows() == 1 && m.Cols() == 1:
		return message.New("1 row × 1 column")
	case m.Rows() == 1:
		return message.New("1 row × {1} columns", m.Cols())
	case m.Cols() == 1:
		return message.New("{1} rows × 1 column", m.Rows())
	}
	return message.New("{1} rows × {2} columns", m.Rows(), m.Cols())
}

// Decode returns a file as text, to show it. The encoding is one of [Encodings],
// or empty to detect it. It returns false for a workbook or another binary file.
// It exists for the page; other programs rarely need it.
func Decode(data []byte, encoding string) (text string, ok bool) {
	if workbook.Looks(data) || workbook.LooksOlder(data) || isGzip(data) || charset.IsBinary(data) || (Options{Encoding: encoding}).check() != nil {
		return "", false
	}
	text, _ = charset.Decode(data, encoding, &draft.Account{})
	return text, true
}

// ParseValue reads one entry as it is typed. A single point or comma is decimal.
// Nothing, or a mark such as "-", is [solver.Missing]. Errors are of type
// [message.Message].
// It exists for the page; other programs rarely need it.
func ParseValue(text string) (float64, error) { return ParseCell(text, "") }

// ParseCell is [ParseValue] for a cell of a table that has a decimal mark, as in [Options.Decimal].
// That decides what "1,234" is. A number that only the other mark fits is read with that.
// It exists for the page; other programs rarely need it.
func ParseCell(text, decimal string) (float64, error) {
	text = number.Trim(text)
	if number.Classify(text) <= number.Missing {
		return solver.Missing(), nil
	}
	mark := markFor(text, decimal)
	value := number.Value(text, mark, 0)
	if math.IsNaN(value) {
		return 0, number.Explain(text, mark)
	}
	return value, nil
}

// ParseCoordinate reads an "x", a "y", a "latitude" or a "longitude" as it is in a cell, with a decimal mark as in [ParseCell].
// It exists for the page; other programs rarely need it.
func ParseCoordinate(text string, axis Part, decimal string) (float64, error) {
	value, cause := coordinate.Parse(text, draft.Part(axis), markFor(text, decimal), 1)
	if cause.Template != "" {
		return 0, cause
	}
	return value, nil
}

func markFor(text, decimal string) number.Mark {
	prefersComma := decimal == "comma" || decimal == "" && strings.Contains(text, ",")
	if point, comma, _ := number.Fits(text); comma && (!point || prefersComma) {
		return number.Comma
	}
	return number.Point
}
