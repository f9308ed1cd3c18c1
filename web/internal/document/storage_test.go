package document_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/link"
	"dsmw/solver/points"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

func TestALargeMatrixOutlastsWhateverAnotherTabStores(t *testing.T) {
	first := pasted(pagetest.Large(7))
	second := first.Browser.Open("")
	for optimum := range 9 {
		second.Send("paste", pagetest.Large(10+optimum)).Rest()
	}
	if p := first.Reload(); p.Answer().Weight != 7 || p.Box != pagetest.Large(7) || p.Banner() != "" {
		t.Errorf("the weight is %v; %s", p.Answer().Weight, p.Banner())
	}
	if got := second.Reload().Go(-8).Answer().Weight; got != 10 {
		t.Errorf("the second tab's first matrix has become one of %v", got)
	}
}

func TestAnEditedLargeMatrixIsStoredAsItNowIs(t *testing.T) {
	p := pasted(pagetest.Large(7)).Send("view", "table").Send("select", "0,0").Send("edit", "").Send("commit", "8").Send("forbid", "3").Reload()
	if p.Answer().Weight != 8 || wishesOn(p) != "[column D forbidden]" || p.Send("restore", "").Rest().Answer().Weight != 7 {
		t.Errorf("the weight is %v, with %s", p.Answer().Weight, wishesOn(p))
	}
}

func TestStorageThatFailsWarnsBeforeAReloadAndBlamesNoSender(t *testing.T) {
	for name, fail := range map[string]func(*pagetest.Browser){
		"full":    func(b *pagetest.Browser) { b.IsFull = true },
		"blocked": func(b *pagetest.Browser) { b.IsBlocked = true },
	} {
		b := pagetest.NewBrowser()
		fail(b)
		p := b.Open("").Send("theme", "dark").Raise(pagetest.GenerateEvent(4)).Rest()
		if p.Banner() != "" {
			t.Errorf("%s: with nothing to lose it says %q", name, p.Banner())
		}
		if p.Send("paste", pagetest.Large(7)).Rest().Send("forbid", "1").Rest(); !strings.Contains(p.Banner(), "a reload will lose your large matrix") || !p.Shows(`role="alert"`) {
			t.Errorf("%s: it says %q", name, p.Banner())
		}
		if after := p.Reload().Banner(); !strings.Contains(after, "could not keep") {
			t.Errorf("%s: after the reload it says %q", name, after)
		}
	}
}

func TestOnlyTheWorkOfOldTabsThatAreLongClosedIsDeleted(t *testing.T) {
	b := pagetest.NewBrowser()
	var tabs []*pagetest.Page
	for i := range 11 {
		tabs = append(tabs, b.Open("").Send("type", fmt.Sprint("text ", i, " ")).Send("add-slide", ""))
	}
	for i, p := range tabs {
		b.Storage["tab-"+p.Name] = regexp.MustCompile(`"used":\d+`).ReplaceAll(b.Storage["tab-"+p.Name], fmt.Appendf(nil, `"used":%d`, 1+i))
	}
	tabs[1].Send("renew", "") // It has been open all the while.
	lectures, all := len(b.Open("").Document.Lectures.Others()), string(slices.Concat(slices.Collect(maps.Values(b.Storage))...))
	for i := range tabs {
		if isKept := i == 1 || i > 3; strings.Contains(all, fmt.Sprint("text ", i, " ")) != isKept || lectures != len(tabs) {
			t.Errorf("tab %d should be kept: %v; there are %d lectures", i, isKept, lectures)
		}
	}
}

// A frozenTab is all that a browser kept of one. Those of a release never change.
type frozenTab struct {
	Address, HistoryState, Tab string
	Storage                    map[string]string
}

