package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/points"
	"dsmw/solver/proof"
)

// A problem is a matrix, with the points that it was made from and the wishes that narrow it, if there are any.
type problem struct {
	matrix *solver.Matrix
	points *points.Map
	wishes solver.Wishes
	wished *solver.Matrix // under them, which is the one to search
}

// readProblem also takes the wishes that a link or a saved file holds.
func (in *input) readProblem(c *console, flags wishFlags) (p problem, err error) {
	p, err = in.read(c)
	if err != nil {
		return p, err
	}
	if _, err := p.matrix.Under(p.wishes); err != nil {
		return p, fmt.Errorf("%s: %w", displayName(in.File), err)
	}
	if !p.wishes.IsZero() {
		c.notice("the input has wishes of its own: " + assumption(p.matrix, p.wishes))
	}
	p.wishes, err = flags.addTo(c, p.matrix, p.wishes)
	if err != nil {
		return p, err
	}
	p.wished, err = p.matrix.Under(p.wishes)
	return p, err
}

// ofLink returns the problem that a link holds.
func (in *input) ofLink(c *console, l link.Link) (p problem, err error) {
	p = problem{matrix: l.Matrix, points: l.Points, wishes: l.Wishes}
	switch {
	case l.Points != nil:
		return in.plot(c, p)
	case l.Recipe != nil:
		p.matrix, err = l.Recipe.Matrix()
	case l.Matrix == nil:
		err = errors.New("this link holds no matrix: use the one from Copy link, or a saved file")
	}
	return p, err
}

// plot makes the matrix of the points in a link or a saved file, whose own rule the flags overrule.
func (in *input) plot(c *console, p problem) (problem, error) {
	p.points.Exponent = *cmp.Or(in.Exponent, &p.points.Exponent)
	p.points.OpeningCost = *cmp.Or(in.OpeningCost, &p.points.OpeningCost)
	c.notice("the matrix is made of points, " + p.points.Rule().Error())
	var err error
	p.matrix, err = p.points.Matrix()
	return p, err
}

// savedState is what a file that the page has saved holds of a problem, besides its matrix.
type savedState struct {
	Points *points.Map
	Wishes *proof.Wishes
}

func stateIn(data []byte) (state savedState) {
	const head = 200 // The state is the file's first field.
	if start, _ := format.Decode(data[:min(len(data), head)], ""); !strings.Contains(start, `"dsmwState"`) {
		return state
	}
	text, _ := format.Decode(data, "")
	_, rest, _ := strings.Cut(text, `"dsmwState"`)
	if json.NewDecoder(strings.NewReader(strings.TrimLeft(rest, ": \t\r\n"))).Decode(&state) != nil {
		return savedState{}
	}
	return state
}

// withState adds a saved file's wishes, and its points unless someone has edited the entries since.
func (in *input) withState(c *console, p problem, state savedState) (problem, error) {
	p.wishes = state.Wishes.FromZero()
	if state.Points == nil {
		return p, nil
	}
	if made, err := state.Points.Matrix(); err != nil || proof.Fingerprint(made) != proof.Fingerprint(p.matrix) {
		c.notice("the file's points do not give its entries, and were left out")
		return p, nil
	}
	p.points = state.Points
	return in.plot(c, p)
}

// original turns a result for the wished matrix into one for the matrix itself.
func (p problem) original(r exact.Result) exact.Result {
	r.Picks = p.wishes.Original(p.matrix, r.Picks)
	return r
}

func (p problem) standing(r exact.Result) format.Standing {
	return format.Standing{Optimal: r.Optimal, Tolerance: r.Tolerance, LowerBound: r.LowerBound, Wishes: &p.wishes}
}
