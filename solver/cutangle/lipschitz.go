package cutangle

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"dsmw/solver/internal/units"
)

const (
	// samplePoints is how many points are probed besides the vertices.
	samplePoints = 1000
	// One point in so many lies on a face, which uniform points would never reach.
	onFaceEvery = 3
	// probeLength is the step of a finite difference, as a share of the way to a vertex.
	probeLength = 1e-5
	// safetyFactor allows for the steeper places that the samples missed.
	safetyFactor = 1.25
	// estimateDigits keeps the estimate short, as the user reads it.
	estimateDigits = 3
)

// The descent from the lowest sample halves its move from the first size down to the
// least, unless it has used up its budget of evaluations before that.
const (
	firstMove     = 0.25
	leastMove     = 1e-9
	descentBudget = 20_000
)

// A lipschitzEstimate samples a function of which nothing is known, for its steepest
// slope. It also keeps the lowest point that it meets.
type lipschitzEstimate struct {
	f         objective
	steepest  float64
	bestPoint []float64
	bestValue float64
}

// constant returns the estimate of Λ, which is positive even for a constant function.
func (e *lipschitzEstimate) constant() float64 {
	return units.Significant(max(safetyFactor*e.steepest, valueNoise), estimateDigits)
}

// sample probes the vertices and a fixed set of other points, with n + 1 evaluations
// each. Then it descends from the lowest, and probes where that ends.
func (e *lipschitzEstimate) sample(ctx context.Context, dim int) error {
	random := rand.NewPCG(1, 1)
	for i := range dim + samplePoints {
		x := vertex(dim, i%dim)
		if i >= dim {
			x = randomPoint(random, dim, i%dim, i%onFaceEvery == 0)
		}
		if err := e.probe(ctx, x); err != nil {
			return err
		}
	}
	if err := e.descend(ctx); err != nil {
		return err
	}
	return e.probe(ctx, e.bestPoint)
}

// randomPoint returns a uniform point of the simplex, or of a random face that has the
// given vertex. Exponential draws, divided by their sum, are uniform there.
func randomPoint(random *rand.PCG, dim, vertex int, onFace bool) []float64 {
	const fractionBits = 52 // of a float64
	y := make([]float64, dim)
	for i := range y {
		bits := random.Uint64()
		heads := bits&1 == 0
		if !onFace || i == vertex || heads {
			uniform := (float64(bits>>(64-fractionBits)) + 0.5) / (1 << fractionBits) // never 0 or 1
			y[i] = -math.Log(uniform)
		}
	}
	return onSimplex(y)
}

// evaluate returns the function's value at x, and keeps x if it is the lowest so far.
func (e *lipschitzEstimate) evaluate(ctx context.Context, x []float64) (float64, error) {
	value, err := e.f.at(x)
	if err != nil {
		return 0, err
	}
	if value < e.bestValue {
		e.bestPoint = slices.Clone(x)
		e.bestValue = value
	}
	return value, ctx.Err()
}

// probe measures the slope at x, by finite differences. In the 1-norm the steepest way
// runs along an edge, so the slope is half the spread of the derivatives toward the
// vertices.
func (e *lipschitzEstimate) probe(ctx context.Context, x []float64) error {
	value, err := e.evaluate(ctx, x)
	if err != nil {
		return err
	}
	low, high := value, value
	near := make([]float64, len(x))
	for toward := range x {
		for i := range x {
			near[i] = x[i] * (1 - probeLength)
		}
		near[toward] = min(1, near[toward]+probeLength)
		value, err = e.evaluate(ctx, near)
		if err != nil {
			return err
		}
		low, high = min(low, value), max(high, value)
	}
	e.steepest = max(e.steepest, (high-low)/(2*probeLength))
	return nil
}

// descend is a pattern search from the best point. A sweep tries a move from each
// coordinate to each other, and the move is halved after a sweep that finds nothing.
func (e *lipschitzEstimate) descend(ctx context.Context) error {
	dim := len(e.bestPoint)
	move := firstMove
	for spent := 0; spent < descentBudget && move > leastMove; spent += dim * dim {
		before := e.bestValue
		for pair := range dim * dim {
			from, to := pair/dim, pair%dim
			if from == to || e.bestPoint[from] == 0 {
				continue
			}
			x := slices.Clone(e.bestPoint)
			moved := min(move, x[from])
			x[from] -= moved
			x[to] = min(1, x[to]+moved)
			if _, err := e.evaluate(ctx, x); err != nil {
				return err
			}
		}
		if e.bestValue == before {
			move /= 2
		}
	}
	return nil
}
