package lesson

import (
	"context"
	"io"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/problem"
	"dsmw/solver/staged"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// The size of a thumbnail follows that of its card.
const lessonWidth, exampleWidth, height = 150, 210, 100

// A thumbnail is a stop's picture without its text.
type thumbnail struct {
	*draw.Figure
	*stage.Instance
	picks []stage.Pick
	rings solver.Cover // the entries that the stop speaks of
	depth []int        // for each row, how many picks cover it
}

// writeThumbnail draws it only once, so that an open gallery does not slow a redraw.
func (s *stop) writeThumbnail(ctx context.Context, w io.Writer) error {
	if s.drawn == "" {
		var shapes strings.Builder
		f := s.thumbnail()
		stage.Must(f.Inline().Render(ctx, &shapes))
		s.drawn = `<svg viewBox="` + f.ViewBox() + `" aria-hidden="true">` + shapes.String() + `</svg>`
	}
	_, err := io.WriteString(w, s.drawn)
	return err
}

func (s *stop) thumbnail() *draw.Figure {
	m := s.matrix(say.English)
	in := stage.Plain(problem.Source{Matrix: m, Recipe: s.recipe, Points: s.points})
	picks, rings := s.subject(in)
	t := &thumbnail{Figure: &draw.Figure{Width: lessonWidth, Height: height}, Instance: in, picks: in.Picks(picks), rings: rings, depth: make([]int, m.Rows())}
	for _, pick := range t.picks {
		for _, row := range pick.Rows {
			t.depth[row]++
		}
	}
	if slices.Contains(examples, s) {
		t.Width = exampleWidth
	}
	switch {
	case s.mode == "why":
		t.drawProof()
	case s.picture == "sorted":
		t.drawSorted()
	case s.picture == "lanes":
		t.drawLanes()
	case s.picture == "map":
		t.drawMap()
	default:
		t.drawTable(t.Width)
	}
	return t.Figure
}

// subject returns what a thumbnail picks and rings. In the lesson it stops short of the answer.
func (s *stop) subject(in *stage.Instance) (picks, rings solver.Cover) {
	m := in.Matrix
	switch s.mode {
	case "try", "why":
		return in.PicksAt(s.picks), nil
	case "definitions":
		upper, _ := m.UpperBound()
		return solver.Cover{upper}, solver.Cover{m.LowerBound()}
	case "paper":
		picks = staged.Solve(m, nil)
		rings = m.SuperiorCritical()
	default:
		picks = solve(m, false).Picks
	}
	if slices.Contains(lesson, s) && s.mode != "whatif" {
		picks = picks[:len(picks)-1]
	}
	return picks, rings
}

// solve runs on the page's thread, which only the gallery's easy matrices may do.
func solve(m *solver.Matrix, withProof bool) exact.Result {
	result, err := exact.Solve(context.Background(), m, exact.Options{Threads: 1, Proof: withProof})
	stage.Must(err)
	return result
}

// paint returns that of a row under a pick: solid if no other covers the row, as in the pictures.
func (t *thumbnail) paint(row int, pick *stage.Pick) draw.Paint {
	if t.depth[row] > 1 {
		return draw.Pale(pick.Colour)
	}
	return draw.Pick(pick.Colour)
}

// pickOver returns the pick that covers a row through a column, or nil.
func (t *thumbnail) pickOver(row, col int) *stage.Pick {
	for i := range t.picks {
		if pick := &t.picks[i]; pick.Col == col && slices.Contains(pick.Rows, row) {
			return pick
		}
	}
	return nil
}

// firstOver returns the first pick that covers a row, or nil.
func (t *thumbnail) firstOver(row int) *stage.Pick {
	for i := range t.picks {
		if slices.Contains(t.picks[i].Rows, row) {
			return &t.picks[i]
		}
	}
	return nil
}
