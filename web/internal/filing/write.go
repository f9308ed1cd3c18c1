package filing

import (
	"bytes"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/solver/saved"
	"dsmw/web/internal/work"
)

// MostTextCells is the size of the largest matrix whose layout in the box does not hold up the page.
const MostTextCells = 20_000

// Content is a problem to write, with its answer if it is to have one.
type Content struct {
	Problem problem.Problem
	Answer  *problem.Answer
	Format  string
}

func write(c Content, _ work.Run[[]byte]) (_ []byte, err error) {
	var file bytes.Buffer
	if c.Answer != nil {
		err = c.Problem.WriteAnswer(&file, *c.Answer, c.Format)
	} else {
		err = c.Problem.Write(&file, c.Format)
	}
	return file.Bytes(), err
}

func text(m *solver.Matrix, _ work.Run[string]) (string, error) {
	var written strings.Builder
	err := format.Write(&written, m, "text")
	return written.String(), err
}

func save(p Parcel, _ work.Run[[]byte]) ([]byte, error) {
	p.Link = p.Whole()
	return p.Bytes()
}

func pack(s problem.Source, _ work.Run[[]byte]) ([]byte, error) {
	l := link.To(problem.Problem{Source: s})
	if s.Points != nil { // Their matrix would be far larger.
		return []byte(l.Fragment()), nil
	}
	return saved.File{Link: l}.Bytes()
}
