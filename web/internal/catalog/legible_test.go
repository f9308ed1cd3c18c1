package catalog_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/catalog"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// rooms are those of a slide, a projector, the side of an exhibit, and a small phone.
var rooms = []draw.Box{{X: 32, Y: 16, W: 1216, H: 520}, {W: 1220, H: 460}, {W: 520, H: 460}, {W: 330, H: 288}}

// awkwardMatrix may be sparse, and may have long labels, ties, zeros, and entries of many digits.
func awkwardMatrix(r *rand.Rand, rows, cols int) *solver.Matrix {
	scale, spread, isSparse := math.Pow10(r.IntN(7)-3), []int{4, 100, 10_000}[r.IntN(3)], r.IntN(3) == 0
	values := make([][]float64, rows)
	for row := range values {
		for col := range cols {
			value := math.Round(1000*scale*float64(r.IntN(spread))) / 1000
			if isSparse && col != row%cols && r.IntN(cols) > 1 {
				value = solver.Missing()
			}
			values[row] = append(values[row], value)
		}
	}
	m, err := solver.New(values)
	stage.Must(err)
	names := func(count int) (names []string) {
		for i := range count {
			names = append(names, []string{"P", "Van ", "KAHRAMANMARAŞ ", "The Worshipful Company of Mercers, "}[r.IntN(4)]+strconv.Itoa(i))
		}
		return names
	}
	if r.IntN(2) == 0 {
		m, err = m.WithLabels(names(rows), names(cols))
		stage.Must(err)
	}
	return m
}

// underLimits gives a matrix demands, and limits that skip rows, strand some, or leave no plan at all.
func underLimits(r *rand.Rand, l link.Link, round int) link.Link {
	m := l.Matrix
	demands, least := make([]float64, m.Rows()), make([]float64, m.Rows())
	for row := range demands {
		demands[row] = float64(1+r.IntN(99)) * math.Pow10(r.IntN(6))
		least[row] = m.Value(m.Critical(row))
	}
	var err error
	l.Matrix, err = m.WithDemands(demands)
	stage.Must(err)
	slices.Sort(least)
	reach := &least[len(least)*3/4]
	l.Limits = []solver.Limits{{Cover: 70}, {Reach: reach, Cover: 30}, {Reach: reach}}[round%3]
	return l
}

// forEachAwkwardScene goes through some steps of each mode, in each picture.
func forEachAwkwardScene(check func(name string, sc *stage.Scene)) {
	r := rand.New(rand.NewPCG(11, 11))
	sizes := [][2]int{{1, 1}, {3, 3}, {6, 4}, {12, 8}, {20, 10}, {35, 25}, {48, 6}, {5, 120}, {81, 30}, {400, 12}}
	for round := 0; round < 5*len(sizes); round++ {
		size := sizes[round%len(sizes)]
		m := awkwardMatrix(r, size[0], size[1])
		l := link.Link{Matrix: m, Settings: stage.Settings{"l": []string{"en", "tr"}[r.IntN(2)]}}
		if round >= 3*len(sizes) {
			l = underLimits(r, l, round)
		}
		p := pagetest.Open(l.Fragment())
		for _, mode := range catalog.Modes {
			if mode.Subject != stage.TheMatrix || !mode.CanShow(p.Instance()) {
				continue
			}
			_, steps := p.Send("mode", mode.Name).Work().View.Position()
			for _, step := range []int{r.IntN(max(1, steps)), max(0, steps-1)} {
				p.Send("step", strconv.Itoa(step))
				for _, picture := range catalog.Pictures {
					if picture.CanShow(p.Instance()) {
						check(fmt.Sprintf("round %d, %v, %s step %d, %s", round, size, mode.Name, step, picture.Name), p.Send("view", picture.Name).Scene())
					}
				}
			}
		}
	}
}

// inkOf returns the box that a text's letters fill, less what the estimate of its width may be off by.
func inkOf(s draw.Shape) draw.Box {
	width := draw.Width(s.Text, s.Size)
	if s.Bold {
		width = draw.BoldWidth(s.Text, s.Size)
	}
	left := s.X - width*map[string]float64{"middle": 0.5, "end": 1}[s.Anchor]
	return draw.Box{X: left + 1, Y: s.Y - 0.35*s.Size, W: width - 2, H: 0.7 * s.Size}
}

func faultIn(f *draw.Figure, room draw.Box) string {
	keys, edge := map[string]bool{}, room.Grown(1)
	var texts []draw.Shape
	for _, s := range f.Shapes {
		if keys[s.Key] && s.Key != "" {
			return "two shapes have the key " + s.Key
		}
		keys[s.Key] = true
		b := draw.Box{X: s.X, Y: s.Y, W: s.W, H: s.H}
		switch {
		case s.Kind == "text" && s.Text != "":
			b = inkOf(s)
			texts = append(texts, s)
		case s.Kind != "rect":
			continue
		}
		if isInside := b.X >= edge.X && b.Y >= edge.Y && b.Right() <= edge.Right() && b.Bottom() <= edge.Bottom(); !isInside {
			return fmt.Sprintf("the %s %q %s is cut off: %.0f", s.Kind, s.Text, s.Key, b)
		}
	}
	return faultAmong(texts)
}

func faultAmong(texts []draw.Shape) string {
	inks := make([]draw.Box, len(texts))
	for i, s := range texts {
		if s.Size < draw.SmallestType {
			return fmt.Sprintf("%q is set in %v px", s.Text, s.Size)
		}
		inks[i] = inkOf(s)
		for j, other := range inks[:i] {
			if inks[i].Overlaps(other) {
				return fmt.Sprintf("%q lies on %q", s.Text, texts[j].Text)
			}
		}
	}
	return ""
}

func TestEveryPictureIsWholeAndLegibleInEveryRoom(t *testing.T) {
	t.Parallel()
	forEachAwkwardScene(func(name string, sc *stage.Scene) {
		for _, room := range rooms {
			if fault := faultIn(sc.Drawing.Figure(sc, room), room); fault != "" {
				t.Errorf("%s, in %v: %s", name, room.W, fault)
			}
			room.H = 44
			if fault := faultIn(sc.WeightBar(room), room); fault != "" {
				t.Errorf("%s, the weight bar in %v: %s", name, room.W, fault)
			}
		}
	})
}

func TestEveryPictureMarksThePickOrTheRowThatIsPointedAt(t *testing.T) {
	t.Parallel()
	for _, l := range samples() {
		p := pagetest.Open(l.Fragment()).Send("mode", "exact").Send("key", "End")
		pick := p.Scene().Picks[0]
		for _, picture := range catalog.Pictures {
			if !picture.CanShow(p.Instance()) {
				continue
			}
			plain := p.Send("view", picture.Name).Scene()
			for _, spot := range []string{pick.Spot(), stage.SpotOfRow(pick.Row)} {
				pointed := p.Send("point", spot).Scene()
				p.Send("point", "")
				if reflect.DeepEqual(pointed.Drawing.Figure(pointed, rooms[0]), plain.Drawing.Figure(plain, rooms[0])) {
					t.Errorf("%s of %s does not mark %s", picture.Name, l.Fragment(), spot)
				}
				if pick.Value > 0 && reflect.DeepEqual(pointed.WeightBar(rooms[0]), plain.WeightBar(rooms[0])) {
					t.Errorf("the weight bar of %s does not mark %s", l.Fragment(), spot)
				}
			}
		}
	}
}
