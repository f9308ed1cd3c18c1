package format

import (
	"iter"
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

// A ledger accounts for every number of the input, whichever reader read it.
// What no reader claims as a cell is left out, and only a reason that a reader
// gives can spare it a notice. So a reader cannot lose a number unsaid.
type ledger struct {
	source  string // empty for a workbook
	claimed iter.Seq[draft.Item]
	remarks []draft.Remark
}

// items yields what the reader claimed, and then each stretch between that has a digit.
func (l *ledger) items(yield func(draft.Item) bool) {
	const isClaimed draft.Reason = 255
	reasons := make([]draft.Reason, len(l.source))
	fill := func(span draft.Span, reason draft.Reason) {
		for i := span.From; i < span.To; i++ {
			reasons[i] = reason
		}
	}
	for _, remark := range l.remarks {
		fill(remark.Span, remark.Reason)
	}
	for item := range l.claimed {
		fill(item.Span, isClaimed)
		if !yield(item) {
			return
		}
	}
	line := 1
	for at := 0; at < len(l.source); at++ {
		if l.source[at] == '\n' {
			line++
		}
		if reasons[at] == isClaimed || !number.IsDigit(l.source[at]) {
			continue
		}
		from, to := at, at+1
		isSame := func(i int) bool { return reasons[i] == reasons[at] && l.source[i] != '\n' }
		for from > 0 && isSame(from-1) {
			from--
		}
		for to < len(l.source) && isSame(to) {
			to++
		}
		if !yield(l.unclaimed(from, to, line, reasons[at])) {
			return
		}
		at = to - 1
	}
}

func (l *ledger) unclaimed(from, to, line int, reason draft.Reason) draft.Item {
	text := strings.TrimLeft(l.source[from:to], " \t,;)]}")
	from = to - len(text)
	text = strings.TrimRight(text, " \t,;([{")
	item := draft.Item{Span: draft.SpanOf(from, from+len(text)), Role: draft.Label, Row: draft.None, Col: draft.None}
	switch reason {
	case draft.Naming:
		return item
	case 0:
		reason = draft.Outside
	}
	return item.Omitted(&draft.Omission{Reason: reason, Quote: text, Line: line})
}

// tell gives a notice for each reason that needs one, quoting what it left out.
// It reports whether any of that was a judgement, which the user may overrule.
func (l *ledger) tell(account *draft.Account) (hasJudged bool) {
	type group struct {
		quotes      []string
		count, line int
	}
	groups := map[draft.Reason]*group{}
	var order []draft.Reason
	for item := range l.items {
		why := item.Omission
		if item.Role != draft.LeftOut || why.IsTold {
			continue
		}
		why.IsTold = true
		if !why.Reason.NeedsNotice(number.AppearsIn(why.Quote)) {
			continue
		}
		reason := why.Reason
		if reason == draft.Heading {
			reason = draft.Title // they share a sentence
		}
		if groups[reason] == nil {
			groups[reason], order = &group{line: why.Line}, append(order, reason)
		}
		g := groups[reason]
		if slices.Contains(g.quotes, why.Quote) {
			continue
		}
		g.count++
		// Stretches of code are long, and one of them shows what they are.
		const enoughCode = 50
		isEnough := reason == draft.Outside && len(strings.Join(g.quotes, "")) > enoughCode
		if g.count <= draft.MostQuotes && !isEnough {
			g.quotes = append(g.quotes, why.Quote)
		}
	}
	for _, reason := range order {
		g := groups[reason]
		account.Notice(reason.Explain(draft.QuotesOf(g.quotes, g.count), g.line))
		hasJudged = hasJudged || reason.IsJudgement()
	}
	return hasJudged
}
