package experiment

import (
	"dsmw/solver/experiment"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
)

// chartOf sets what the paper reports of a table beside what was measured.
func chartOf(l say.Language, table experiment.Table) draw.Chart {
	if table.Number == largeTable { // The paper gives only times for it.
		return timeChart(l, table)
	}
	return successChart(l, table)
}

func measured(table experiment.Table, point func(experiment.Size) [2]float64) (points [][2]float64) {
	for _, size := range table.Sizes {
		if size.Trials > 0 {
			points = append(points, point(size))
		}
	}
	return points
}

func timeChart(l say.Language, table experiment.Table) draw.Chart {
	published := table.Published()
	from, to := float64(table.Sizes[0].Cols), float64(table.Sizes[len(table.Sizes)-1].Cols)
	paperTimes := measured(table, func(s experiment.Size) [2]float64 { return [2]float64{float64(s.Cols), s.PaperSeconds} })
	exactTimes := measured(table, func(s experiment.Size) [2]float64 { return [2]float64{float64(s.Cols), s.ExactSeconds} })
	return draw.Chart{
		Title:  l.T("Time"),
		XLabel: l.T("Columns"),
		X:      draw.LinearAxis(from, to, l.Number),
		Y:      draw.Axis{Low: 1e-4, High: 10, Log: true, Ticks: []float64{1e-3, 1e-2, 0.1, 1, 10}, Format: l.Duration},
		Series: []draw.Series{
			{Name: l.T("Algorithm A"), Colour: draw.Blue, Dots: draw.SolidDots, Points: paperTimes},
			{Name: l.T("Exact solver"), Colour: draw.Green, Dots: draw.HollowDots, Points: exactTimes},
			{Name: l.T("the paper's range"), Colour: draw.Vermilion, Dashed: true, Points: [][2]float64{{from, published.MinSeconds}, {to, published.MaxSeconds}}},
		},
	}
}

func successChart(l say.Language, table experiment.Table) draw.Chart {
	const margin = 2
	x := draw.Axis{Low: float64(table.Sizes[0].Rows - margin), High: float64(table.Sizes[len(table.Sizes)-1].Rows + margin), Format: l.Number}
	for _, size := range table.Sizes {
		x.Ticks = append(x.Ticks, float64(size.Rows))
	}
	published := table.Published()
	publishedRate := float64(published.Optimal) / float64(published.Trials)
	rates := measured(table, func(s experiment.Size) [2]float64 {
		return [2]float64{float64(s.Rows), float64(s.Optimal) / float64(s.Trials)}
	})
	return draw.Chart{
		Title:  l.T("A is optimal"),
		XLabel: l.T("Rows"),
		X:      x,
		Y:      draw.Axis{High: 1, Ticks: []float64{0, 0.25, 0.5, 0.75, 1}, Format: l.Percent},
		Series: []draw.Series{
			{Name: l.T("here"), Colour: draw.Blue, Dots: draw.SolidDots, Points: rates},
			{Name: l.T("the paper, over all sizes"), Colour: draw.Vermilion, Dashed: true, Points: [][2]float64{{x.Low, publishedRate}, {x.High, publishedRate}}},
		},
	}
}
