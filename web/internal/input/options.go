package input

import (
	"strconv"
	"strings"

	"dsmw/solver/format"
)

// diagonalCure is offered like the reader's own cures, where the diagonal is all zeros.
const diagonalCure = "diagonal"

// optionsOf reads the form in which the user overrules what the reader detected.
func optionsOf(fields map[string]string) format.Options {
	count := func(name string) *int {
		if n, err := strconv.Atoi(fields[name]); err == nil {
			return &n
		}
		return nil
	}
	isTicked := func(name string) bool { return fields[name] != "" }
	return format.Options{
		From:            fields["from"],
		Encoding:        fields["encoding"],
		Separator:       fields["separator"],
		Decimal:         fields["decimal"],
		HeaderRows:      count("header-rows"),
		LabelColumns:    count("label-columns"),
		Sheet:           fields["sheet"],
		Rows:            strings.TrimSpace(fields["kept-rows"]),
		Columns:         strings.TrimSpace(fields["columns"]),
		Transpose:       isTicked("transpose"),
		DiagonalMissing: isTicked(diagonalCure),
		AsWritten:       isTicked(string(format.CureAsWritten)),
		Mirror:          isTicked(string(format.CureMirror)),
		ZerosMissing:    isTicked(string(format.CureZerosMissing)),
	}
}

// cured adds the option that a notice suggested.
func cured(options format.Options, cure string) format.Options {
	switch format.Cure(cure) {
	case diagonalCure:
		options.DiagonalMissing = true
	case format.CureAsWritten:
		options.AsWritten = true
	case format.CureMirror:
		options.Mirror = true
	case format.CureZerosMissing:
		options.ZerosMissing = true
	}
	return options
}
