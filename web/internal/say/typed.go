package say

import (
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
)

// Numeral rewrites a typed number without separators of thousands, and with a decimal point,
// so that it means the same in every language. Other text comes back as it is, but trimmed.
func (l Language) Numeral(typed string) string {
	value, err := format.ParseCell(typed, l.DecimalMark())
	if err != nil || value == solver.Missing() {
		return strings.TrimSpace(typed)
	}
	return solver.FormatValue(value)
}
