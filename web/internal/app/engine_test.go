package app_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func fetches(p *pagetest.Page) (count int) {
	for _, e := range p.Effects {
		if e.Name == "engine" {
			count++
		}
	}
	return count
}

func TestALinkIsSolvedAndPlayedWithoutTheEngine(t *testing.T) {
	labelled := pagetest.Matrix("job,P1,P2\nSort,9,5\nScan,7,8")
	recipe := &generate.Recipe{Family: generate.Power, Rows: 20, Cols: 5, Max: 99}
	for _, fragment := range []string{"", link.Link{Matrix: labelled}.Fragment(), link.Link{Recipe: recipe}.Fragment(), pagetest.Open("").Send("paste", pagetest.Masts).Work().Copied()} {
		p := pagetest.OpenWithoutEngine(fragment)
		for _, mode := range []string{"paper", "why", "whatif", "exact"} {
			p.Send("mode", mode).Work().Send("previous", "").Send("panel", "explore").Rest()
		}
		usesEngine := slices.ContainsFunc(p.Effects, func(e stage.Effect) bool { return strings.HasSuffix(e.Name+e.Target, "engine") })
		if usesEngine || p.Answer().Status != stage.Proved {
			t.Errorf("%s: the engine is used: %v; %+v", fragment, usesEngine, p.Answer())
		}
	}
}

func TestAPasteWaitsForTheEngineThroughAFailure(t *testing.T) {
	p := pagetest.OpenWithoutEngine("").Send("paste", "1 2").Send("paste", pagetest.Missed).Work()
	if !strings.Contains(p.Banner(), "Loading") || p.Text("verdict") != "waiting" || fetches(p) != 1 {
		t.Fatalf("%q, %q, after %d fetches", p.Banner(), p.Text("verdict"), fetches(p))
	}
	if p.Send("engine", "failed").Work(); !strings.Contains(p.Banner(), "Try again") || p.Box != pagetest.Missed {
		t.Fatalf("%q, with %q in the box", p.Banner(), p.Box)
	}
	if reloaded := p.Duplicate(); reloaded.Box != pagetest.Missed {
		t.Errorf("a reload would have %q", reloaded.Box)
	}
	p.Send("fetch-engine", "").Send("engine", "arrived").Work()
	if p.Text("weight") != "8" || p.Banner() != "" || fetches(p) != 2 {
		t.Errorf("weight %q, %q, after %d fetches", p.Text("weight"), p.Banner(), fetches(p))
	}
}

func TestStopEndsTheWaitAndKeepsTheText(t *testing.T) {
	p := pagetest.OpenWithoutEngine("").Send("paste", pagetest.Missed).Send("stop", "").Send("engine", "arrived").Work()
	if p.Text("weight") != "18" || p.Banner() != "" || p.Send("solve", "").Work().Text("weight") != "8" {
		t.Errorf("weight %q, %q", p.Text("weight"), p.Banner())
	}
}

func TestAFailureInIdleTimeIsToldOnceTheBoxIsOpen(t *testing.T) {
	p := pagetest.OpenWithoutEngine("").Send("engine", "failed")
	if p.Banner() != "" {
		t.Errorf("a reader of a link is told %q", p.Banner())
	}
	if p.Send("box", "open").Send("engine", "failed"); fetches(p) != 1 || !strings.Contains(p.Banner(), "could not be fetched") {
		t.Errorf("%q, after %d fetches", p.Banner(), fetches(p))
	}
}

func TestAnExportAndAQRCodeWaitInTheirPanels(t *testing.T) {
	p := pagetest.OpenWithoutEngine("").Send("panel", "export").Send("export", "answer.csv").Work()
	if !strings.Contains(p.Regions["bar"], "engine-loading") || p.Last("download").Data != nil {
		t.Error("the export does not wait")
	}
	p.Send("copy", "").Send("share", "qr").Work()
	if !strings.Contains(p.Regions["bar"], "engine-loading") || p.Shows(`id="qr"`) {
		t.Error("the QR code does not wait")
	}
	if p.Send("engine", "arrived").Work(); p.Last("download").Data == nil || !p.Shows(`id="qr"`) {
		t.Error("they never came")
	}
}

func TestTheBoxReadsBackBeforeTheEngineAndIsPlainerAfterIt(t *testing.T) {
	for labels, staysDeclared := range map[string]bool{"North South": false, "10 20": true} {
		m, err := pagetest.Matrix("9 5\n7 8").WithLabels(nil, strings.Fields(labels))
		stage.Must(err)
		fragment := link.Link{Matrix: m}.Fragment()
		p := pagetest.OpenWithoutEngine(fragment)
		before := p.Box
		after := p.Send("engine", "arrived").Work().Box
		for _, text := range []string{before, after, pagetest.Open(fragment).Box} {
			if !stage.SameMatrix(pagetest.Matrix(text), m) {
				t.Errorf("%q is another matrix", text)
			}
		}
		if strings.HasPrefix(after, "#") != staysDeclared {
			t.Errorf("the box holds %q", after)
		}
	}
}

func TestAThreadThatHasReadALargeFileGivesItsMemoryBack(t *testing.T) {
	p := pagetest.Open("").Raise(pagetest.FileEvent("#" + strings.Repeat("x", 1<<20) + "\n1 2")).Work()
	if p.Last("halt").Target != "solve-engine" || p.Text("weight") != "1" {
		t.Errorf("halted %q, with the weight %q", p.Last("halt").Target, p.Text("weight"))
	}
}

func TestALargeLinkSurvivesAReloadWhileTheEngineIsAway(t *testing.T) {
	fragment := link.Link{Matrix: pagetest.Matrix(pagetest.Large(7))}.Fragment()
	p := pagetest.OpenWithoutEngine(fragment).Send("engine", "failed").Send("previous", "")
	if twin := p.Duplicate(); twin.Answer().Weight != 7 || twin.Banner() != "" {
		t.Errorf("weight %v, %q", twin.Answer().Weight, twin.Banner())
	}
	if p.Send("engine", "arrived"); p.Address() == fragment || p.Reload().Answer().Weight != 7 {
		t.Error("the matrix was never stored")
	}
}
