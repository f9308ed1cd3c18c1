package experiment

import (
	"fmt"

	"dsmw/solver/experiment"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

func columnHeads(l say.Language) []string {
	return []string{l.T("Size"), l.T("A is optimal"), l.T("Mean error"), l.T("Worst error"), l.T("Algorithm A"), l.T("Exact solver")}
}

// Figure gives each table a quarter of the box, with its chart under its numbers.
func (r results) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	const across, gap, mostShareOfNumbers, lineHeight = 2, 24, 0.48, 20
	f := draw.New(b)
	down := (len(r.tables) + across - 1) / across
	width := (b.W + gap) / across
	height := (b.H + gap/2) / float64(down)
	for i, table := range r.tables {
		cell := draw.Box{X: b.X + float64(i%across)*width, Y: b.Y + float64(i/across)*height, W: width - gap, H: height - gap/2}
		numbers, chart := cell, cell
		numbers.H = min(mostShareOfNumbers*cell.H, lineHeight*float64(1+len(table.Sizes)))
		chart.Y += numbers.H + gap/4
		chart.H -= numbers.H + gap/4
		drawNumbers(f, numbers, sc.Lang, table)
		f.Add(chartOf(sc.Lang, table).Figure(chart).Shapes...)
	}
	return f
}

func drawNumbers(f *draw.Figure, b draw.Box, l say.Language, table experiment.Table) {
	const largest = 14
	heads := columnHeads(l)
	heads[0] = l.T("Table {1}", table.Number)
	lines := [][]string{heads}
	for _, size := range table.Sizes {
		lines = append(lines, sizeLine(l, size))
	}
	width, height := b.W/float64(len(heads)), b.H/float64(len(lines))
	size := min(largest, 0.85*height)
	for _, head := range heads {
		size = min(size, draw.SizeToFit(" "+head, width)) // The space parts it from the head before.
	}
	for row, line := range lines {
		y := b.Y + (float64(row)+0.5)*height
		for col, text := range line {
			f.Text(b.X+float64(col+1)*width, y, size, "end", draw.Ink, text).Bold = row == 0
		}
	}
	f.Line(draw.Rule, 1, b.X, b.Y+height, b.X+b.W, b.Y+height)
}

func sizeLine(l say.Language, size experiment.Size) []string {
	name := fmt.Sprint(size.Rows, "×", size.Cols)
	if size.Trials == 0 {
		return []string{name}
	}
	optimal := fmt.Sprint(size.Optimal, "/", size.Trials)
	return []string{name, optimal, l.Percent(size.MeanError), l.Percent(size.WorstError), l.Duration(size.PaperSeconds), l.Duration(size.ExactSeconds)}
}
