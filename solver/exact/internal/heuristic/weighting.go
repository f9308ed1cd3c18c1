package heuristic

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/buffer"
)

// A weighting is the state of the local search: a level for each column of a node, and a
// weight for each row. The levels of all the columns are numbered in one list, where each
// column's floor comes first. A level's own rows are those that it adds to the one below.
//
// A level's score is the weight of those of its own rows that are open, if the column
// stands below it. Otherwise it is the weight of those that no other column covers. So a
// move gains or loses the scores of the levels that it passes, and a score changes only
// when a row's count of covering columns passes between 0 and 1, or 1 and 2.
type weighting struct {
	node    *node.Node
	levels  []walkLevel
	scores  []int64 // by level
	columns []walkColumn
	rows    []walkRow
	// rowLevels lists, row by row, the levels that have the row as their own.
	rowLevels []int32

	open   []int32    // rows
	raised []lowering // one for each column above its floor
	total  node.Cost  // of the levels and the node's floors
	clock  int        // counts the steps
	work   int
}

// A walkLevel is a level in the list of a weighting.
type walkLevel struct {
	height node.Cost
	end    int32 // of the entries that it covers, in the node
	column int32
}

type walkColumn struct {
	floor, at, top int32 // levels
	place          int32 // in raised
	moved          int   // the clock at its last move
}

type walkRow struct {
	weight   int64
	from, to int32 // in rowLevels
	count    int32 // of the columns that cover it
	// owners is the XOR of the levels that cover it as their own, which names a sole one.
	owners int32
	place  int32 // in open
}

// The work of the local search, in entries scanned.
const (
	workPerList   = 8 // to start on a list
	workPerMove   = 4 // for each row that a move passes
	workPerLevel  = 3 // for each level that is compared
	loadingPasses = 5
	// longAgo is a time of the clock that is never recent.
	longAgo = -1 << 20
)

// load takes up a walk on a node. A level that the node lacks gives way to the next below.
func (w *weighting) load(n *node.Node, walk *Walk) {
	w.node = n
	w.total = n.FixedCost + n.Slack
	w.clock = 0
	w.work = loadingPasses * len(n.Entries)
	w.raised = w.raised[:0]
	w.listRows()
	w.listLevels()
	for i, row := range n.Rows {
		w.rows[i].weight = walk.weights[row.ID]
		w.openRow(int32(i))
	}
	for _, l := range walk.levels {
		if i := n.IndexOf(l.Col); i >= 0 {
			c := &w.columns[i]
			for c.at < c.top && w.levels[c.at+1].height <= l.Height-n.Columns[i].Floor {
				w.raise(c.at + 1)
			}
			c.moved = longAgo
		}
	}
}

// listRows makes room for each row in rowLevels, and leaves its list empty.
func (w *weighting) listRows() {
	w.open = w.open[:0]
	clear(buffer.Resize(&w.rows, len(w.node.Rows)))
	for _, e := range w.node.Entries {
		w.rows[e.Row].to++
	}
	var end int32
	for i, row := range w.rows {
		w.rows[i] = walkRow{from: end, to: end}
		end += row.to
	}
	buffer.Resize(&w.rowLevels, int(end))
}

// listLevels numbers the levels, fills the rows' lists, and puts each column at its floor.
func (w *weighting) listLevels() {
	w.levels = w.levels[:0]
	w.columns = w.columns[:0]
	for i, c := range w.node.Columns {
		floor := int32(len(w.levels))
		w.levels = append(w.levels, walkLevel{0, c.From, int32(i)})
		for k, e := range w.node.Column(c) {
			row := &w.rows[e.Row]
			w.rowLevels[row.to] = int32(len(w.levels))
			row.to++
			if e.Cost < node.Excluded {
				w.levels = append(w.levels, walkLevel{e.Cost, c.From + int32(k+1), int32(i)})
			}
		}
		w.columns = append(w.columns, walkColumn{floor: floor, at: floor, top: int32(len(w.levels) - 1), moved: longAgo})
	}
	clear(buffer.Resize(&w.scores, len(w.levels)))
}

