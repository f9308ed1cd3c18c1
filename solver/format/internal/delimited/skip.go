package delimited

import (
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// skips reports whether a trimmed line holds no cells: a comment, a rule, or
// something that a program prints around a matrix.
func (s *splitter) skips(line string) (bool, error) {
	if s.verbatim || line == "" {
		return false, nil
	}
	if admitsOmission(line) {
		return false, draft.CutOff(s.line, line)
	}
	if isSparseEntry(line) {
		return false, &draft.Fault{Line: s.line, Cause: message.New("this is the print-out of a sparse matrix: print the full one")}
	}
	if s.comments && isComment(line) {
		if s.commented.line == 0 && endsInTwoEntries(strings.TrimLeft(line, "#%/")) {
			s.commented.text, s.commented.line = line, s.line
		}
		return true, nil
	}
	if s.isRule(line) {
		s.rule = line
		return true, nil
	}
	if isColumnsHeading(line) {
		s.blocks = append(s.blocks, len(s.grid.Rows))
		return true, nil
	}
	if exponent, ok := commonFactor(line); ok {
		if s.grid.Exponent != 0 {
			return false, &draft.Fault{Line: s.line, Cause: message.New("a second matrix begins here: give one at a time")}
		}
		s.grid.Exponent = exponent
		return true, nil
	}
	return len(s.grid.Rows) == 0 && isAnnouncement(line) || strings.Trim(line, ">") == "" || line == "julia>", nil
}

// hasComments is false where every line of numbers begins like a comment, as
// under the labels "#1", "#2".
func hasComments(sample string) bool {
	rows := 0
	for line := range strings.Lines(sample) {
		if line = number.Trim(line); !isComment(line) && (endsInTwoEntries(line) || number.Classify(line).IsEntry()) {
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

func (s *splitter) noticeCommentedRow(account *draft.Account) {
	if s.commented.line > 0 {
		account.Notice(message.New(`Line {1} was left out as a comment, though it looks like a row: "{2}".`,
			s.commented.line, draft.Excerpt(s.commented.text)))
	}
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

// plainBars turns the upright lines of a drawn table into bars.
func plainBars(text string) string {
	for _, bar := range []string{"│", "┃", "║", "┆"} {
		text = strings.ReplaceAll(text, bar, "|")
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
