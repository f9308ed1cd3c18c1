package tree

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/wire"
)

const (
	// The simplex method is for roots with at most so many entries for each row.
	maxEntriesPerRow = 200
	// One solve may take workPerRowSquared before it gives way, but at most maxSimplexWork.
	workPerRowSquared = 20
	maxSimplexWork    = 100_000_000

	// A root's promise is 1 if the incumbent has manyPicks in it. For the simplex method
	// its rows must also be as short as shortRow, or its gap under a share of closeGap.
	manyPicks = 80
	shortRow  = 5
	closeGap  = 0.004
	// Neither a closer gap nor more picks count beyond these.
	maxCloseness = 3
	maxPromise   = 8

	// The pace moves this far toward each round's gain, from at least firstPace.
	paceBlend = 0.35
	firstPace = 0.03
	// At goodPace the promise is kept, and with pacePromise added. Under leastPace the rounds end.
	goodPace    = 0.1
	pacePromise = 0.03
	leastPace   = 0.002

	// worthwhileShare of the gap has to be closed for the tree to take the cuts.
	worthwhileShare = 0.53
)

// Cutting adds rounds of cuts to a root of its own. Cuts make every node dearer, so that
// replaces the tree's root only if they close much of the gap. Its bound holds either way.
type Cutting struct {
	// BySimplex has the simplex method give the prices. That is exact, and quick on a sparse
	// matrix. On a dense one the ascent is far quicker.
	BySimplex bool

	root *node.Node
	// uncut is the bound before the first cuts, or 0 until that is known.
	uncut      node.Cost
	isSettled  bool // The root has the prices for its latest cuts.
	rounds     int
	unfinished int // the tasks in a row that have not come to the end of a round
	// pace is the share of the gap that a round has closed of late.
	pace    float64
	doneFor node.Cost // the cost of the incumbent for which it has nothing more to gain
}

func suitsSimplex(root *node.Node) bool { return len(root.Entries) <= maxEntriesPerRow*len(root.Rows) }

// Promise grows with the picks. The more there are, the less one split does for the bound,
// while cuts work in all places at once. After the first round it follows the pace.
func (c *Cutting) Promise(root *node.Node, incumbent node.Cover) float64 {
	if c.doneFor == incumbent.Cost || c.BySimplex && !suitsSimplex(root) {
		return 0
	}
	picks := 0
	for _, l := range incumbent.Levels {
		if root.IndexOf(l.Col) >= 0 {
			picks++
		}
	}
	promise := squared(float64(picks) / manyPicks)
	if c.BySimplex {
		// The last thousandths of a gap are what the ascent is slowest at.
		sparseness := min(shortRow*float64(len(root.Rows))/float64(len(root.Entries)), 1)
		closeness := min(closeGap*float64(incumbent.Cost)/float64(max(incumbent.Cost-root.Bound, 1)), maxCloseness)
		promise *= squared(max(sparseness, squared(closeness)/2))
	}
	promise = min(promise, maxPromise)
	if c.rounds > 0 {
		promise = (promise + pacePromise) * squared(min(c.pace/goodPace, 2))
	}
	return promise / float64(1+c.unfinished*c.unfinished)
}

func squared(x float64) float64 { return float64(x * x) }

// Carry takes its root along.
func (c *Cutting) Carry(w *wire.Wire) {
	hasRoot := c.root != nil
	w.Flags(&c.BySimplex, &c.isSettled, &hasRoot)
	wire.Ints(w, &c.uncut, &c.doneFor)
	wire.Ints(w, &c.rounds, &c.unfinished)
	w.Floats(&c.pace)
	if hasRoot {
		node.Carry(w, &c.root)
	}
}

// Run goes on with the rounds, from the tree's root if that has got ahead.
func (c *Cutting) Run(s *search.Search, t *search.Task) {
	wouldLoseBasis := c.BySimplex && t.Root.Counts == nil
	if c.root == nil || t.Root.Bound > c.root.Bound && !wouldLoseBasis {
		c.root, c.isSettled = t.Root.Clone(), false
	}
	n := c.root
	t.Record = s.Recorder.Fresh()
	n.Record = t.Record
	if alive := c.cut(s, t); !alive {
		n.Bound = node.Infinity
	}
	t.Proved = n.Bound
	closesMuch := float64(n.Bound-c.uncut) > worthwhileShare*float64(s.Incumbent.Cost-c.uncut)
	addsNoBurden := n.Counts == nil || t.Root.Counts != nil
	if c.isSettled && n.Bound > t.Root.Bound && (closesMuch || addsNoBurden) {
		t.Root = n.Clone()
		t.Root.IsLinear = false
	}
}

// cut makes rounds until it has had its allowance. It returns false if the root is closed.
func (c *Cutting) cut(s *search.Search, t *search.Task) (alive bool) {
	n := c.root
	c.unfinished++
	for s.Within(t.Allowance) {
		before := n.Bound
		found := !c.isSettled || s.AddCuts(n, t.Seed+uint64(c.rounds))
		if alive, c.isSettled = c.settle(s, t); !alive || !c.isSettled {
			return alive
		}
		c.unfinished = 0
		if c.uncut == 0 {
			c.uncut = max(n.Bound, 1)
			continue
		}
		gain := float64(n.Bound-before) / float64(s.Incumbent.Cost-before)
		if c.rounds++; c.rounds == 1 {
			c.pace = max(gain, firstPace)
		}
		c.pace += float64(paceBlend * (gain - c.pace))
		if !found && c.BySimplex || c.pace < leastPace {
			c.doneFor = s.Incumbent.Cost
			break
		}
	}
	return true
}

func (c *Cutting) settle(s *search.Search, t *search.Task) (alive, isSettled bool) {
	n := c.root
	if c.BySimplex {
		return s.SolveLinear(n, s.Work+max(t.Allowance, min(workPerRowSquared*len(n.Rows)*len(n.Rows), maxSimplexWork)))
	}
	effort := &search.CutEffort
	if c.uncut == 0 {
		effort = &search.RootEffort
	}
	const allowancesPerRound = 4
	return s.Settle(n, effort, s.Work+allowancesPerRound*t.Allowance), !s.Stopped
}
