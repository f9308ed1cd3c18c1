// Package job is the work that the page sends to a Web Worker, and the replies.
// Both ends are the same program, so the encoding is no format for storage.
package job

import (
	"encoding/binary"
	"encoding/json"
	"fmt"

	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/exact"
	"dsmw/solver/experiment"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
)

// A Task is what a request asks for.
type Task int

// The tasks. Read, Generate, Solve and Hunt go on to solve their matrix.
const (
	Read       Task = iota // Data is text
	Generate               // from Recipe
	Solve                  // Data is a packed matrix
	Record                 // Algorithm A's run on the packed matrix in Data
	Export                 // the packed matrix in Data, As a format; with Picks, as an answer
	Save                   // the packed matrix in Data, with State
	Prove                  // the optimum of the packed matrix in Data
	Check                  // Data is from PackWith, with a proof
	Experiment             // with Trials
	Hunt                   // for a matrix that fools Algorithm A, and solve it
	Explain                // the packed matrix in Data; with NoSearch, by prices alone
	Film                   // Data is the frames of a reel
	Minimize               // Function
	Help                   // Data is a task of a long search, and so is the reply's
)

// A Request goes to a worker.
type Request struct {
	ID       int
	Task     Task
	Options  format.Options
	Recipe   *generate.Recipe
	As       string
	Picks    solver.Cover    // to export, or for a search to go on from
	Standing format.Standing // of Picks
	State    saved.State
	Function Function
	Trials   experiment.Options
	NoSearch bool   // stop after Algorithm A
	Data     []byte `json:"-"`

	colleagues func() []Colleague
}

// News is what a reply tells.
type News int

// The news, in the order in which it comes.
const (
	Loaded    News = iota // Data is the packed matrix
	Paper                 // Result holds Algorithm A's answer and the paper's lower bound
	Progress              // Result is the best so far
	Tallied               // Tables are the experiment so far
	Explained             // Why is the case so far
	Stepped               // Steps are the next ones of a minimisation, and Cause is its bound's basis
	Finished              // Result is final, if there was a search
	Recorded              // Data is a trace
	Written               // Data is a file
	Checked               // Result has the weight that a proof shows to be optimal
	Failed                // the input was refused, or the program broke
)

// A Reply comes from a worker.
type Reply struct {
	ID      int
	News    News
	Reading *format.Reading    `json:",omitempty"`
	Result  *exact.Result      `json:",omitempty"`
	State   *saved.State       `json:",omitempty"` // if a file held one
	Name    string             // of a written file: the request's As
	Recipe  *generate.Recipe   `json:",omitempty"` // of a loaded matrix
	History []state.Sample     `json:",omitempty"`
	Why     *state.Why         `json:",omitempty"`
	Steps   []cutangle.Step    `json:",omitempty"`
	Closed  bool               // the gap of a minimisation is
	Tables  []experiment.Table `json:",omitempty"`
	Sheets  []string           `json:",omitempty"`
	Place   message.Message
	Cause   message.Message
	Line    int
	Data    []byte `json:"-"`
}

// Encode packs a request.
func (r Request) Encode() []byte { return join(r, r.Data) }

// DecodeReply unpacks a reply.
func DecodeReply(packed []byte) (r Reply) {
	r.Data = split(packed, &r)
	return r
}

// join keeps bulk data out of the JSON, which is slow in wasm.
func join(header any, data []byte) []byte {
	text, err := json.Marshal(header)
	check(err)
	packed := binary.AppendUvarint(make([]byte, 0, len(text)+len(data)+binary.MaxVarintLen64), uint64(len(text)))
	return append(append(packed, text...), data...)
}

func split(packed []byte, header any) (data []byte) {
	size, start := binary.Uvarint(packed)
	check(json.Unmarshal(packed[start:][:size], header))
	return packed[start:][size:]
}

// check panics, as only a fault of this program can make its own packing fail.
func check(err error) {
	if err != nil {
		panic(fmt.Errorf("packing a job: %w", err))
	}
}
