package schedule

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/tree"
)

const (
	// A task's allowance is the work so far, divided by allowanceDivisor, so that a short
	// search soon hears of each new incumbent. maxAllowance is about a fifth of a second in
	// wasm, which is long beside handing a task over.
	allowanceDivisor = 40
	maxAllowance     = 80_000_000
)

const (
	// If the root's bound passes the tree's by this share of the gap, the first splits
	// were made blind. The tree is then planted anew, unless it has had maxReplantedWork.
	replantingGain   = 0.25
	maxReplantedWork = 50 * maxAllowance
)

// A plan decides which task comes next for one problem, and keeps what the tasks find. That
// is the whole matrix, or a hard part of a node. It knows nothing of threads or of time.
type plan struct {
	search.Goal
	recorder *record.Recorder
	grain    int
	division *division // that it is a part of, or nil
	part     *search.Part
	spent    int // the allowances that its division has given it

	unopened *node.Node // the root, until the opening takes it
	root     *node.Node // from the end of the opening on
	// rootBound holds for the whole tree.
	rootBound node.Cost
	// uncutBound is that of the latest root without cuts.
	uncutBound node.Cost
	// unrecordedBound holds too, but no proof can show it. So it has no say in the course of the search.
	unrecordedBound node.Cost

	tree            int // how many times the tree has been planted
	frontier        frontier
	divisions       []*division
	isDivisionsTurn bool
	pending         []*task // of the branch and bound

	portfolio portfolio
	tasks     uint64
	work      int
	outlook   outlook
	sweepsDue float64 // the tasks that are owed a horizon
}

func newPlan(root *node.Node, goal search.Goal, recorder *record.Recorder, grain int, memoryShare float64) *plan {
	return &plan{Goal: goal, recorder: recorder, grain: grain, unopened: root, rootBound: root.Bound, frontier: frontier{share: memoryShare}}
}

// lowerBound returns the least of the open nodes' bounds, those in pending tasks too, but
// no less than the root's and no more than the incumbent's cost.
func (p *plan) lowerBound() node.Cost {
	if p.root == nil {
		return min(p.rootBound, p.Incumbent.Cost)
	}
	return min(max(p.treeBound(), p.rootBound), p.Incumbent.Cost)
}

// treeBound leaves out what is proved only with cuts that the tree does not have.
func (p *plan) treeBound() node.Cost {
	bound := p.frontier.leastBound()
	for _, t := range p.pending {
		bound = min(bound, t.bound)
	}
	for _, d := range p.divisions {
		bound = min(bound, d.bound())
	}
	return min(max(bound, p.root.Bound), p.Incumbent.Cost)
}

func (p *plan) isSettled() bool { return p.lowerBound() > p.Cutoff }

// next returns the next task, or nil if that has to wait for a pending one. The plan must not be settled.
func (p *plan) next() *task {
	if p.unopened != nil {
		t := p.newTask(opening, tree.Opening{}, p.unopened)
		t.Allowance += p.grain
		p.unopened = nil
		return t
	}
	if p.root == nil {
		return nil
	}
	if len(p.divisions) == 1 && p.divisions[0].isWhole {
		return p.divisions[0].next()
	}
	kind, ready := p.portfolio.next(p.root, p.Incumbent)
	if !ready {
		return nil
	}
	bound := p.treeBound()
	remoteness := p.outlook.remoteness(bound-p.uncutBound, p.Cutoff-bound+1, p.work)
	var t *task
	if kind == branching {
		if t = p.nextOfDivisions(); t != nil || p.frontier.len() == 0 {
			return t
		}
		t = p.takeNodes(bound, remoteness)
	} else {
		t = p.newTask(kind, p.portfolio.take(kind), p.root)
	}
	p.portfolio.start(t, remoteness)
	return t
}

func (p *plan) newTask(kind int, method search.Method, root *node.Node) *task {
	p.tasks++
	allowance := max(p.grain, min(p.work/allowanceDivisor, maxAllowance), kinds[kind].passes*len(root.Entries))
	return &task{
		Task: search.Task{Root: root, Allowance: allowance, Seed: p.tasks, Grain: p.grain},
		kind: kind, method: method, goal: p.Goal, ticket: ticket{plan: p, tree: p.tree, root: root},
	}
}

// merge takes in the outcome of a task.
func (p *plan) merge(t *task) {
	gained := max(p.Incumbent.Cost-t.goal.Incumbent.Cost, 0)
	if kinds[t.kind].isBounding {
		gained += max(t.Proved-p.rootBound, 0)
	} else {
		p.unrecordedBound = max(p.unrecordedBound, t.Proved)
	}
	gain := float64(gained) / float64(max(p.Incumbent.Cost-p.rootBound, 1))
	if t.goal.IsCover && p.Take(t.goal.Incumbent) {
		p.portfolio.credit(t.kind)
	}
	p.work += t.work
	if t.kind == opening {
		p.root, p.rootBound, p.uncutBound = t.Root, t.Root.Bound, t.Root.Bound
		p.portfolio.open(p.root, p.Incumbent, p.grain, p.division != nil)
		p.plant()
		return
	}
	switch bound := p.treeBound(); {
	case t.kind == branching:
		p.outlook.observe(t.work, bound-p.uncutBound)
		if t.tree == p.tree {
			p.pending = slices.DeleteFunc(p.pending, func(other *task) bool { return other == t })
			p.takeBack(t.openNodes())
		}
	case t.boundsRoot():
		p.takeRoot(t, bound)
	}
	p.portfolio.finish(t, gain)
}

// takeBack keeps the nodes that are within the cutoff.
func (p *plan) takeBack(nodes []*node.Node) {
	for _, n := range nodes {
		switch {
		case n.Bound > p.Cutoff:
			n.Recycle()
		case !n.IsDivided || !p.divide(n):
			p.frontier.push(n)
		}
	}
}

// takeRoot takes what a task has proved of the root, and its new root unless that is behind.
func (p *plan) takeRoot(t *task, treeBound node.Cost) {
	p.recorder.Append(p.root.Record, t.Record)
	p.rootBound = max(p.rootBound, t.Proved)
	root, old := t.Root, p.root
	if root == t.root || root.Bound < old.Bound || root.Bound > p.Cutoff {
		return
	}
	root.Record = old.Record
	p.root = root
	if root.Counts == nil {
		p.uncutBound = root.Bound
	}
	overtakes := float64(root.Bound-treeBound) > replantingGain*float64(p.Incumbent.Cost-treeBound)
	// A tree with few open nodes has closed nearly all that it split off.
	isWorthReplanting := p.frontier.len() >= tasksAtOnce && p.outlook.treeWork < maxReplantedWork
	getsCuts := root.Counts != nil && old.Counts == nil
	if overtakes && isWorthReplanting || getsCuts && root.Bound >= treeBound {
		p.plant()
	}
}

// plant starts the tree from the root. What is pending of an earlier tree no longer counts.
func (p *plan) plant() {
	p.tree++
	p.frontier = frontier{share: p.frontier.share}
	p.pending = nil
	p.dropDivisions(func(*division) bool { return true })
	if p.root.Bound > p.Cutoff {
		return
	}
	top := &node.Node{Heritage: node.Heritage{Bound: p.root.Bound}}
	if p.root.IsDivided {
		top = p.root.Clone()
	}
	top.Record = p.recorder.Plant(p.root.Record)
	p.takeBack([]*node.Node{top})
}
