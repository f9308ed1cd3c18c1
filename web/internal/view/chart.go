package view

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"dsmw/web/internal/figure"
)

// The drawing area of a chart, within its viewBox.
const (
	chartBox              = "0 0 400 200"
	chartLeft, chartRight = 52.0, 388.0
	chartTop, chartBottom = 10.0, 164.0
)

// A chart is lines over two axes.
type chart struct {
	title, xLabel string
	x, y          axis
	lines         []line
	cursor        *float64 // a place on the x axis to mark
}

type line struct {
	name   string
	colour int
	points [][2]float64
	dashed bool
	dotted bool // draw each point
	steps  bool // a value holds until the next
}

type axis struct {
	low, high float64
	log       bool
	ticks     []float64
	format    func(float64) string
}

// linearAxis has ticks at round numbers, and holds low to high.
func linearAxis(low, high float64, format func(float64) string) axis {
	if high-low <= 1e-9*math.Abs(high) {
		pad := max(math.Abs(high)/10, 1e-9)
		low, high = low-pad, high+pad
	}
	ticks := figure.Ticks(low, high)
	return axis{low: ticks[0], high: ticks[len(ticks)-1], ticks: ticks, format: format}
}

func (a axis) share(value float64) float64 {
	if a.log {
		return min(1, math.Log(max(value, a.low)/a.low)/math.Log(a.high/a.low))
	}
	return max(0, min(1, (value-a.low)/(a.high-a.low)))
}

func coordinate(value float64) string { return strconv.FormatFloat(value, 'f', 1, 64) }

func (c chart) atX(value float64) string {
	return coordinate(chartLeft + c.x.share(value)*(chartRight-chartLeft))
}

func (c chart) atY(value float64) string {
	return coordinate(chartBottom - c.y.share(value)*(chartBottom-chartTop))
}

func (c chart) path(l line) string {
	var d strings.Builder
	for i, p := range l.points {
		form := "L%s %s"
		if i == 0 {
			form = "M%s %s"
		} else if l.steps {
			form = "H%sV%s"
		}
		fmt.Fprintf(&d, form, c.atX(p[0]), c.atY(p[1]))
	}
	return d.String()
}
