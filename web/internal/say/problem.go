package say

import "dsmw/web/internal/failure"

// Problem words an error as a sentence.
func (l Language) Problem(p *failure.Report) string {
	text := l.Message(p.Cause)
	if p.Place.Template != "" {
		text = l.Message(p.Place) + ": " + text
	}
	return l.Sentence(text)
}