func frozen(t testing.TB, name string) []byte {
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func (f frozenTab) reload() *pagetest.Page {
	tab := &pagetest.Tab{Browser: pagetest.NewBrowser(), Name: f.Tab, History: []pagetest.Place{{URL: pagetest.Site + f.Address, State: f.HistoryState}}}
	for key, value := range f.Storage {
		tab.Browser.Storage[key] = []byte(value)
	}
	return tab.Load(f.Tab)
}

func TestEachFrozenTabOpensWhole(t *testing.T) {
	for name, isWhole := range map[string]func(*pagetest.Page) bool{
		"marked": func(p *pagetest.Page) bool {
			isShown := p.Answer().Weight == 20 && wishesOn(p) == "[column P1 forbidden]" && strings.HasSuffix(p.Box, "Join,20,20,1\n")
			return isShown && p.Document.Text().Options.Parts != nil && p.Frame.Language() == say.Turkish && p.Frame.Theme == "dark" && p.Send("restore", "").Work().Box == "7 8"
		},
		"points":   func(p *pagetest.Page) bool { return p.Box == "# my masts\n"+pagetest.Masts && p.Answer().Weight == 32 },
		"unsolved": func(p *pagetest.Page) bool { return p.Box == "1 9\n9 2\n5 oops" && p.Answer().Weight == 3 },
		"exercise": func(p *pagetest.Page) bool {
			return p.Instance().IsExercise && strings.Contains(p.Sentence(), "Your picks weigh 7")
		},
		"large": func(p *pagetest.Page) bool {
			return p.Instance().Matrix.Rows() == 1001 && strings.Count(p.Box, "\n") == 1001
		},
		"lecture": func(p *pagetest.Page) bool {
			lectures := p.Document.Lectures
			hasDeleted := lectures.Current.Earlier != "" || len(lectures.Others()) == 1 && len(lectures.Others()[0].Slides) == 4
			return p.Text("slide-caption") == "2/3 Masts" && hasDeleted && p.Send("restore", "").Work().Box != ""
		},
	} {
		for _, folder := range []string{"../../testdata/released/", "testdata/v3/"} {
			var tab frozenTab
			stage.Must(json.Unmarshal(frozen(t, folder+name+".tab.json"), &tab))
			if p := tab.reload(); p.Banner() != "" || !isWhole(p) || !isWhole(tab.reload().Reload()) {
				t.Errorf("%s%s: the box holds %.80q; %s %s", folder, name, p.Box, p.Sentence(), p.Banner())
			}
		}
	}
}

func TestAnotherTabsDraftOfAnEarlierReleaseOffersEachText(t *testing.T) {
	for name, want := range map[string][]string{
		string(frozen(t, "testdata/draft.v1.txt")):           {"7 8"}, // The page wrote its other text.
		string(frozen(t, "testdata/draft.v2.txt")):           {"1 3\n", "# Ağrı\n1 2\n", "7 8"},
		string(frozen(t, "testdata/draft.v2-language.txt")):  {"1 3\n"},
		`{"version":2,"earlier":[{"bytes":99}]}` + "\n1 2 x": {"1 2 x"},
	} {
		p := frozenTab{Tab: "2", Storage: map[string]string{"draft-1": name}}.reload()
		for _, text := range want {
			if p.Send("restore", "").Work().Box != text {
				t.Errorf("%q: got %q, want %q", name, p.Box, text)
			}
		}
		if isTurkish := strings.Contains(name, `"tr"`); (p.Frame.Language() == say.Turkish) != isTurkish || (p.Frame.Theme == "") == strings.Contains(name, "theme") {
			t.Errorf("%q: the language or the theme is lost", name)
		}
	}
}

// FuzzRecords holds any record, of any version, to opening without a fault.
func FuzzRecords(f *testing.F) {
	for _, name := range []string{"draft.v1.txt", "draft.v2.txt", "draft.v2-slides.txt"} {
		f.Add(frozen(f, "testdata/"+name))
	}
	for _, record := range pasted(sheet).Send("mode", "try").Send("tap", "0,0").Send("forbid", "1").Send("add-slide", "").Rest().Browser.Storage {
		f.Add(record)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		record := string(data)
		state := link.Link{Settings: stage.Settings{"work": "a"}}.Fragment()
		p := frozenTab{Tab: "1", HistoryState: state, Storage: map[string]string{
			"tab-1": `{"version":3,"used":1,"lecture":"lecture-a-b","works":[{"id":"a","offered":true}]}`, "tab-2": record, "draft-3": record, "work-a": record, "lecture-a-b": record,
		}}.reload()
		for _, e := range []stage.Event{{Name: "mode", Value: "try"}, {Name: "undo"}, {Name: "remove-row"}, {Name: "panel", Value: "slides"}, {Name: "restore"}, {Name: "restore"}} {
			if strings.Contains(p.Banner(), "broke") || strings.Contains(p.Raise(e).Rest().Banner(), "broke") {
				t.Fatal(p.Banner())
			}
		}
	})
}

func TestAReloadPrefersTheAddressToWhatStorageHadBeforeItFilledUp(t *testing.T) {
	p := pasted(sheet)
	p.Browser.IsFull = true
	if p = p.Send("forbid", "2").Reload(); wishesOn(p) != "[column P3 forbidden]" || p.Send("restore", "").Rest().Box != sheet {
		t.Errorf("got %s, and the text %q", wishesOn(p), p.Box)
	}
}

func TestAMapTooLargeForTheAddressOutlastsAMoveAndAReload(t *testing.T) {
	places := &points.Map{Exponent: 1, Points: []points.Point{{Name: "Mast", Role: points.Site}}}
	for i := range 3001 {
		places.Points = append(places.Points, points.Point{Name: fmt.Sprint("Town ", i), X: float64(i % 50), Role: points.Client})
	}
	p := pagetest.Open("").Visit(link.Link{Points: places, Settings: stage.Settings{"v": "map"}}.Fragment()).Send("next", "").Reload()
	before := p.Answer().Weight
	moved := p.Press("point", "n", "ArrowLeft").Rest().Answer().Weight
	if after := p.Reload(); before != 49 || moved == before || after.Answer().Weight != moved || len(after.Address()) > 200 {
		t.Errorf("the weights are %v, %v and %v; %s", before, moved, after.Answer().Weight, after.Banner())
	}
}
