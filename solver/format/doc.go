// Package format reads a matrix in whatever form people have it, and writes it
// in forms that read back the same.
//
// Most callers need only [Read]:
//
//	m, err := format.Read(file)
//
// [Parse] also says how it read the input, and takes [Options] that overrule it.
// Where two readings are plausible it takes the likelier and gives a notice, or it asks a [Question].
// What is no matrix it refuses with an [*Error] that names the cell.
//
// [Items] accounts for every number of the input.
//
// Reading works in phases, and takes time in proportion to the input:
//
//	bytes ─charset→ text ─a form's reader→ cells ─records→ a verdict ┬ table → draft ─arrange→ Matrix
//	                                                                 └ points → Matrix
//
// A workbook or a web page goes straight to cells, and set cover to a draft. For a
// matrix of any form, arrange applies the same rules: internal/unlike finds totals and
// other lines that hold no costs, internal/triangle completes a triangle,
// trivial.go warns of a trivial answer, and the ledger tells what was left out.
// docs/input.md lists the forms, the rules and the limits.
package format
