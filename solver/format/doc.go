// Package format reads a matrix in whatever form people have it, and writes it
// in forms that read back the same.
//
// Most callers need only [Read]:
//
//	m, err := format.Read(file)
//
// [Parse] also says how it read the input, and takes [Options] that overrule it.
// Where two readings are plausible it takes the likelier and gives a notice.
// What is no matrix it refuses with an [*Error] that names the cell.
//
// Reading has four steps, and takes time in proportion to the input:
//
//	bytes ─charset→ text ─delimited, code, latex→ cells ─table→ draft ─arrange→ Matrix
//
// A workbook goes straight to cells, and an OR-Library file to a draft.
// docs/formats.md lists the forms, the rules and the limits.
package format
