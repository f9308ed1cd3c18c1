// Package service answers the calls of the JavaScript library, as the command's solve, check and
// convert --to link would. It exists for that library; other programs rarely need it.
package service

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
)

// A Call is a command with its input.
type Call struct {
	Command string          // "solve", "check" or "link"
	Options json.RawMessage // an object of the command's flags, in camel case
	Input   []byte          // in any form that the command reads
	Proof   []byte          // for "check"
}

// A reply has a result or an error.
type reply struct {
	Result  any      `json:"result,omitempty"`
	Proof   string   `json:"proof,omitempty"` // It is text, as a price may be too long for JavaScript's numbers.
	Error   *refusal `json:"error,omitempty"`
	Notices []string `json:"notices,omitempty"`
}

type refusal struct {
	Message string `json:"message"`
	Line    int    `json:"line,omitempty"`
	Row     int    `json:"row,omitempty"`
	Col     int    `json:"col,omitempty"`
}

func (r *reply) notify(notice string) { r.Notices = append(r.Notices, notice) }

func (r reply) json() []byte {
	data, err := json.Marshal(r)
	if err != nil {
		return reply{Error: &refusal{Message: err.Error()}}.json()
	}
	return data
}

// Answer carries out a call, and returns a JSON object with "notices", and with "result" or "error".
// A search reports such objects on the way, and calls helpers as [exact.Options] says.
func Answer(c Call, report func([]byte), helpers func() []exact.Helper) []byte {
	var r reply
	var err error
	switch c.Command {
	case "solve":
		err = solve(c, &r, report, helpers)
	case "check":
		err = check(c, &r)
	case "link":
		err = link(c, &r)
	default:
		err = fmt.Errorf("there is no command %q", c.Command)
	}
	if err != nil {
		r.Result, r.Error = nil, &refusal{Message: err.Error()}
	}
	if placed, is := errors.AsType[*format.Error](err); is {
		r.Error.Line, r.Error.Row, r.Error.Col = placed.Line, placed.Row, placed.Col
	}
	return r.json()
}

// posing has the options that every command takes.
type posing struct {
	request.Reading
	request.Conditions
}

func (o *posing) problem(input []byte, notify request.Notify) (p problem.Problem, err error) {
	if err := cmp.Or(o.Reading.Check(), o.Conditions.Check()); err != nil {
		return p, err
	}
	if p, err = o.Read(input, notify); err != nil {
		return p, err
	}
	if _, err := p.Reduce(); err != nil {
		return p, err
	}
	return o.AddTo(p, notify)
}

// posed returns the problem of a call that has no other options.
func posed(c Call, notify request.Notify) (problem.Problem, error) {
	var o posing
	if err := decodeOptions(c, &o); err != nil {
		return problem.Problem{}, err
	}
	return o.problem(c.Input, notify)
}

// A verdict is what a proof that holds has shown.
type verdict struct {
	Weight    *float64          `json:"weight,omitempty"`
	Tolerance float64           `json:"tolerance"`
	Wishes    *proof.Wishes     `json:"wishes,omitempty"`
	Limits    solver.Limits     `json:"limits,omitzero"`
	NoCover   *problem.Obstacle `json:"noCover,omitempty"`
}

func check(c Call, r *reply) error {
	given, err := posed(c, r.notify)
	if err != nil {
		return err
	}
	p, proved, err := request.Checked(given, c.Proof)
	if err != nil {
		return err
	}
	v := verdict{Weight: &p.Weight, Wishes: p.Wishes, Limits: proved.Limits}
	if p.NoCover {
		v.Weight = nil
		v.NoCover, err = proved.ObstacleIn(p)
	}
	if p.Rounded {
		v.Tolerance = solver.Tolerance
	}
	r.Result = v
	return err
}

func link(c Call, r *reply) error {
	p, err := posed(c, r.notify)
	if err == nil {
		r.Result, err = request.Link(p, r.notify)
	}
	return err
}
