package experiment

import (
	"fmt"
	"strings"

	"dsmw/solver/experiment"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

const textSize, numberSize = 16, 15

// Figure gives each table a column: its rates, what the paper says, the verdict, and its sizes.
func (r results) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	const gap = 28
	f, l := draw.New(b), sc.Lang
	width := (b.W + gap) / float64(len(r.tables))
	for i, table := range r.tables {
		rest := draw.Box{X: b.X + float64(i)*width, Y: b.Y, W: width - gap, H: b.H}
		take := func(height float64) draw.Box {
			part := draw.Box{X: rest.X, Y: rest.Y, W: rest.W, H: height}
			rest.Y += height
			rest.H -= height
			return part
		}
		heading := take(36)
		f.Text(heading.X, heading.MidY(), 22, "start", draw.Ink, l.T("Table {1}", table.Number)).Bold = true
		f.Text(heading.Right(), heading.MidY(), numberSize, "end", draw.SoftInk, sizesOf(table))
		for _, bar := range barsOf(l, table) {
			drawBar(f, take(28), l, bar)
		}
		gist, reason := r.verdict(l, table)
		drawLines(f, take(114), draw.Ink, gist, reason)
		drawLines(f, take(106), draw.SoftInk, "", l.Message(table.Published().Summary))
		drawSizes(f, rest, l, table)
	}
	return f
}

func drawBar(f *draw.Figure, b draw.Box, l say.Language, bar bar) {
	const nameWidth, valueWidth, thickness = 90, 60, 16
	f.Text(b.X, b.MidY(), textSize, "start", draw.SoftInk, bar.name)
	f.Text(b.Right(), b.MidY(), textSize, "end", draw.Ink, bar.percent(l)).Bold = true
	track := draw.Box{X: b.X + nameWidth, Y: b.MidY() - thickness/2, W: b.W - nameWidth - valueWidth, H: thickness}
	f.Fill(track, draw.Rule)
	track.W *= bar.share()
	f.Fill(track, draw.Pick(bar.colour))
}

// drawLines sets a text flush left, under a bold line if there is one.
func drawLines(f *draw.Figure, b draw.Box, paint draw.Paint, bold, text string) {
	const leading = 1.3 * textSize
	y := b.Y + leading
	if bold != "" {
		f.Text(b.X, y, textSize, "start", paint, bold).Bold = true
		y += leading
	}
	for _, line := range linesOf(text, b.W) {
		f.Text(b.X, y, textSize, "start", paint, line)
		y += leading
	}
}

func linesOf(text string, width float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		last := len(lines) - 1
		if last >= 0 && draw.Width(lines[last]+" "+word, textSize) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// drawSizes has room for two measures, and takes those that the paper reports.
func drawSizes(f *draw.Figure, b draw.Box, l say.Language, table experiment.Table) {
	const lineHeight, headSize, lastWidth = 21, 14, 108
	line := func(row int, size float64, paint draw.Paint, name, first, second string) {
		y := b.Y + (float64(row)+0.5)*lineHeight
		f.Text(b.X, y, size, "start", paint, name)
		f.Text(b.Right()-lastWidth, y, size, "end", paint, first)
		f.Text(b.Right(), y, size, "end", paint, second)
	}
	isTimed := table.Number == largeTable
	if isTimed {
		line(0, headSize, draw.SoftInk, l.T("Size"), l.T("Algorithm A"), l.T("Exact solver"))
	} else {
		line(0, headSize, draw.SoftInk, l.T("Size"), l.T("A is optimal"), l.T("Worst error"))
	}
	f.Line(draw.Rule, 1, b.X, b.Y+lineHeight, b.Right(), b.Y+lineHeight)
	for i, size := range table.Sizes {
		switch {
		case size.Trials == 0:
			line(i+1, numberSize, draw.Ink, nameOf(size), "–", "–")
		case isTimed:
			line(i+1, numberSize, draw.Ink, nameOf(size), l.Duration(size.PaperSeconds), l.Duration(size.ExactSeconds))
		default:
			line(i+1, numberSize, draw.Ink, nameOf(size), fmt.Sprint(size.Optimal, "/", size.Trials), l.Percent(size.WorstError))
		}
	}
}
