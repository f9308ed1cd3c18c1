package problem

import (
	"context"
	"sort"
	"time"

	"dsmw/solver"
	"dsmw/solver/internal/deadline"
	"dsmw/solver/message"
)

// An Axis is a limit that a trade-off runs over.
type Axis string

// The axes.
const (
	// OverPicks has a point for each limit, from the least that is possible to the least that costs nothing more.
	OverPicks Axis = "picks"
	// OverCover has one for every 5% of the demand that can be covered.
	OverCover Axis = "cover"
)

// A Curve is the least weight against one limit, under the problem's other conditions.
type Curve struct {
	Over   Axis
	Points []Point // by rising limit
	// IsFinished says that no point is missing, and that all are proved.
	IsFinished bool
}

// A Point is the best plan known under one value of the limit.
type Point struct {
	Limit float64
	Standing
	Picks solver.Cover
}

// With returns limits in which the axis has a value.
func (a Axis) With(l solver.Limits, value float64) solver.Limits {
	if a == OverPicks {
		l.MaxPicks = int(value)
	} else {
		l.Cover = value
	}
	return l
}

// TradeOff solves a problem again and again, under each value of one limit in place of its own. It heeds
// the options TimeLimit, Start and Threads. Each point first gets a brief search, and those that are
// not proved get longer ones in turn. The function may be nil, and is called after each search.
//
// Its errors are those of [Solve]. If it is stopped, it returns the points so far.
func TradeOff(ctx context.Context, p Problem, over Axis, options Options, onProgress func(Curve)) (Curve, error) {
	const firstPatience, growth = 100 * time.Millisecond, 6
	if over != OverPicks && over != OverCover {
		return Curve{}, message.New(`"{1}" is not one of: {2}`, over, OverPicks+", "+OverCover)
	}
	var err error
	if p.Source, err = p.Made(); err != nil {
		return Curve{}, err
	}
	timed, release := within(ctx, options.TimeLimit)
	defer release()
	t := &tracer{ctx: timed, problem: p, over: over, options: options, onProgress: onProgress, points: map[float64]Point{}}
	for t.patience = firstPatience; deadline.Err(timed) == nil; t.patience *= growth {
		if isFinished, err := t.sweep(); isFinished || err != nil {
			return t.curve(err == nil), err
		}
	}
	if len(t.points) == 0 {
		return t.curve(false), stoppedEarly(ctx)
	}
	return t.curve(false), deadline.Err(ctx)
}

// A tracer solves from the loosest limit to the tightest, each point from the plan of the one before.
type tracer struct {
	ctx        context.Context
	problem    Problem
	over       Axis
	options    Options
	onProgress func(Curve)

	patience time.Duration
	points   map[float64]Point // The number of picks is 0 where it has no limit.
}

func (t *tracer) sweep() (isFinished bool, err error) {
	const coverStep = 5
	isFinished, start := true, t.options.Start
	visit := func(limit float64) (isImpossible bool) {
		var point Point
		point, isImpossible, err = t.solve(limit, start)
		isFinished = isFinished && (point.Optimal || isImpossible)
		if point.Picks != nil {
			start = point.Picks
		}
		return isImpossible
	}
	if t.over == OverCover {
		for share := 100.0; share > 0; share -= coverStep {
			if !visit(share) && err != nil {
				return false, err
			}
		}
		return isFinished, err
	}
	if visit(0); err != nil || t.points[0].Picks == nil {
		return false, err
	}
	for picks := len(start); picks > 0 && !visit(float64(picks)); picks-- {
		if err != nil || deadline.Err(t.ctx) != nil {
			return false, err
		}
	}
	return isFinished, nil
}

// solve returns the reason as its error, where no cover is possible.
func (t *tracer) solve(limit float64, start solver.Cover) (point Point, isImpossible bool, err error) {
	known := t.points[limit]
	if known.Optimal || deadline.Err(t.ctx) != nil {
		return known, false, nil
	}
	looser, hasLooser := t.points[limit+1]
	if !hasLooser {
		looser = t.points[0]
	}
	if t.over == OverPicks && looser.Picks != nil && len(looser.Picks) <= int(limit) && (looser.Optimal || !hasLooser) {
		return t.note(Point{limit, looser.Standing, looser.Picks}), false, nil
	}
	if known.Picks != nil {
		start = known.Picks
	}
	p := t.problem
	p.Limits = t.over.With(p.Limits, limit)
	a, err := Solve(t.ctx, p, Options{TimeLimit: t.patience, Start: start, Threads: t.options.Threads})
	if a.Picks == nil && !a.Stopped {
		return known, a.Obstacle != nil, err
	}
	if a.Picks == nil {
		return known, false, nil
	}
	a.LowerBound = min(max(a.LowerBound, known.LowerBound), a.Weight)
	return t.note(Point{limit, a.Standing, a.Picks}), false, nil
}

func (t *tracer) note(point Point) Point {
	t.points[point.Limit] = point
	if t.onProgress != nil && point.Limit > 0 {
		t.onProgress(t.curve(false))
	}
	return point
}

func (t *tracer) curve(isFinished bool) Curve {
	c := Curve{Over: t.over, IsFinished: isFinished}
	for limit, point := range t.points {
		if limit > 0 {
			c.Points = append(c.Points, point)
		}
	}
	sort.Slice(c.Points, func(i, j int) bool { return c.Points[i].Limit < c.Points[j].Limit })
	if t.over == OverCover {
		return c
	}
	for i, point := range c.Points {
		if i > 0 && c.Points[i-1].Weight < point.Weight { // Only a point that is not proved can be beaten so.
			c.Points[i].Weight, c.Points[i].Picks = c.Points[i-1].Weight, c.Points[i-1].Picks
		}
	}
	for last := len(c.Points) - 1; last > 0 && c.Points[last-1].Weight <= c.Points[last].Weight*(1+c.Points[last].Tolerance); last-- {
		c.Points = c.Points[:last]
	}
	return c
}
