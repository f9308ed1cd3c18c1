package app_test

import (
	"testing"

	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// newTab opens a fragment in an English browser.
func newTab(b *pagetest.Browser, fragment string) *pagetest.Page {
	return b.NewTab().Start(stage.Event{Value: fragment, Fields: map[string]string{"languages": "en"}}).Work()
}

func storedLanguage(p *pagetest.Page) string { return newTab(p.Browser, "").Frame.OwnLanguage }

func TestTheChosenLanguageLastsIntoANewTab(t *testing.T) {
	if got := newTab(pagetest.Open("").Send("language", "tr").Browser, "").Frame.Language(); got != say.Turkish {
		t.Errorf("it opens in %s", got.Tag())
	}
}

func TestALinksLanguageWinsItsVisitButIsNotStored(t *testing.T) {
	generated := pagetest.Open("").Send("language", "en").Raise(pagetest.GenerateEvent(4)).Work().Link()
	for _, l := range []link.Link{{Settings: stage.Settings{"l": "en"}}, generated} {
		turkish := pagetest.Open("").Send("language", "tr").Browser
		if p := newTab(turkish, l.Fragment()).Send("theme", "dark"); p.Frame.Language() != say.English || storedLanguage(p) != "tr" {
			t.Errorf("it shows %s, and stores %q", p.Frame.Language().Tag(), storedLanguage(p))
		}
		if p := newTab(pagetest.NewBrowser(), l.Fragment()).Send("theme", "dark"); storedLanguage(p) != "" {
			t.Errorf("it stores %q, which the user never chose", storedLanguage(p))
		}
	}
}
