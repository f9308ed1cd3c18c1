package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"dsmw/solver/format"
	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
)

// input is a matrix file, with the flags that overrule how it is read.
type input struct {
	File string `arg:"" help:"A file that holds the matrix, or - for standard input. To read a link, save it in the file or pipe it in."`

	request.Reading `embed:""`
}

func inputChoices() kong.Vars {
	return kong.Vars{"formats": strings.Join(format.Formats(), ", "), "encodings": strings.Join(format.Encodings(), ", ")}
}

// read returns the problem in the file, with its matrix made.
func (in *input) read(c *console) (problem.Problem, error) {
	data, err := c.readFile(in.File, format.MaxBytes)
	if err != nil {
		return problem.Problem{}, err
	}
	p, err := in.Read(data, c.notice)
	if err != nil {
		return p, fmt.Errorf("%s: %w", displayName(in.File), err)
	}
	return p, nil
}

// readProblem adds the conditions of the flags to any that a link or a saved file holds.
func (in *input) readProblem(c *console, conditions request.Conditions) (problem.Problem, error) {
	p, err := in.read(c)
	if err != nil {
		return p, err
	}
	if _, err := p.Reduce(); err != nil {
		return p, fmt.Errorf("%s: %w", displayName(in.File), err)
	}
	return conditions.AddTo(p, c.notice)
}

func displayName(file string) string {
	if file == "-" {
		return "standard input"
	}
	return file
}

// readFile refuses what is past the limit, and does not read a file that says so.
func (c *console) readFile(name string, limit int64) ([]byte, error) {
	tooLarge := fmt.Errorf("%s is past the limit of %d MB", displayName(name), limit>>20)
	source := c.in
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Size() > limit {
			return nil, tooLarge
		}
		source = file
	}
	data, err := io.ReadAll(io.LimitReader(source, limit+1))
	if int64(len(data)) > limit {
		return nil, tooLarge
	}
	return data, err
}

func (c *console) notice(text string) { fmt.Fprintln(c.err, "notice:", printable(text)) }

// printable keeps a label's line breaks and escape codes away from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
