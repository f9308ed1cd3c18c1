package engine

import (
	"bytes"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/solver/saved"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/work"
)

func write(c filing.Content, _ work.Run[[]byte]) (_ []byte, err error) {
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

func save(p filing.Parcel, _ work.Run[[]byte]) ([]byte, error) {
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
