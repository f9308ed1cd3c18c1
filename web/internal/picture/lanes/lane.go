package lanes

import (
	"cmp"
	"maps"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// A lane is the band of the picture that belongs to one entry.
type lane struct {
	stage.Pick
	role role
	box  draw.Box // as long as the entry's value
}

type role int

const (
	made    role = iota // It is a pick.
	marked              // The step speaks of it.
	awaited             // A later step will pick it, so its place is kept.
)

// lanesOf returns a scene's picks, and after them the entries that it marks or else the picks to come.
func lanesOf(sc *stage.Scene) (lanes []lane) {
	lanes = withRole(made, sc.Picks)
	if entries := markedEntries(sc); len(entries) > 0 {
		return append(lanes, withRole(marked, sc.Instance.Picks(entries))...)
	}
	if sc.FollowsOutline() && sc.Exhibit == nil {
		return append(lanes, withRole(awaited, sc.Instance.Picks(sc.Outline)[len(sc.Picks):])...)
	}
	return lanes
}

func withRole(r role, picks []stage.Pick) []lane {
	lanes := make([]lane, len(picks))
	for i, pick := range picks {
		lanes[i] = lane{Pick: pick, role: r}
	}
	return lanes
}

// markedEntries returns the highest in each column, the largest first. Weak marks count only if there is nothing else.
func markedEntries(sc *stage.Scene) solver.Cover {
	m := sc.Matrix
	higher := func(a, b solver.Entry) int {
		return cmp.Or(cmp.Compare(m.Value(b), m.Value(a)), a.Col-b.Col, a.Row-b.Row)
	}
	weakCount := len(sc.Picks) == 0
	for _, mark := range sc.Marks {
		weakCount = weakCount && !mark.Strong
	}
	highest := map[int]solver.Entry{}
	for e, mark := range sc.Marks {
		held, isHeld := highest[e.Col]
		pick := sc.PickIn(e.Col)
		isPicked := pick != nil && pick.Entry == e
		if (mark.Strong || weakCount) && !isPicked && (!isHeld || higher(e, held) < 0) {
			highest[e.Col] = e
		}
	}
	entries := slices.Collect(maps.Values(highest))
	stage.Sort(entries, higher)
	return entries
}

// A fold stands for the lanes that have no room, before or after those that do.
type fold struct {
	lanes     []lane
	isEarlier bool
	opens     int // the first lane to show when it is unfolded
	box       draw.Box
}

// page returns where the lanes on show begin, if only so many fit. It turns to what the user or the step singles out.
func page(sc *stage.Scene, lanes []lane, length, unfolded int) (first int) {
	first = min(unfolded, len(lanes)-1) / length * length
	isSpotted := func(l lane) bool { return l.role == made && sc.SpotsPick(l.Pick) }
	if slices.ContainsFunc(lanes[first:min(first+length, len(lanes))], isSpotted) {
		return first
	}
	if at := slices.IndexFunc(lanes, isSpotted); at >= 0 {
		return at / length * length
	}
	if at := slices.IndexFunc(lanes, func(l lane) bool { return l.Fresh }); at >= 0 && unfolded == 0 {
		return at / length * length
	}
	return first
}