// store keeps the levels and the weights for the walk's next task.
func (w *weighting) store(walk *Walk) {
	walk.levels = w.chosenLevels()
	for i, row := range w.node.Rows {
		walk.weights[row.ID] = w.rows[i].weight
	}
	w.node = nil
}

// chosenLevels returns the node's floors, and the levels of the columns above them.
func (w *weighting) chosenLevels() []node.Level {
	w.work += workPerMove * len(w.raised)
	levels := w.node.FloorLevels()
	for _, r := range w.raised {
		c := w.node.Columns[r.column]
		levels = append(levels, node.Level{Col: c.ID, Height: c.Floor + w.levels[w.columns[r.column].at].height})
	}
	return levels
}

// raise moves a column up to a level.
func (w *weighting) raise(to int32) {
	c := &w.columns[w.levels[to].column]
	if c.at == c.floor {
		c.place = int32(len(w.raised))
		w.raised = append(w.raised, lowering{column: w.levels[to].column})
	}
	for l := c.at + 1; l <= to; l++ {
		for _, e := range w.ownEntries(l) {
			row := &w.rows[e.Row]
			switch row.count {
			case 0:
				w.closeRow(row)
				w.scores[l] += row.weight
			case 1:
				w.changeLoss(row.owners, -row.weight)
			}
			row.count++
			row.owners ^= l
		}
	}
	w.arrive(c, to)
}

// lower moves a column down to a level.
func (w *weighting) lower(to int32) {
	c := &w.columns[w.levels[to].column]
	for l := c.at; l > to; l-- {
		for _, e := range w.ownEntries(l) {
			row := &w.rows[e.Row]
			row.count--
			row.owners ^= l
			switch row.count {
			case 0:
				w.openRow(e.Row)
				w.scores[l] -= row.weight
			case 1:
				w.changeLoss(row.owners, row.weight)
			}
		}
	}
	w.arrive(c, to)
	if to == c.floor {
		last := w.raised[len(w.raised)-1]
		w.raised[c.place] = last
		w.columns[last.column].place = c.place
		w.raised = w.raised[:len(w.raised)-1]
	}
}

func (w *weighting) arrive(c *walkColumn, at int32) {
	w.total += w.levels[at].height - w.levels[c.at].height
	c.at = at
	c.moved = w.clock
	w.raised[c.place].ratio = stale
}

func (w *weighting) ownEntries(l int32) []node.Entry {
	entries := w.node.Entries[w.levels[l-1].end:w.levels[l].end]
	w.work += workPerList + workPerMove*len(entries)
	return entries
}

func (w *weighting) openRow(i int32) {
	row := &w.rows[i]
	w.addToScores(row, row.weight)
	row.place = int32(len(w.open))
	w.open = append(w.open, i)
}

func (w *weighting) closeRow(row *walkRow) {
	w.addToScores(row, -row.weight)
	last := w.open[len(w.open)-1]
	w.open[row.place] = last
	w.rows[last].place = row.place
	w.open = w.open[:len(w.open)-1]
}

// weighOpenRows adds 1 to the weight of each.
func (w *weighting) weighOpenRows() {
	for _, i := range w.open {
		w.rows[i].weight++
		w.addToScores(&w.rows[i], 1)
	}
}

// addToScores changes the scores of all the levels that have a row as their own.
func (w *weighting) addToScores(row *walkRow, change int64) {
	levels := w.rowLevels[row.from:row.to]
	w.work += workPerList + len(levels)
	scores := w.scores
	for _, l := range levels {
		scores[l] += change
	}
}

// changeLoss changes the score of a level that its column has reached.
func (w *weighting) changeLoss(l int32, change int64) {
	w.scores[l] += change
	w.raised[w.columns[w.levels[l].column].place].ratio = stale
}
