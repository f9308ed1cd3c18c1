package document_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// A state is what an undoing has to bring back.
type state struct {
	link   string
	weight float64
}

func stateOf(p *pagetest.Page) state {
	l := p.Link()
	l.Picks, l.Settings = nil, nil
	return state{l.Fragment(), p.Answer().Weight}
}

func changeAtRandom(p *pagetest.Page, random *rand.Rand) {
	m := p.Instance().Problem.Matrix
	at := solver.Entry{Row: random.IntN(m.Rows()), Col: random.IntN(m.Cols())}
	p.Send("view", "table").Send("select", stage.Place(at))
	switch kind := random.IntN(8); {
	case kind == 0:
		p.Send("forbid", fmt.Sprint(at.Col))
	case kind <= 2:
		p.Send("pin", stage.Place(at))
	case kind == 3:
		p.Send("remove-row", "")
	case kind == 4:
		p.Send("remove-column", "")
	case p.Instance().Problem.Points == nil:
		p.Submit([]string{"add-row", "add-column"}[kind%2], nil)
	case kind == 5:
		p.Send("view", "map").Press("point", "n", "ArrowUp")
	default:
		p.Send("view", "map").Send("add-point", []string{"client", "site"}[kind%2])
	}
	p.Work().Send("settle", "").Work()
}

func TestEveryChangeTravelsInTheLinkAndCanBeUndone(t *testing.T) {
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 1))
		p := pagetest.Open("").Send("paste", []string{pagetest.Missed, pagetest.Masts}[seed%2]).Work()
		states := []state{stateOf(p)}
		for range 12 {
			changeAtRandom(p, random)
			now := stateOf(p)
			if linked := stateOf(pagetest.Open(p.Copied())); linked != now || strings.Contains(p.Banner(), "broke") {
				t.Fatalf("seed %d: the link gives %v for %v; %s", seed, linked, now, p.Banner())
			}
			states = append(states, now)
		}
		var undone []state
		for p.Document.CanUndo() {
			undone = append(undone, stateOf(p.Send("take-back", "").Work()))
		}
		if len(undone) < 3 || undone[len(undone)-1] != states[0] || !isAmong(undone, states) {
			t.Errorf("seed %d: undoing led through %v, and the changes through %v", seed, undone, states)
		}
	}
}

// isAmong reports whether some states come among others, in the opposite order.
func isAmong(some, others []state) bool {
	for i := len(others) - 1; i >= 0 && len(some) > 0; i-- {
		for len(some) > 0 && some[0] == others[i] {
			some = some[1:]
		}
	}
	return len(some) == 0
}

func TestWishesFollowTheirRowsAndColumnsWhenOthersAreRemoved(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Missed, nil).Send("forbid", "2").Send("pin", "3,1").Work()
	p.Send("select", "0,0").Send("remove-row", "").Send("remove-column", "").Work()
	if want := (solver.Wishes{Forbidden: []int{1}, Pinned: []solver.Entry{{Row: 2, Col: 0}}}); !reflect.DeepEqual(p.Instance().Problem.Wishes, want) {
		t.Errorf("got %+v", p.Instance().Problem.Wishes)
	}
}

func TestOnlyTheNewestOfManyQuickMovesWaitsAndAllAreUndoneAsOne(t *testing.T) {
	p := pagetest.Open("").Send("paste", pagetest.Masts).Work()
	before := stateOf(p)
	p.Press("point", "n", "n", "ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp")
	if len(p.Pending) != 1 {
		t.Errorf("%d requests wait", len(p.Pending))
	}
	sketches := 0
	for ; len(p.Pending) > 0; sketches++ {
		p.WorkOnce(func() {})
	}
	if sketches != 2 || p.Answer().Weight <= before.weight || stateOf(p.Send("take-back", "").Work()) != before {
		t.Errorf("after %d sketches and an undoing it is at %v", sketches, stateOf(p))
	}
}
