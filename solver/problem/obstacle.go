package problem

import (
	"math"
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/internal/model"
	"dsmw/solver/message"
	"dsmw/solver/proof"
)

// An Obstacle says why no cover keeps the limits, and what would have to give. Each figure is 0 where it would not help.
type Obstacle struct {
	// Reason is what the error says. Cause is the same, in a form that can be translated.
	Reason string          `json:"reason"`
	Cause  message.Message `json:"cause"`
	// LeastPicks is what no cover within the other limits has fewer picks than.
	LeastPicks int `json:"leastPicks,omitempty"`
	// LeastReach brings every row that is now out of reach within it. It is rounded up.
	LeastReach float64 `json:"leastReach,omitempty"`
	// MostCover is the percentage of the demand that is within reach. It is rounded down.
	MostCover float64 `json:"mostCover,omitempty"`
}

// ObstacleIn returns what a proof with NoCover has shown, once [Check] has accepted it for this problem.
func (p Problem) ObstacleIn(checked *proof.Proof) (*Obstacle, error) {
	r, err := p.Reduce()
	if err != nil {
		return nil, err
	}
	return r.obstacle(int(checked.Weight)), nil
}

// Covered returns the percentage of the demand that is left once some rows are skipped. It is
// rounded down, to as many decimals as a limit may have. The matrix must be made.
func (s Source) Covered(skipped []int) float64 {
	demands, total := model.Units(s.Matrix)
	covered := total
	for _, row := range skipped {
		covered -= demands[row]
	}
	return model.Percent(covered, total)
}

func (r *Reduction) obstacle(leastPicks int) *Obstacle {
	o := r.findObstacle(leastPicks)
	o.Reason = o.Cause.Error()
	return o
}

func (r *Reduction) findObstacle(leastPicks int) *Obstacle {
	switch {
	case leastPicks > 0 && r.Problem.Points != nil:
		return &Obstacle{Cause: message.New("no cover keeps these limits: at least {1} sites are needed", leastPicks), LeastPicks: leastPicks}
	case leastPicks > 0:
		return &Obstacle{Cause: message.New("no cover keeps these limits: at least {1} picks are needed", leastPicks), LeastPicks: leastPicks}
	}
	p, o := r.Problem, &Obstacle{}
	ruler := model.NewRuler(p.Matrix, p.Points, p.Wishes, p.Limits)
	isPinned := func(row int) bool {
		return row >= p.Matrix.Rows() || slices.ContainsFunc(p.Wishes.Pinned, func(pin solver.Entry) bool { return pin.Row == row })
	}
	rows := slices.DeleteFunc(slices.Clone(r.model.Stranded), func(row int) bool { return !isPinned(row) })
	if len(rows) == 0 {
		rows = r.model.Stranded
		o.MostCover = roundedDown(p.Covered(rows))
	}
	worst, length := r.farthest(rows, ruler, isPinned)
	o.Cause = p.strandedReason(worst, length, isPinned(worst.Row))
	_, length = r.farthest(r.model.Stranded, ruler, isPinned)
	if p.Limits.Reach != nil && !p.Limits.OwnReach && !math.IsInf(length, 1) {
		o.LeastReach = roundedUp(length)
	}
	if p.Limits.Cover > 0 && !isPinned(worst.Row) {
		o.Cause = message.New("no cover keeps these limits: only {1}% is within reach", solver.FormatValue(o.MostCover))
	}
	return o
}

// farthest returns the shortest entry of that row in which it is longest. If all of a row is forbidden, the length is infinite.
func (r *Reduction) farthest(rows []int, ruler *model.Ruler, isPinned func(int) bool) (worst solver.Entry, longest float64) {
	longest = -1
	for _, row := range rows {
		nearest, shortest := r.Own(r.Matrix.Critical(row)), math.Inf(1)
		for col := range r.Problem.Matrix.Row(nearest.Row) {
			e := solver.Entry{Row: nearest.Row, Col: col}
			isAllowed := !ruler.IsForbidden(col) && (!isPinned(row) || e == nearest)
			if isAllowed && ruler.Length(e) < shortest {
				nearest, shortest = e, ruler.Length(e)
			}
		}
		if shortest > longest {
			worst, longest = nearest, shortest
		}
	}
	return worst, longest
}

func (p Problem) strandedReason(e solver.Entry, length float64, isPinned bool) message.Message {
	row, col := p.Matrix.RowName(e.Row), p.Matrix.ColName(e.Col)
	switch distance := solver.FormatValue(roundedUp(length)); {
	case math.IsInf(length, 1):
		return message.New("no cover keeps these limits: all that could cover {1} is forbidden", row)
	case isPinned:
		return message.New("no cover keeps these limits: {2} is pinned at {1}, which is out of its reach", row, col)
	case p.Points == nil:
		return message.New("no cover keeps these limits: the smallest entry in row {1} is {2}", row, solver.FormatValue(length))
	case p.Limits.OwnReach && p.isOnEarth():
		return message.New("no cover keeps these limits: no site reaches {1}, and the nearest is {2} km from it", row, distance)
	case p.Limits.OwnReach:
		return message.New("no cover keeps these limits: no site reaches {1}, and the nearest is {2} from it", row, distance)
	case p.isOnEarth():
		return message.New("no cover keeps these limits: {1} is {2} km from its nearest site", row, distance)
	default:
		return message.New("no cover keeps these limits: {1} is {2} from its nearest site", row, distance)
	}
}

// roundedUp keeps three significant digits, and all those before the point.
func roundedUp(value float64) float64 {
	const digits = 3
	if value == 0 || math.IsInf(value, 1) {
		return value
	}
	decimals := max(0, digits-1-int(math.Floor(math.Log10(value))))
	near, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'f', decimals, 64), 64)
	if near < value {
		near, _ = strconv.ParseFloat(strconv.FormatFloat(near+math.Pow10(-decimals), 'f', decimals, 64), 64)
	}
	return near
}

// roundedDown keeps one decimal of a percentage.
func roundedDown(percent float64) float64 { return math.Floor(percent*10) / 10 }
