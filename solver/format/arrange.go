package format

import (
	"math"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/triangle"
	"dsmw/solver/format/internal/unlike"
	"dsmw/solver/message"
)

// arrange turns a draft of any form into the matrix. It completes a triangle,
// leaves out what is no cost, applies the options, and says what is doubtful.
func (p *parser) arrange(d *draft.Draft) error {
	p.latest = d
	d, isMirrored, err := p.mirror(d)
	if err != nil {
		return err
	}
	rows, cols := &side{list: p.Used.Rows}, &side{list: p.Used.Columns}
	if !p.Used.AsWritten && p.Used.Parts == nil {
		rows.findings, cols.findings = unlike.Find(d)
		p.findDoubts(d, rows.findings, false)
		p.findDoubts(d, cols.findings, true)
	}
	if p.Used.Transpose {
		if err := p.dropDemands(d); err != nil {
			return err
		}
		d = d.Transposed()
		rows.findings, cols.findings = cols.findings, rows.findings
		p.account.Say(message.New("transposed"))
	}
	if err := refusePoints(d, rows, cols); err != nil {
		return err
	}
	d, diagonal, err := p.keep(d.Without(rows.leaveOutSure(), cols.leaveOutSure()), rows, cols)
	if err != nil {
		return err
	}
	if p.Used.Mirror && !isMirrored {
		d, isMirrored, err = p.mirror(d)
		if err != nil {
			return err
		}
		if !isMirrored {
			return message.New("the entries are no triangle, so there is nothing to mirror")
		}
		diagonal = diagonalOf(d)
	}
	if p.Used.ZerosMissing {
		d = p.withoutZeros(d)
	}
	p.latest, p.isTransposed = d, p.Used.Transpose
	if err := p.build(d); err != nil {
		return err
	}
	p.ledger = &ledger{source: p.source, claimed: d.Items, remarks: p.account.Remarks}
	if p.ledger.tell(&p.account) {
		p.offer(CureAsWritten)
	}
	if isSetCover := p.noticeTrivial(d, diagonal); !isSetCover && !p.Used.ZerosMissing {
		p.tellDoubts()
	}
	return nil
}

// mirror completes a triangle whose other half is blank, and any if the user asks.
func (p *parser) mirror(d *draft.Draft) (square *draft.Draft, isMirrored bool, err error) {
	isAsked := p.Used.Mirror
	if !isAsked && (!d.Blanks || p.Used.AsWritten) {
		return d, false, nil
	}
	t := triangle.Find(d)
	switch {
	case t == nil || !t.Sure && !isAsked:
		return d, false, nil
	case isAsked:
	case t.AddsDiagonal:
		p.account.Notice(message.New("The entries form a triangle with no zeros on its edge. It was read as distances between different places, and mirrored, with the diagonal missing."))
	default:
		p.account.Notice(message.New("The entries form a triangle. It was mirrored, as distances are the same both ways."))
	}
	if !isAsked {
		p.offer(CureAsWritten)
	}
	p.account.Say(message.New("mirrored"))
	square, err = t.Mirrored()
	return square, true, err
}

// refusePoints refuses a list of places: coordinates, with too little beside them to be a matrix.
func refusePoints(d *draft.Draft, rows, cols *side) error {
	for i, s := range []*side{rows, cols} {
		var names []string
		others := []int{len(d.Rows), d.Cols}[i]
		for _, f := range s.findings {
			if f.Sure || f.Reason == unlike.Odd {
				others--
			}
			if f.Sure && f.Reason == draft.Coordinates {
				names = append(names, f.Quote)
			}
		}
		if names != nil && others < 2 && s.list == "" {
			return message.New(`these are coordinates ({1}), not distances: give them as a table with a point to a row, and choose the form "points"`, draft.Quotes(names))
		}
	}
	return nil
}

func (p *parser) build(d *draft.Draft) error {
	if err := checkEntries(d); err != nil {
		return err
	}
	m, err := solver.NewSparse(d.Cols, d.Rows)
	if err != nil {
		return err
	}
	p.Matrix, err = m.WithLabels(cloneAll(d.RowLabels), cloneAll(d.ColLabels))
	if err != nil {
		return err
	}
	if missing := m.Rows()*m.Cols() - m.Entries(); missing == 1 {
		p.account.Say(message.New("1 missing entry"))
	} else if missing > 1 {
		p.account.Say(message.New("{1} missing entries", missing))
	}
	return p.giveDemands(d)
}

// offer names an option that would mend what a notice tells of.
func (p *parser) offer(cure Cure) {
	if !slices.Contains(p.Cures, cure) {
		p.Cures = append(p.Cures, cure)
	}
}

// cloneAll copies the labels, which would else keep the whole input in memory.
func cloneAll(labels []string) (clones []string) {
	for _, label := range labels {
		clones = append(clones, strings.Clone(label))
	}
	return clones
}

// checkEntries names the first cell that is no entry, or row that has none.
func checkEntries(d *draft.Draft) error {
	for r, row := range d.Rows {
		for _, cell := range row {
			if math.IsNaN(cell.Value) {
				fault := d.Explain(r, cell.Col)
				fault.Row, fault.Col = r+1, cell.Col+1
				return fault
			}
		}
		if len(row) == 0 {
			fault := &draft.Fault{Row: r + 1, Cause: message.New("nothing can cover row {1}: all its entries are missing", r+1)}
			if d.Lines != nil {
				fault.Line = d.Lines[r]
			}
			return fault
		}
	}
	return nil
}
