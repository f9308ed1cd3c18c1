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
	settings, isRule := strings.CutPrefix(strings.TrimRight(line, ",;\t\r "), "# exponent=")
	settings, crs, _ := strings.Cut(settings, " crs=")
	exponentText, costText, _ := strings.Cut(settings, " opening-cost=")
	exponent, exponentErr := strconv.ParseFloat(exponentText, 64)
	cost, costErr := strconv.ParseFloat(costText, 64)
	if !isRule || exponentErr != nil || costErr != nil {
		return text
	}
	p.crs, _ = url.PathUnescape(crs)
	p.Used.Exponent = cmp.Or(p.Used.Exponent, exponent)
	p.Used.OpeningCost = cmp.Or(p.Used.OpeningCost, &cost)
	p.account.Remark(draft.SpanOf(0, len(line)), draft.Notation)
	return strings.Repeat(" ", len(line)) + text[len(line):]
}
