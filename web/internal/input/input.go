// Package input is where the user gives a matrix: the text box, the ways to read it,
// files and the generator. It never loses a text of the user's.
package input

import (
	"strings"

	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/web/internal/load"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A Page is what the input needs of the page.
type Page interface {
	stage.Shell
	Do(stage.Effect)
	// OnMatrix reports whether the matrix is in sight.
	OnMatrix() bool
	// OpenBox brings the box into sight.
	OpenBox()
	Load(load.Order)
	// OpenFragment opens a link that the user has pasted.
	OpenFragment(fragment string)
	// SolveAgain turns to the answer, and goes on with its search if that was stopped.
	SolveAgain()
}

// An Input is the text box and all that belongs to it.
type Input struct {
	page Page

	text    string
	origin  origin
	file    *file          // read in place of text, until that is changed
	options format.Options // the user's own; the rest is detected
	sheets  []string       // of the file
	problem *say.Problem   // with the text or file

	unsolved bool // the text is the user's, and no matrix has come of it
	onStage  bool // the text stands for the matrix on the stage
	holdsL   bool // it was last read as the l of a subproblem
	retyped  bool // the user has typed since a matrix was last asked for

	shown     string      // what the host's box holds, which is ahead of text while events wait
	displaced []displaced // newest first

	isBehind bool // the matrix on the stage has been revised since the text was written
	isEdited bool // it differs from the one that the user gave

	grid      grid
	showsGrid bool
	isWide    bool // the host has made room for it

	recipe        generate.Recipe // in the generator's form
	recipeProblem *say.Problem
}

// New returns an input whose box holds the text of the page's first matrix.
func New(page Page, text string) *Input {
	return &Input{page: page, text: text, shown: text, onStage: true, recipe: firstRecipe}
}

// Handle applies an event, and reports whether it was the input's.
func (in *Input) Handle(e stage.Event) bool {
	switch e.Name {
	case "type":
		in.typeText(e)
	case "paste":
		in.paste(e)
	case "solve":
		in.solve()
	case "generate":
		in.generate(e.Fields)
	case "restore":
		in.restore()
	case "locate":
		in.locateProblem()
	case "reread":
		in.options = withForm(in.options, e.Fields)
		in.read()
	case "cure":
		in.options = in.cured(e.Value)
		in.read()
	case "mark":
		in.mark(e.Value)
	case "see-reading":
		in.toggleGrid()
	default:
		return in.undo(e)
	}
	return true
}

// IsRefused reports whether the text has an error, so that the stage shows an earlier matrix.
func (in *Input) IsRefused() bool { return in.problem != nil }

// Unsolved returns the user's text if no matrix has come of it.
func (in *Input) Unsolved() string {
	if in.unsolved {
		return in.text
	}
	return ""
}

func (in *Input) paste(e stage.Event) {
	if _, isLink := fragmentOf(e.Value); isLink {
		in.displace() // The link's matrix will clear the browser's own undo.
	}
	in.typeText(e)
	in.options = format.Options{}
	in.dropGrid()
	in.read()
}

func (in *Input) solve() {
	switch loading := in.page.Loading(); {
	case loading && !in.retyped: // The matrix on its way will be solved.
	case !loading && in.onStage && in.problem == nil:
		in.page.SolveAgain()
	default:
		in.read()
	}
}

// OpenFile reads a file that was chosen or dropped, or a paste that is too long for the box.
func (in *Input) OpenFile(name string, data []byte) {
	const mostShownBytes = 500_000
	text := ""
	if len(data) <= mostShownBytes {
		text, _ = format.Decode(data, "")
	}
	in.setText(text, given)
	in.file = &file{name: name, data: data, isShown: text != ""}
	in.options = format.Options{}
	in.read()
}

func (in *Input) read() { in.readAs(in.page.Instance().Subproblem != nil) }

// readAs reads the text or file as an ordinary matrix, or as the l of a subproblem.
func (in *Input) readAs(subproblem bool) {
	if fragment, isLink := fragmentOf(in.text); isLink {
		in.unsolved = false
		in.origin = written
		in.page.OpenFragment(fragment)
		return
	}
	source := load.Source{Options: in.options}
	if in.file != nil {
		source.Data = in.file.data
	} else {
		source.Data = []byte(in.text)
		source.Options.Encoding = ""
	}
	in.page.Load(load.Order{Request: load.Read.With(source), Subproblem: subproblem, Refused: in.refuse})
}

func (in *Input) refuse(problem say.Problem) {
	in.problem = &problem
	in.sheets = problem.Sheets
	in.takeGrid(problem.Grid, problem.Grid != nil)
	in.page.OpenBox()
	in.page.AfterDrawing(stage.Effect{Name: "centre", Target: "fault", Text: "cells"})
	in.page.AfterDrawing(stage.Reveal("problem"))
}

func (in *Input) locateProblem() {
	if in.problem != nil {
		in.page.Do(stage.Effect{Name: "line", Target: "text", Number: in.problem.Line})
	}
}

// fragmentOf returns a link's fragment, if a text is a link and nothing else.
func fragmentOf(text string) (fragment string, isLink bool) {
	page, rest, found := strings.Cut(strings.TrimSpace(text), "#v")
	hasVersion := found && len(rest) >= 2 && rest[1] == '-'
	isFile := strings.HasPrefix(page, "{") || strings.HasPrefix(page, "<") && strings.Contains(page, ">") // A caption or a web page may quote a link.
	if !hasVersion || isFile || page != "" && !strings.Contains(page, "://") {
		return "", false
	}
	return "v" + rest, true
}
