package catalog_test

import (
	"html"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

var (
	control   = regexp.MustCompile(`<[^<>]* data-(?:click|input|submit|blur|drag|wheel)="([^"]*)"[^<>]*>`)
	value     = regexp.MustCompile(` data-value="([^"]*)"`)
	spot      = regexp.MustCompile(` data-spot="([^"]+)"`)
	field     = regexp.MustCompile(`<input[^<>]* name="([^"]*)" value="([^"]*)"`)
	number    = regexp.MustCompile(`^\d+$`)
	digits    = regexp.MustCompile(`\d+|lecture-.*`) // A lecture's key is drawn at random.
	inSources = regexp.MustCompile(`(?:data-(?:click|input|submit|blur|drag|wheel)=|IconButton\(|MenuItem\()"([^"]*)"`)
)

// eventsOn returns those that the page's controls raise, as static/controls.js makes them.
func eventsOn(p *pagetest.Page) (events []stage.Event) {
	all := p.HTML()
	for _, found := range control.FindAllStringSubmatch(all, -1) {
		e := stage.Event{Name: found[1], Fields: map[string]string{}}
		if given := value.FindStringSubmatch(found[0]); given != nil {
			e.Value = html.UnescapeString(given[1])
		}
		_, form, _ := strings.Cut(all, found[0])
		form, _, _ = strings.Cut(form, "</form>")
		for _, input := range field.FindAllStringSubmatch(form, -1) {
			e.Fields[input[1]] = number.ReplaceAllString(html.UnescapeString(input[2]), "1") // That keeps the work short.
		}
		events = append(events, e)
	}
	if p.Shows("data-cell") {
		for _, name := range []string{"hover", "select", "tap", "edit"} {
			events = append(events, stage.Event{Name: name, Value: "0,0"})
		}
	}
	for _, found := range spot.FindAllStringSubmatch(all, -1) {
		events = append(events, stage.Event{Name: "choose", Value: found[1]}, stage.Event{Name: "point", Value: found[1]})
	}
	return events
}

// A crawler uses each control once, and then those that have come to light.
type crawler struct {
	t     *testing.T
	tried map[string]bool // names with their values, less the numbers in them
	taken map[string]bool // names
}

func (c crawler) crawl(open func() *pagetest.Page) {
	for _, e := range eventsOn(open()) {
		kind := e.Name + " " + digits.ReplaceAllString(e.Value, "")
		if c.tried[kind] {
			continue
		}
		c.tried[kind] = true
		p := open()
		if !p.Handle(e) || strings.Contains(p.Banner(), "broke") {
			c.t.Errorf("nothing takes %s %q; the banner says %q", e.Name, e.Value, p.Banner())
		}
		c.checkOwners(p)
		c.taken[e.Name] = true
		c.crawl(func() *pagetest.Page { return open().Raise(e) })
		if len(p.Pending) > 0 {
			c.crawl(func() *pagetest.Page { return open().Raise(e).Work() })
		}
	}
}

func (c crawler) checkOwners(p *pagetest.Page) {
	owners := map[string]stage.Owner{}
	for _, owner := range p.Owners() {
		for _, h := range owner.Events() {
			if other, isTaken := owners[h.Name]; isTaken {
				c.t.Errorf("%T and %T both declare %q", other, owner, h.Name)
			}
			owners[h.Name] = owner
		}
	}
}

func TestEveryEventInTheHTMLHasATaker(t *testing.T) {
	t.Parallel()
	c := crawler{t, map[string]bool{}, map[string]bool{}}
	for _, s := range showings(t) {
		c.crawl(func() *pagetest.Page { return pagetest.Open(s.fragment) })
	}
	for _, text := range []string{"1 2\n3 x", "0 2 4\n2 0 3\n4 3 0", "#v1-damaged", "name,lat,lon\nAsh,45,3\nElm,44,3", "name,x,y\nA,1,2\nB,3,4\nC,5,7"} {
		c.crawl(func() *pagetest.Page { return pagetest.Open("").Send("paste", text).Work() })
	}
	c.crawl(func() *pagetest.Page {
		return pagetest.Open("").Send("type", "1 2").Raise(pagetest.GenerateEvent(4)).Work()
	})
	for _, spot := range []string{"r0", "c0"} {
		c.crawl(func() *pagetest.Page {
			return pagetest.Open("").Send("mode", "try").Send("tap", "0,0").Send("choose", spot)
		})
	}
	c.crawl(func() *pagetest.Page { return pagetest.Open("").Send("forbid", "0").Work() })
	c.crawl(func() *pagetest.Page { return pagetest.Open("").Send("limit", "reach=3").Send("mode", "paper").Work() })
	c.crawl(func() *pagetest.Page {
		return pagetest.Open("").Send("paste", pagetest.Masts).Work().Press("point", "n", "Enter")
	})
	c.crawl(func() *pagetest.Page {
		return pagetest.Open("").Send("paste", pagetest.Gapped).Work().Send("add-slide", "").Send("panel", "slides")
	})
	c.crawl(func() *pagetest.Page {
		return pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{stage.StoppedKey: "1"})
	})
	c.crawl(func() *pagetest.Page {
		return pagetest.OpenWithoutEngine("").Send("paste", "1 2").Send("engine", "failed")
	})
	for _, name := range eventsInTemplates(t) {
		if !c.taken[name] {
			t.Errorf("no use of the page led to a control that raises %q", name)
		}
	}
}

func eventsInTemplates(t *testing.T) (names []string) {
	sources := os.DirFS("..")
	err := fs.WalkDir(sources, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".templ") {
			return err
		}
		text, err := fs.ReadFile(sources, name)
		for _, found := range inSources.FindAllSubmatch(text, -1) {
			names = append(names, string(found[1]))
		}
		return err
	})
	if err != nil || len(names) == 0 {
		t.Fatal("no template was found: ", err)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
