// Package formula reads and evaluates arithmetic in the variables x1…xn.
//
// A formula has numbers, pi, brackets, + - * / and ^, the functions abs, sqrt,
// exp, log, sin and cos of one argument, and min and max of two or more. The
// logarithm is natural and angles are in radians. A power binds tighter than a
// sign and groups to the right: -2^2 is −4, and 2^3^2 is 512.
//
// The text is parsed into a tree and never run as code, so it may come from anyone.
package formula

import (
	"math"

	"dsmw/solver/message"
)

// A Formula is a parsed function. It never changes, and is safe for concurrent use.
type Formula struct{ root *term }

// An Error is a fault in a formula, with its place.
type Error struct {
	Position int // in runes, from 1; one past the last if the text ends too soon
	Cause    message.Message
}

// Error returns the place and the cause in English.
func (e *Error) Error() string {
	return message.New("character {1} of the formula", e.Position).Error() + ": " + e.Cause.Error()
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// Eval returns the value at x, which must hold as many variables as [Parse] was
// told of. Where the formula has no value, the result is NaN or infinite.
func (f *Formula) Eval(x []float64) float64 { return f.root.eval(x) }

// A term is a node of the tree: an operation on one or two terms, or a leaf.
type term struct {
	name        string // the sign, the function or "pi"; empty for a number or a variable
	unary       func(float64) float64
	binary      func(a, b float64) float64
	left, right *term
	variable    int // from 1; 0 for a number
	number      float64
}

func (t *term) eval(x []float64) float64 {
	switch {
	case t.binary != nil:
		return t.binary(t.left.eval(x), t.right.eval(x))
	case t.unary != nil:
		return t.unary(t.left.eval(x))
	case t.variable > 0:
		return x[t.variable-1]
	default:
		return t.number
	}
}

func negate(a float64) float64      { return -a }
func add(a, b float64) float64      { return a + b }
func subtract(a, b float64) float64 { return a - b }
func multiply(a, b float64) float64 { return a * b }
func divide(a, b float64) float64   { return a / b }

// function returns the function of a name, which is of one kind or of neither.
func function(name string) (unary func(float64) float64, binary func(a, b float64) float64) {
	switch name {
	case "abs":
		unary = math.Abs
	case "sqrt":
		unary = math.Sqrt
	case "exp":
		unary = math.Exp
	case "log":
		unary = math.Log
	case "sin":
		unary = math.Sin
	case "cos":
		unary = math.Cos
	case "min":
		binary = func(a, b float64) float64 { return min(a, b) }
	case "max":
		binary = func(a, b float64) float64 { return max(a, b) }
	}
	return unary, binary
}
