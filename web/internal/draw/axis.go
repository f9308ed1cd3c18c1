package draw

import "math"

// An Axis places values along one side of a chart.
type Axis struct {
	Low, High float64
	Log       bool
	Ticks     []float64
	Format    func(float64) string
}

// LinearAxis has ticks at round numbers, and holds low to high.
func LinearAxis(low, high float64, format func(float64) string) Axis {
	const negligible = 1e-9
	if high-low <= negligible*math.Abs(high) {
		pad := max(math.Abs(high)/10, negligible)
		low, high = low-pad, high+pad
	}
	ticks := Ticks(low, high)
	return Axis{Low: ticks[0], High: ticks[len(ticks)-1], Ticks: ticks, Format: format}
}

// TightAxis runs from just low to just high, which must differ, and has the round numbers between them as ticks.
func TightAxis(low, high float64, format func(float64) string) Axis {
	axis := Axis{Low: low, High: high, Format: format}
	for _, tick := range Ticks(low, high) {
		if tick >= low && tick <= high {
			axis.Ticks = append(axis.Ticks, tick)
		}
	}
	return axis
}

// LabelWidth returns that of the widest of its ticks' labels.
func (a Axis) LabelWidth(size float64) (width float64) {
	for _, tick := range a.Ticks {
		width = max(width, Width(a.Format(tick), size))
	}
	return width
}

// Share returns how far along the axis a value lies, from 0 to 1.
func (a Axis) Share(value float64) float64 {
	if a.Log {
		return min(1, math.Log(max(value, a.Low)/a.Low)/math.Log(a.High/a.Low))
	}
	return max(0, min(1, (value-a.Low)/(a.High-a.Low)))
}

// Ticks returns about five round numbers that reach from low to high.
func Ticks(low, high float64) (ticks []float64) {
	const mostTicks = 10 // Rounding can make the step vanish beside the values.
	rough := (high - low) / 4
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{2, 2.5, 2} { // The step becomes 2, 5, then 10 times as long.
		if step < rough {
			step *= factor
		}
	}
	for k := math.Floor(low / step); k <= math.Ceil(high/step) && len(ticks) < mostTicks; k++ {
		ticks = append(ticks, k*step)
	}
	return ticks
}
