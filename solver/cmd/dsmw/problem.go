package main

import (
	"errors"
	"fmt"
	"strings"

	"dsmw/solver/format"
	"dsmw/solver/problem"
	"dsmw/solver/saved"
)

// readProblem adds the wishes of the flags to any that a link or a saved file holds.
func (in *input) readProblem(c *console, flags wishFlags) (p problem.Problem, err error) {
	p, err = in.read(c)
	if err != nil {
		return p, err
	}
	if _, err := p.Reduce(); err != nil {
		return p, fmt.Errorf("%s: %w", displayName(in.File), err)
	}
	if p.HasConditions() {
		c.notice("the input has wishes of its own: " + assumption(p))
	}
	p.Wishes, err = flags.addTo(c, p.Matrix, p.Wishes)
	if err == nil {
		_, err = p.Reduce()
	}
	return p, err
}

// parse returns the problem in a link, a saved file or any other form, and prints how it was read.
func (c *console) parse(data []byte, options format.Options) (p problem.Problem, err error) {
	file, reading, err := saved.Open(data, options)
	if file == nil && err == nil {
		reading, err = format.Parse(data, options)
	}
	if err != nil {
		return p, err
	}
	if reading != nil {
		c.tell(reading)
	}
	if file == nil {
		return problem.Problem{Source: problem.Source{Matrix: reading.Matrix, Points: reading.Points}}, nil
	}
	p = file.Link.Problem()
	p.Recipe = nil // A link that the command prints holds the entries, for programs that cannot follow a recipe.
	if p.Matrix == nil {
		return p, errors.New("this link holds no matrix: use the one from Copy link, or a saved file")
	}
	if p.Points != nil {
		c.notice("the matrix is made of points, " + p.Points.Rule().Error())
	}
	return p, nil
}

// assumption words conditions as "with column B forbidden, and column A pinned at row 3".
func assumption(p problem.Problem) string {
	var clauses []string
	for _, clause := range p.Conditions() {
		clauses = append(clauses, printable(clause.Error()))
	}
	return "with " + strings.Join(clauses, ", and ")
}
