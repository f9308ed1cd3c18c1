package draft

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/message"
)

// An Account collects what the user is told about a reading. It keeps the first
// message of each template, so it stays short whatever the input.
type Account struct {
	Summary, Notices []message.Message
	// Remarks say what the text between the items is. A later one overrules an
	// earlier one, and what has none stands [Outside] the matrix.
	Remarks []Remark
	// Choices names the matrices of an input that has several. Chosen is the
	// user's choice, and then the one that was read.
	Choices []string
	Chosen  string
}

// A Remark gives the reason for a stretch of the source.
type Remark struct {
	Span   Span
	Reason Reason
}

// Say adds a clause to the summary.
func (a *Account) Say(clause message.Message) { a.Summary = appendNew(a.Summary, clause) }

// Notice adds an assumption, or another plausible reading.
func (a *Account) Notice(notice message.Message) { a.Notices = appendNew(a.Notices, notice) }

// Remark says why a stretch of the source holds no entries.
func (a *Account) Remark(span Span, reason Reason) {
	a.Remarks = append(a.Remarks, Remark{span, reason})
}

// Choose returns the place of the matrix that the user named or numbered, and
// else the likeliest.
func (a *Account) Choose(names []string, likeliest int) (int, error) {
	if len(names) == 1 {
		return 0, nil
	}
	a.Choices = names
	if a.Chosen == "" {
		a.Chosen = names[likeliest]
		a.Notice(message.New(`There is more than one matrix: {2}. "{1}" was read. Another can be chosen as the sheet.`, Excerpt(a.Chosen), Quotes(names)))
		return likeliest, nil
	}
	i := FindChoice(names, a.Chosen)
	if i < 0 {
		return 0, message.New(`there is no matrix "{1}"; the matrices are: {2}`, Excerpt(a.Chosen), Quotes(names))
	}
	a.Chosen = names[i]
	return i, nil
}

// FindChoice returns the place of a name, or of a number from 1, or -1.
func FindChoice(names []string, choice string) int {
	if i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, choice) }); i >= 0 {
		return i
	}
	if place, err := strconv.Atoi(choice); err == nil && place >= 1 && place <= len(names) {
		return place - 1
	}
	return -1
}

//go:noinline // a copy at each of many calls would swell the page's download
func appendNew(list []message.Message, m message.Message) []message.Message {
	if slices.ContainsFunc(list, func(old message.Message) bool { return old.Template == m.Template }) {
		return list
	}
	return append(list, m)
}
