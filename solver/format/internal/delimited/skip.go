package delimited

import (
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// skips returns why a trimmed line holds no cells, or 0 if it does. It may be a
// comment, a rule, or something that a program prints around a matrix.
func (s *splitter) skips(line string) (draft.Reason, error) {
	switch {
	case s.verbatim || line == "":
		return 0, nil
	case admitsOmission(line):
		return 0, draft.CutOff(s.line, line)
	case isSparseEntry(line):
		return 0, &draft.Fault{Line: s.line, Cause: message.New("this is the print-out of a sparse matrix: print the full one")}
	case strings.HasPrefix(line, "# A tibble: ") || isShapeFooter(line):
		return draft.Size, nil
	case s.comments && isComment(line):
		return draft.Comment, nil
	case s.isRule(line):
		s.rule = line
		return draft.Notation, nil
	case isColumnsHeading(line):
		s.blocks = append(s.blocks, len(s.grid.Rows))
		return draft.Notation, nil
	}
	if exponent, ok := commonFactor(line); ok {
		if s.grid.Exponent != 0 {
			return 0, &draft.Fault{Line: s.line, Cause: message.New("a second matrix begins here: give one at a time")}
		}
		s.grid.Exponent = exponent
		return draft.Notation, nil
	}
	if len(s.grid.Rows) == 0 && isAnnouncement(line) || strings.Trim(line, ">") == "" || line == "julia>" {
		return draft.Notation, nil
	}
	return 0, nil
}

// isShapeFooter knows pandas' "[4 rows x 30 columns]".
func isShapeFooter(line string) bool {
	return line[0] == '[' && strings.HasSuffix(line, " columns]") && strings.Contains(line, " rows x ")
}

// hasComments is false where every line of numbers begins like a comment, as
// under the labels "#1", "#2".
func hasComments(sample string) bool {
	rows := 0
	for line := range strings.Lines(sample) {
		line = number.Trim(line)
		if !isComment(line) && (endsInTwoEntries(line) || number.Classify(line).IsEntry()) {
			return true
		}
		if len(line) > 1 && line[1] != ' ' && isComment(line) && endsInTwoEntries(line) {
			rows++
		}
	}
	return rows == 0
}

func isComment(line string) bool {
	if line == "" || line[0] != '#' && line[0] != '%' {
		return strings.HasPrefix(line, "//")
	}
	end := strings.IndexAny(line, ",;\t| ")
	if end < 0 {
		end = len(line)
	} else if end == 1 && line[1] != ' ' { // "#" heads a column of row numbers
		return false
	}
	banner := strings.Trim(line[:end], "#") == "" && !endsInTwoEntries(line)
	return banner || !number.IsSpreadsheetError(line[:end])
}

// isRemark reports whether the rest of a line, after an entry, is a comment.
func isRemark(rest string) bool {
	if after, percent := strings.CutPrefix(rest, "%"); percent {
		after = number.Trim(after)
		return after != "" && !number.IsDigit(after[0])
	}
	return isComment(rest)
}

// isRule tells a drawn line from a row of dashes, which are missing entries.
func (s *splitter) isRule(line string) bool {
	drawn := false
	for _, r := range line {
		switch {
		case r == '=' || r == '_' || r == '+' || r == ':' || r >= '─' && r <= '╿':
			drawn = true
		case r != '-' && r != '|' && r != ' ' && r != '\t':
			return false
		}
	}
	if drawn || line == s.rule || strings.Contains(line, "---") || !strings.Contains(line, "-") && s.separator == ' ' {
		return true
	}
	rows := s.grid.Rows
	if strings.Contains(line, "|") {
		return len(rows) > 0 && s.rule == "" && strings.Contains(line, "-") &&
			(len(rows) == 1 || rows[len(rows)-1].Tally().Numbers() == 0)
	}
	return strings.HasPrefix(line, "--") && (len(rows) == 0 || rows[len(rows)-1].Tally().Numbers() == 0)
}

// plainBars turns the upright lines of a drawn table into bars of as many bytes.
func plainBars(text string) string {
	for _, bar := range []string{"│", "┃", "║", "┆"} {
		text = strings.ReplaceAll(text, bar, " | ")
	}
	return text
}

// admitsOmission knows the footers of R, tibble and Julia's DataFrames.
func admitsOmission(line string) bool {
	if len(line) > 200 {
		return false
	}
	return strings.HasPrefix(line, "[ reached ") || strings.HasSuffix(line, " omitted") && number.IsDigit(line[0]) ||
		line[0] == '#' && (strings.Contains(line, " more row") || strings.Contains(line, " more variable"))
}

// isSparseEntry knows "(2,1) 47" from MATLAB and SciPy, where what is left out
// is zero and not missing.
func isSparseEntry(line string) bool {
	if line[0] != '(' {
		return false
	}
	place, value, _ := strings.Cut(line[1:], ")")
	row, col, _ := strings.Cut(place, ",")
	_, hasRow := number.Whole(row)
	_, hasCol := number.Whole(number.Trim(col))
	return hasRow && hasCol && number.Classify(number.Trim(value)) == number.Number
}

// isColumnsHeading knows MATLAB's and Octave's "Columns 1 through 8" and "Column 9".
func isColumnsHeading(line string) bool {
	if !strings.HasPrefix(line, "Column") || len(line) > 40 {
		return false
	}
	words := strings.Fields(strings.TrimSuffix(line, ":"))
	_, numbered := number.Whole(words[len(words)-1])
	return numbered && (len(words) == 2 && words[0] == "Column" || len(words) == 4 && words[0] == "Columns")
}

// commonFactor knows MATLAB's "1.0e+03 *".
func commonFactor(line string) (exponent int, ok bool) {
	factor, found := strings.CutSuffix(line, "*")
	mantissa, power, _ := strings.Cut(number.Trim(factor), "e")
	if !found || strings.TrimRight(mantissa, "0") != "1." {
		return 0, false
	}
	parsed, err := strconv.ParseInt(power, 10, 16)
	return int(parsed), err == nil
}

// isAnnouncement knows prompts, "U =" and Julia's "4×3 Matrix{Int64}:".
func isAnnouncement(line string) bool {
	for _, prompt := range []string{">> ", ">>> ", "> ", "julia> ", "In [", "Out["} {
		if strings.HasPrefix(line, prompt) && !endsInTwoEntries(line) && !strings.ContainsAny(line, ",;\t") {
			return true
		}
	}
	return strings.HasSuffix(line, " =") || strings.HasSuffix(line, "}:")
}
