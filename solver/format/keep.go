package format

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/unlike"
	"dsmw/solver/message"
)

// A side is what is known of the rows of a draft, or of its columns.
type side struct {
	list     string // of those to keep, or ""
	findings []unlike.Finding
}

// leaveOutSure returns the lines that are surely no costs. A list overrules that, and counts every line.
func (s *side) leaveOutSure() map[int]*draft.Omission {
	omitted := map[int]*draft.Omission{}
	for _, f := range s.findings {
		if f.Sure && s.list == "" {
			omitted[f.Index] = &f.Omission
		}
	}
	return omitted
}

// leaveOutUnlisted returns the lines that the list lacks, or the item of the list that names none.
func (s *side) leaveOutUnlisted(count int, labels []string) (omitted map[int]*draft.Omission, unknown string) {
	if s.list == "" {
		return nil, ""
	}
	isListed := make([]bool, count)
	for item := range strings.SplitSeq(s.list, ",") {
		item = strings.TrimSpace(item)
		if item == "" {
			continue
		}
		first, last, found := findRange(item, count, labels)
		if !found {
			return nil, item
		}
		for line := first; line <= last; line++ {
			isListed[line] = true
		}
	}
	omitted = map[int]*draft.Omission{}
	asked := &draft.Omission{Reason: draft.Asked}
	for line, listed := range isListed {
		if !listed {
			omitted[line] = asked
		}
	}
	return omitted, ""
}

// keep drops the diagonal and the unlisted rows and columns, as the options say.
// It returns the column of each remaining row's own place, or None.
func (p *parser) keep(d *draft.Draft, rows, cols *side) (kept *draft.Draft, diagonal []int, err error) {
	if p.Used.Marks != nil { // This reading only finds the parts. The lists count what the marks leave, in the next.
		rows, cols = &side{}, &side{}
	}
	whole := diagonalOf(d)
	if p.Used.DiagonalMissing {
		d = d.WithoutEntries(func(row int, cell solver.Cell) bool { return cell.Col == whole[row] })
		p.account.Say(message.New("diagonal missing"))
	}
	omittedCols, unknown := cols.leaveOutUnlisted(d.Cols, d.ColLabels)
	if unknown != "" {
		return nil, nil, message.New(`there is no column "{1}": give labels, or numbers from 1 to {2}`, draft.Excerpt(unknown), d.Cols)
	}
	omittedRows, unknown := rows.leaveOutUnlisted(len(d.Rows), d.RowLabels)
	if unknown != "" {
		return nil, nil, message.New(`there is no row "{1}": give labels, or numbers from 1 to {2}`, draft.Excerpt(unknown), len(d.Rows))
	}
	if rows.list != "" {
		p.account.Say(message.New("{1} of {2} rows kept", len(d.Rows)-len(omittedRows), len(d.Rows)))
	}
	if cols.list != "" {
		p.account.Say(message.New("{1} of {2} columns kept", d.Cols-len(omittedCols), d.Cols))
	}
	p.doubts = slices.DeleteFunc(p.doubts, func(d doubt) bool {
		return map[bool]map[int]*draft.Omission{false: omittedRows, true: omittedCols}[d.isColumn != p.Used.Transpose][d.Index] != nil
	})
	_, colPlace := draft.Remaining(d.Cols, omittedCols)
	for row, col := range whole {
		if col != draft.None {
			col = colPlace[col]
		}
		if omittedRows[row] == nil {
			diagonal = append(diagonal, col)
		}
	}
	return d.Without(omittedRows, omittedCols), diagonal, nil
}

// findRange reads one line, or a range such as "1-50". A label may have a dash of its own.
func findRange(item string, count int, labels []string) (first, last int, found bool) {
	if line := findLine(item, count, labels); line >= 0 {
		return line, line, true
	}
	item = strings.ReplaceAll(item, "–", "-")
	for i, r := range item {
		if r != '-' {
			continue
		}
		first, last = findLine(item[:i], count, labels), findLine(item[i+1:], count, labels)
		if first >= 0 && last >= first {
			return first, last, true
		}
	}
	return 0, 0, false
}

// findLine takes a number for a place before it takes it for a label.
func findLine(name string, count int, labels []string) int {
	name = strings.TrimSpace(name)
	if place, err := strconv.Atoi(name); err == nil && place >= 1 && place <= count {
		return place - 1
	}
	if line := slices.Index(labels, name); line >= 0 {
		return line
	}
	return slices.IndexFunc(labels, func(label string) bool { return strings.EqualFold(label, name) })
}
