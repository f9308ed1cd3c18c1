package app_test

import (
	"testing"

	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// newTab opens a fragment in an English browser whose storage holds another tab's draft.
func newTab(fragment string, draft []byte) *pagetest.Page {
	return pagetest.New().Start(stage.Event{Value: fragment, Data: draft, Fields: map[string]string{"languages": "en"}}).Work()
}

func storedLanguage(p *pagetest.Page) string {
	draft, _ := saved.DecodeDraft(p.Last("keep").Data)
	return draft.Language
}

func TestTheChosenLanguageLastsIntoANewTab(t *testing.T) {
	draft := pagetest.Open("").Send("language", "tr").Last("keep").Data
	if got := newTab("", draft).Language(); got != say.Turkish {
		t.Errorf("it opens in %s", got.Tag())
	}
}

func TestALinksLanguageWinsItsVisitButIsNotStored(t *testing.T) {
	turkish := pagetest.Open("").Send("language", "tr").Last("keep").Data
	generated := pagetest.Open("").Send("language", "en").Raise(pagetest.GenerateEvent(4)).Work().Link()
	for _, l := range []link.Link{{Settings: stage.Settings{"l": "en"}}, generated} {
		if p := newTab(l.Fragment(), turkish).Send("theme", "dark"); p.Language() != say.English || storedLanguage(p) != "tr" {
			t.Errorf("it shows %s, and stores %q", p.Language().Tag(), storedLanguage(p))
		}
		if p := newTab(l.Fragment(), nil).Send("theme", "dark"); storedLanguage(p) != "" {
			t.Errorf("it stores %q, which the user never chose", storedLanguage(p))
		}
	}
}
