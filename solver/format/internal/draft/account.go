package draft

import (
	"slices"

	"dsmw/solver/message"
)

// An Account collects what the user is told about a reading. It keeps the first
// message of each template, so it stays short whatever the input.
type Account struct {
	Summary, Notices []message.Message
}

// Say adds a clause to the summary.
func (a *Account) Say(clause message.Message) { a.Summary = appendNew(a.Summary, clause) }

// Notice adds an assumption, or another plausible reading.
func (a *Account) Notice(notice message.Message) { a.Notices = appendNew(a.Notices, notice) }

//go:noinline // a copy at each of many calls would swell the page's download
func appendNew(list []message.Message, m message.Message) []message.Message {
	if slices.ContainsFunc(list, func(old message.Message) bool { return old.Template == m.Template }) {
		return list
	}
	return append(list, m)
}
