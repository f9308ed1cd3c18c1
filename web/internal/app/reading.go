package app

import (
	"strconv"
	"strings"

	"dsmw/solver/format"
)

// reread reads the same input again, as the user's choices say.
func (a *App) reread(e Event) {
	count := func(name string) *int {
		if n, err := strconv.Atoi(e.Fields[name]); err == nil {
			return &n
		}
		return nil
	}
	isTicked := func(cure format.Cure) bool { return e.Fields[string(cure)] != "" }
	a.Input.Options = format.Options{
		From: e.Fields["from"], Encoding: e.Fields["encoding"], Separator: e.Fields["separator"], Decimal: e.Fields["decimal"],
		HeaderRows: count("header-rows"), LabelColumns: count("label-columns"), Sheet: e.Fields["sheet"],
		Rows: strings.TrimSpace(e.Fields["kept-rows"]), Columns: strings.TrimSpace(e.Fields["columns"]),
		Transpose: e.Fields["transpose"] != "", DiagonalMissing: e.Fields["diagonal"] != "",
		AsWritten: isTicked(format.CureAsWritten), Mirror: isTicked(format.CureMirror), ZerosMissing: isTicked(format.CureZerosMissing),
	}
	a.read()
}

func (a *App) dropDiagonal(Event) {
	a.Input.Options.DiagonalMissing = true
	a.read()
}

// cure reads the input again with the option that a notice suggested.
func (a *App) cure(e Event) {
	switch format.Cure(e.Value) {
	case format.CureAsWritten:
		a.Input.Options.AsWritten = true
	case format.CureMirror:
		a.Input.Options.Mirror = true
	case format.CureZerosMissing:
		a.Input.Options.ZerosMissing = true
	}
	a.read()
}
