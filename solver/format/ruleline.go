package format

import (
	"cmp"
	"net/url"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/points"
)

// ruleLine returns the comment that begins a list of points whose entries are not made in the usual way, or nothing.
func ruleLine(m *points.Map) string {
	if m.Exponent == points.DefaultExponent && m.OpeningCost == 0 && m.CRS == "" {
		return ""
	}
	line := "# exponent=" + solver.FormatValue(m.Exponent) + " opening-cost=" + solver.FormatValue(m.OpeningCost)
	if m.CRS != "" {
		line += " crs=" + url.PathEscape(m.CRS)
	}
	return line + "\n"
}

// withoutRuleLine takes a rule line's numbers where no option overrules them, and leaves as many blanks in its place.
func (p *parser) withoutRuleLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	settings, isRule := strings.CutPrefix(strings.TrimRight(line, ",;\t\r "), "#")
	settings, crs, _ := strings.Cut(settings, " crs=")
	if !isRule {
		return text
	}
	values := map[string]*float64{}
	for setting := range strings.FieldsSeq(settings) {
		name, written, _ := strings.Cut(setting, "=")
		value, err := strconv.ParseFloat(written, 64)
		if err != nil || name != "exponent" && name != "opening-cost" {
			return text
		}
		values[name] = &value
	}
	if len(values) == 0 {
		return text
	}
	p.crs, _ = url.PathUnescape(crs)
	p.Used.Exponent = cmp.Or(p.Used.Exponent, *cmp.Or(values["exponent"], new(0.0)))
	p.Used.OpeningCost = cmp.Or(p.Used.OpeningCost, values["opening-cost"])
	p.account.Remark(draft.SpanOf(0, len(line)), draft.Notation)
	return strings.Repeat(" ", len(line)) + text[len(line):]
}
