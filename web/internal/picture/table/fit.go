package table

import (
	"math"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A fit is how a matrix is shown in some room: whole, in one or more blocks of rows
// side by side, or else as a heat map beside a window of its numbers.
type fit struct {
	style
	blocks     int
	rows, cols int // of the whole matrix, or of the window

	isWindow           bool
	overview, numbers  draw.Box
	isOverviewAtTheTop bool
}

// A style is the measures of a table, in ems.
type style struct {
	isDense                 bool
	line, cell, label, edge float64
	longest                 float64 // of the names, which are cut there
	demand                  float64 // the label's part for the demands, in ems of a name; 0 if they are not shown
	badges                  int     // how many fit in the edge
}

// widths are those of a matrix's widest texts, in ems.
type widths struct{ entry, rowName, colName, demand float64 }

const (
	longestName = 8.5  // in ems
	nameSize    = 0.85 // as a share of an entry's size, in a table that is not dense
	roomySize   = 17   // A table whose type would be smaller is set densely.
	largestSize = 44
)

// widthsOf measures no more of a large matrix than its first rows and columns, and its largest entry.
func widthsOf(in *stage.Instance, l say.Language) widths {
	const mostRows, mostCols = 50, 200
	m := in.Problem.Matrix
	w := widths{entry: draw.Width(l.Entry(in.Top()), 1), rowName: draw.BoldWidth(m.RowName(m.Rows()-1), 1), colName: draw.BoldWidth(m.ColName(m.Cols()-1), 1)}
	for col := range min(m.Cols(), mostCols) {
		w.colName = max(w.colName, draw.BoldWidth(m.ColName(col), 1))
	}
	for row := range min(m.Rows(), mostRows) {
		w.rowName = max(w.rowName, draw.BoldWidth(m.RowName(row), 1))
		for col := range min(m.Cols(), mostRows) {
			w.entry = max(w.entry, draw.Width(l.Entry(m.At(row, col)), 1))
		}
	}
	if m.HasDemands() {
		const gap = 0.7
		w.demand = gap + max(widestDemand(m, l), draw.Width(l.T("Demand"), 1)-w.rowName)
	}
	return w.cutTo(longestName)
}

func widestDemand(m *solver.Matrix, l say.Language) (widest float64) {
	for row := range m.Rows() {
		widest = max(widest, draw.Width(l.Entry(m.Demand(row)), 1))
	}
	return widest
}

func (w widths) withoutDemands() widths {
	w.demand = 0
	return w
}

// price is the width that a row's price needs, which may have decimals.
func (w widths) price() float64 { return max(4.2, 1.12*w.entry+0.6) }

func (w widths) cutTo(longest float64) widths {
	return widths{w.entry, min(w.rowName, longest), min(w.colName, longest), w.demand}
}

func (w widths) style(isDense bool) style {
	const shortName = 1.8
	s, scale, padding := style{line: 1.8, badges: 2}, nameSize, 1.5
	if isDense {
		s, scale, padding = style{isDense: true, line: 1.06, badges: 2}, 1, 0.45
	}
	badge := scale*w.colName + 0.7
	if w.colName > shortName {
		s.badges = 1
	}
	s.cell = max(w.entry+padding, badge, 1.4)
	s.longest = max(w.rowName, w.colName)
	s.demand = w.demand
	s.label = scale*(w.rowName+w.demand) + 0.9
	s.edge = max(w.price(), float64(s.badges)*(badge+0.15)+0.8)
	if s.badges == 1 {
		s.edge += 1.5 // That is for "+2".
	}
	return s
}

func (s style) wide(cols int) float64 { return s.label + float64(cols)*s.cell + s.edge }

func (s style) tall(rows int) float64 { return float64(rows+1) * s.line }

func (f fit) rowsInBlock() int { return (f.rows + f.blocks - 1) / f.blocks }

// block returns the room of one.
func (f fit) block(number int) draw.Box {
	b := f.numbers
	b.W /= float64(f.blocks)
	b.X += float64(number) * b.W
	return b
}

// size returns that of an entry's type.
func (f fit) size() float64 {
	const slack = 0.985
	b := f.block(0)
	return min(largestSize, slack*b.W/f.wide(f.cols), slack*b.H/f.tall(f.rowsInBlock()))
}

// loosened gives the rows and the columns some of the room that is to spare.
func (f fit) loosened() fit {
	const tallest, mostPadding, slack = 3, 1.3, 0.97
	size := f.size()
	f.line = max(f.line, min(tallest, slack*f.numbers.H/size/float64(f.rowsInBlock()+1)))
	f.cell += max(0, min(mostPadding, (slack*f.block(0).W/size-f.wide(f.cols))/float64(f.cols)))
	return f
}

func (p *picture) fit(room draw.Box) fit {
	in := p.shell.Instance()
	if p.measured != in.Matrix {
		p.measured = in.Matrix
		p.widths = widthsOf(in, p.shell.Frame().Language())
	}
	if in.Large() {
		return p.windowFit(room)
	}
	// The demands go, and then the names are cut, before the table gives way to a heat map.
	bare := p.widths.withoutDemands()
	for _, w := range []widths{p.widths, bare, bare.cutTo(5.5), bare.cutTo(3.5)} {
		if whole := p.wholeFit(room, w); whole.size() >= draw.SmallestType {
			return whole
		}
	}
	return p.windowFit(room)
}

// wholeFit breaks the rows into blocks only if that makes the type much larger.
func (p *picture) wholeFit(room draw.Box, w widths) fit {
	const mostBlocks, worthwhile = 3, 1.12
	m := p.shell.Instance().Matrix
	best := fit{style: w.style(false), blocks: 1, rows: m.Rows(), cols: m.Cols(), numbers: room}
	if best.size() >= roomySize {
		return best.loosened()
	}
	best.style = w.style(true)
	for blocks := 2; blocks <= mostBlocks && best.size() < roomySize; blocks++ {
		next := best
		next.blocks = blocks
		if next.size() > worthwhile*best.size() {
			best = next
		}
	}
	return best.loosened()
}

func (p *picture) windowFit(room draw.Box) fit {
	const gap, mapShare, fewRows = 14, 0.52, 8
	m := p.shell.Instance().Matrix
	f := fit{style: p.widths.style(true), blocks: 1, isWindow: true, overview: room, numbers: room}
	f.isOverviewAtTheTop = room.W < 1.4*room.H || m.Rows() <= fewRows
	if f.isOverviewAtTheTop {
		f.overview.H *= mapShare
		f.numbers.Y = f.overview.Bottom() + gap/2
		f.numbers.H = room.Bottom() - f.numbers.Y
	} else {
		f.overview.W *= mapShare
		f.numbers.X = f.overview.Right() + gap
		f.numbers.W = room.Right() - f.numbers.X
	}
	const wantedColumns, leastColumns = 6, 3
	if f.wide(leastColumns)*draw.SmallestType > f.numbers.W {
		f.style = p.widths.withoutDemands().style(true)
	}
	f.line = 1.6
	size := max(draw.SmallestType+0.5, min(18, f.numbers.W/f.wide(wantedColumns)))
	if f.wide(leastColumns)*size > f.numbers.W { // The names are too long to stand at the edge too.
		f.edge, f.badges = p.widths.price(), 0
	}
	f.rows = min(m.Rows(), max(1, int(f.numbers.H/size/f.line)-1))
	f.cols = min(m.Cols(), max(1, int(math.Floor((f.numbers.W/size-f.wide(0))/f.cell))))
	return f
}
