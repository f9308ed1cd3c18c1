package delimited

import "slices"

// A layout is the columns of a block: the bands of characters that its cells occupy.
type layout struct {
	columnAt []int // for each character of a line, or -1 between columns
	count    int
	headings []word // one for each column, or nil
}

// measure finds the columns. A heading widens the column that it overlaps, and
// one that overlaps none is left to setHeadings.
func (b block) measure(headings []word) (l layout) {
	var used []bool
	occupy := func(w word) {
		for len(used) < w.end {
			used = append(used, false)
		}
		for i := w.start; i < w.end; i++ {
			used[i] = true
		}
	}
	for _, row := range b.rows {
		for _, cell := range b.cellsOf(row) {
			occupy(cell)
		}
	}
	for _, w := range b.groupHeadings(headings, used) {
		occupy(w)
		l.headings = append(l.headings, w)
	}
	for i, isUsed := range used {
		if isUsed && (i == 0 || !used[i-1]) {
			l.count++
		}
		l.columnAt = append(l.columnAt, -1)
		if isUsed {
			l.columnAt[i] = l.count - 1
		}
	}
	return l
}

// groupHeadings joins a word that has nothing under it to the neighbour that it
// touches, unless it names a row: then its column is only empty.
func (b block) groupHeadings(words []word, used []bool) (headings []word) {
	names := map[string]bool{}
	for _, row := range b.rows {
		names[row.Text(0)] = true
	}
	standsAlone := func(w word) bool {
		return names[w.text] || slices.Contains(used[min(w.start, len(used)):min(w.end, len(used))], true)
	}
	columnGoesOn := func(w word) bool { return w.end < len(used) && used[w.end] }
	isLeftAligned := func(w word) bool { return w.start < len(used) && used[w.start] && (w.start == 0 || !used[w.start-1]) }
	first, hasColumn := 0, false
	for i, w := range words {
		hasColumn = hasColumn || standsAlone(w)
		isLast := i+1 == len(words) || !w.touches(words[i+1])
		if !isLast && (!hasColumn || columnGoesOn(w) || !standsAlone(words[i+1]) && isLeftAligned(words[first])) {
			continue
		}
		headings = append(headings, join(words[first:i+1]))
		first, hasColumn = i+1, false
	}
	return headings
}

// firstBlank returns the line of the first blank, if the block is aligned: no two
// cells of a row share a column, and the blanks are not those of careless typing.
func (b block) firstBlank(l layout) (line int, isAligned bool) {
	cellsIn := make([]int, l.count)
	isPadded, hasInnerBlank := false, false
	for r, row := range b.rows {
		previous := word{end: -1}
		previousCol := -1
		for _, cell := range b.cellsOf(row) {
			col := l.columnAt[cell.start]
			if col == previousCol {
				return 0, false
			}
			isCorner := r == 0 && col == 1 && previousCol < 0 && b.heading == nil
			hasInnerBlank = hasInnerBlank || col > previousCol+1 && !isCorner
			isPadded = isPadded || cell.start > previous.end+1
			cellsIn[col]++
			previous, previousCol = cell, col
		}
		if line == 0 && row.Len() < l.count && row.Tally().Entries() > 0 && (r > 0 || b.heading != nil || hasInnerBlank) {
			line = row.Line()
		}
	}
	if b.heading == nil {
		return line, line > 0 && hasInnerBlank && len(b.rows) > 2 && slices.Min(cellsIn) > 1
	}
	isPartlyFilled := func(cells int) bool { return cells > 0 && cells < len(b.rows) }
	return line, line > 0 && isPadded && slices.ContainsFunc(cellsIn, isPartlyFilled)
}

// setHeadings gives each column its heading, and fails unless all have one but
// that of the labels.
func (b block) setHeadings(l *layout) bool {
	if b.heading == nil {
		return true
	}
	byColumn := make([]word, l.count)
	for _, w := range l.headings {
		col := l.columnAt[w.start]
		if byColumn[col].text != "" {
			return false
		}
		byColumn[col] = w
	}
	l.headings = byColumn
	return !slices.ContainsFunc(byColumn[1:], func(w word) bool { return w.text == "" })
}
