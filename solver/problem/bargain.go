package problem

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/message"
)

// Bargain returns the proved point that gives up least for what it saves, beside the last, and a sentence that says so.
// The source is the curve's own, with its matrix made.
func (c Curve) Bargain(s Source) (best Point, sentence message.Message, exists bool) {
	const leastLoss = 0.03 // Without it, any gain would do that costs next to nothing.
	if len(c.Points) == 0 {
		return best, sentence, false
	}
	last, bestRate := c.Points[len(c.Points)-1], 0.0
	for _, point := range c.Points {
		gain, loss := 1-point.Limit/last.Limit, point.Weight/last.Weight-1
		if c.Over == OverCover {
			gain, loss = -loss, gain
		}
		if rate := gain / (loss + leastLoss); point.Optimal && last.Optimal && rate > bestRate {
			best, bestRate, exists = point, rate, true
		}
	}
	if !exists {
		return best, sentence, false
	}
	return best, s.bargainWords(c.Over, best, last), true
}

func (s Source) bargainWords(over Axis, best, last Point) message.Message {
	change := twoDigits(100 * math.Abs(best.Weight/last.Weight-1))
	switch {
	case over == OverCover && last.Limit < 100:
		return message.New("Covering {1}% in place of {3}% saves {2}%.", best.Limit, change, last.Limit)
	case over == OverCover && s.Matrix.HasDemands():
		return message.New("Leaving out {1}% of the demand saves {2}%.", 100-best.Limit, change)
	case over == OverCover && s.Points != nil:
		return message.New("Leaving out {1}% of the places saves {2}%.", 100-best.Limit, change)
	case over == OverCover:
		return message.New("Leaving out {1}% of the rows saves {2}%.", 100-best.Limit, change)
	case s.Points != nil && best.Limit == 1:
		return message.New("1 site costs {1}% more than {2}.", change, last.Limit)
	case s.Points != nil:
		return message.New("{1} sites cost {2}% more than {3}.", best.Limit, change, last.Limit)
	case best.Limit == 1:
		return message.New("1 pick costs {1}% more than {2}.", change, last.Limit)
	}
	return message.New("{1} picks cost {2}% more than {3}.", best.Limit, change, last.Limit)
}

// twoDigits drops none before the point.
func twoDigits(value float64) string {
	scale := math.Pow10(max(0, 1-int(math.Floor(math.Log10(value)))))
	return solver.FormatValue(math.Round(value*scale) / scale)
}
