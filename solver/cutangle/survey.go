package cutangle

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	surveyPoints = 1000
	probeLength  = 1e-5 // of the way to a vertex
	// safety allows for the steeper places that the samples missed.
	safety = 1.25
	// descentBudget limits the evaluations of the descent from the lowest sample.
	descentBudget = 20_000
)

// A survey samples a function of which nothing is known.
type survey struct {
	f        objective
	steepest float64
	lowest   []float64
	least    float64
}

// lipschitz returns the estimate, which is positive even for a constant function.
func (s *survey) lipschitz() float64 { return rounded(max(safety*s.steepest, slack), 3) }

// run probes the vertices and a fixed set of other points, and descends from the lowest.
func (s *survey) run(ctx context.Context, dim int) error {
	random := rand.NewPCG(1, 1)
	for i := range dim + surveyPoints {
		x := vertex(dim, i%dim)
		if i >= dim {
			x = draw(random, dim, i%dim, i%3 == 0)
		}
		if err := s.probe(ctx, x); err != nil {
			return err
		}
	}
	if err := s.descend(ctx); err != nil {
		return err
	}
	return s.probe(ctx, s.lowest)
}

// draw returns a uniform point of the simplex, or of a random face that has the given vertex.
func draw(random *rand.PCG, dim, vertex int, onFace bool) []float64 {
	y := make([]float64, dim)
	for i := range y {
		if bits := random.Uint64(); !onFace || i == vertex || bits&1 == 0 {
			y[i] = -math.Log((float64(bits>>12) + 0.5) / (1 << 52))
		}
	}
	return onSimplex(y)
}

func (s *survey) visit(ctx context.Context, x []float64) (float64, error) {
	value, err := s.f.at(x)
	if err != nil {
		return 0, err
	}
	if value < s.least {
		s.lowest, s.least = slices.Clone(x), value
	}
	return value, ctx.Err()
}

// probe measures the slope at x. In the 1-norm the steepest way runs along an edge,
// so the slope is half the spread of the derivatives toward the vertices.
func (s *survey) probe(ctx context.Context, x []float64) error {
	value, err := s.visit(ctx, x)
	near, low, high := make([]float64, len(x)), value, value
	for toward := 0; toward < len(x) && err == nil; toward++ {
		for i := range x {
			near[i] = x[i] * (1 - probeLength)
		}
		near[toward] = min(1, near[toward]+probeLength)
		value, err = s.visit(ctx, near)
		low, high = min(low, value), max(high, value)
	}
	s.steepest = max(s.steepest, (high-low)/(2*probeLength))
	return err
}

// descend moves ever smaller shares from one coordinate to another while that helps.
func (s *survey) descend(ctx context.Context) error {
	dim := len(s.lowest)
	for share, spent := 0.25, 0; share > 1e-9 && spent < descentBudget; spent += dim * dim {
		before := s.least
		for pair := range dim * dim {
			from, to := pair/dim, pair%dim
			if from == to || s.lowest[from] == 0 {
				continue
			}
			x, moved := slices.Clone(s.lowest), min(share, s.lowest[from])
			x[from], x[to] = x[from]-moved, min(1, x[to]+moved)
			if _, err := s.visit(ctx, x); err != nil {
				return err
			}
		}
		if s.least == before {
			share /= 2
		}
	}
	return nil
}
