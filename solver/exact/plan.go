package exact

const (
	// A task's allowance is the work so far, divided by allowanceDivisor, so that a short
	// search soon hears of each new incumbent. maxAllowance is about a fifth of a second in
	// wasm, which is long beside handing a task over.
	allowanceDivisor = 40
	minAllowance     = 2_000_000
	maxAllowance     = 80_000_000
	// The methods that start from the root get at least so many passes over it.
	heuristicPasses = 45
	ascentPasses    = 300
	openingPasses   = 600
	// They wait until the branch and bound has done so much work and so many passes,
	// divided by their shares. Most searches end before that.
	delayWork   = 50_000_000
	delayPasses = 900
)

const (
	// tasksAtOnce is the most tasks that are pending at a time, and so the most workers of use.
	tasksAtOnce = 8
	// Pending tasks know nothing of each other's finds, so there are only two at first,
	// and one more for each workPerWidth.
	workPerWidth = 30_000_000
)

const (
	// A tightening that closes this share of the gap is followed by another.
	usefulGain = 0.002
	// If the root's bound passes the tree's by this share of the gap, the first splits
	// were made blind. The tree is then planted anew, unless it has had maxReplantedWork.
	replantingGain   = 0.25
	maxReplantedWork = 50 * maxAllowance
)

// A plan decides which task comes next, and keeps what the tasks find. It knows nothing
// of threads or of time.
type plan struct {
	granularity cost
	incumbent   cover
	recorder    *recorder
	nodes       int

	root        *node
	rootIsTight bool // tightening has nothing more to gain, for this incumbent
	frontier    frontier
	tree        int // how many times the tree has been planted

	portfolio  portfolio
	walks      []walk // those in no task
	regionSize float64

	tasks     uint64
	work      int
	outlook   outlook
	sweepsDue float64 // the tasks that are owed a horizon
}

// A ticket is what a plan keeps of a task while that is pending.
type ticket struct {
	tree      int
	bound     cost    // the least of its nodes'
	incumbent cost    // the cost to beat
	rate      float64 // the portfolio's charge
}

// begin returns the opening, which has the root to itself.
func (p *plan) begin(root *node) task {
	p.root = root
	p.regionSize = firstRegionSize
	for number := range mostPending[walking] {
		p.walks = append(p.walks, newWalk(number))
	}
	if p.recorder != nil {
		root.proofNode = &p.recorder.root
	}
	t := p.newTask(opening)
	t.allowance = minAllowance + openingPasses*len(root.entries)
	return t
}

// width returns how many tasks may be pending.
func (p *plan) width() int {
	return max(2, min(p.work/workPerWidth, tasksAtOnce))
}

func (p *plan) cutoff() cost { return cutoff(p.incumbent.cost, p.granularity) }

func (p *plan) newTask(m method) task {
	p.tasks++
	allowance := max(minAllowance, min(p.work/allowanceDivisor, maxAllowance))
	if m != branching {
		allowance = max(allowance, heuristicPasses*len(p.root.entries))
	}
	return task{method: m, allowance: allowance, granularity: p.granularity, incumbent: p.incumbent, seed: p.tasks, root: p.root}
}

// next returns the next task, unless that has to wait for a pending one. bound is the
// lower bound of the whole search, which must not be settled.
func (p *plan) next(bound cost) (t task, given ticket, exists bool) {
	isWide := p.root.isWide()
	m, ready := p.portfolio.next([methods]bool{tightening: p.rootIsTight, sifting: !isWide, agreeing: isWide, freeing: isWide})
	if !ready || m == branching && p.frontier.len() == 0 {
		return t, given, false
	}
	t = p.newTask(m)
	remoteness := p.outlook.remoteness(bound-p.root.bound, p.cutoff()-bound+1, p.work)
	switch m {
	case branching:
		p.takeNodes(&t, bound, remoteness)
	case tightening, sifting:
		t.allowance = max(t.allowance, ascentPasses*len(p.root.entries))
	case walking:
		t.walk = p.walks[0]
		p.walks = p.walks[1:]
	case freeing:
		t.regionSize = p.regionSize
	}
	rate := p.portfolio.start(&t, remoteness)
	return t, ticket{p.tree, leastBound(t.open, infinity), p.incumbent.cost, rate}, true
}

// offer makes a cover the incumbent if it costs less.
func (p *plan) offer(c cover) {
	if c.cost < p.incumbent.cost {
		p.incumbent = c
		p.portfolio.credit(c.finder)
		p.rootIsTight = false
	}
}

// merge takes in the outcome of a task. bound is the lower bound of the search before it.
func (p *plan) merge(t *task, given ticket, bound cost) {
	gap := float64(max(p.incumbent.cost-p.root.bound, 1))
	gain := float64(max(p.incumbent.cost-t.incumbent.cost, 0)+max(t.root.bound-p.root.bound, 0)) / gap
	p.offer(t.incumbent)
	p.nodes += t.nodes
	p.work += t.work
	switch t.method {
	case opening:
		p.portfolio.delay(delayWork + delayPasses*len(p.root.entries))
		p.plant()
		return
	case tightening:
		p.rootIsTight = gain < usefulGain && given.incumbent == p.incumbent.cost
		p.replaceRoot(t.root, bound)
	case branching:
		p.outlook.observe(t.work, bound-p.root.bound)
		if given.tree == p.tree {
			p.frontier.add(t.open, p.cutoff())
		}
	case walking:
		p.walks = append(p.walks, t.walk)
	case freeing:
		p.regionSize = t.regionSize
	}
	p.portfolio.finish(t, given.rate, gain)
}

func (p *plan) replaceRoot(root *node, treeBound cost) {
	p.root = root
	p.recorder.addToRoot(root)
	overtakes := float64(root.bound-treeBound) > replantingGain*float64(p.incumbent.cost-treeBound)
	// A tree with few open nodes has closed nearly all that it split off.
	isWorthReplanting := p.frontier.len() >= tasksAtOnce && p.outlook.treeWork < maxReplantedWork
	if root.bound > p.cutoff() || overtakes && isWorthReplanting {
		p.plant()
	}
}

// plant starts the tree from the root. What is pending of an earlier tree no longer counts.
func (p *plan) plant() {
	p.tree++
	p.frontier = frontier{}
	record := p.recorder.plant()
	if p.root.bound <= p.cutoff() {
		p.frontier.push(&node{bound: p.root.bound, proofNode: record})
	}
}
