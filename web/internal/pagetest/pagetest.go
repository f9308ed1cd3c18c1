// Package pagetest runs the page without a browser, for the tests of its features.
//
//	p := pagetest.Open("").Send("mode", "paper").Work().Send("next", "")
//	fmt.Println(p.Sentence())
package pagetest

import (
	"html"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/saved"
	"dsmw/static"
	"dsmw/web/engine"
	"dsmw/web/internal/app"
	"dsmw/web/internal/stage"
)

// Site is the address at which the page stands.
const Site = "https://example.org/"

// A Page is the app with a host whose workers reply only when told to.
type Page struct {
	*app.App
	*Tab
	Effects []stage.Effect    // all so far
	Pending []stage.Effect    // for Work to carry out
	Regions map[string]string // the HTML of each, by its id
	Box     string            // the text box

	timers map[string]bool // that have been set
}

// New returns a page that has not started, in a browser of its own.
func New() *Page { return NewBrowser().NewTab() }

func (t *Tab) newPage() *Page {
	p := &Page{Tab: t, Regions: map[string]string{}, Box: Worked, timers: map[string]bool{}}
	p.App = app.New(p.do)
	return p
}

// Open starts a page at a link's fragment, which may be empty, and finishes its work.
func Open(fragment string) *Page { return NewBrowser().Open(fragment) }

// OpenWithoutEngine is Open for a page that has the engine only after the event "engine".
func OpenWithoutEngine(fragment string) *Page {
	return New().Start(stage.Event{Value: fragment, Fields: map[string]string{"engine": "absent"}}).Work()
}

// OpenMatrix opens a link to the matrix in a text.
func OpenMatrix(text string, settings stage.Settings) *Page {
	return Open(link.Link{Matrix: Matrix(text), Settings: settings}.Fragment())
}

func (p *Page) do(e stage.Effect) {
	p.Effects = append(p.Effects, e)
	switch e.Name {
	case "patch":
		p.Regions[e.Target] = e.Text
	case "value":
		p.Box = e.Text
	case "keep":
		p.keep(e)
	case "address":
		p.write(e)
	case "timer":
		p.timers[e.Target] = true
	case "work", "read", "recall", "earth":
		p.Pending = append(p.Pending, e)
	case "halt":
		p.Pending = slices.DeleteFunc(p.Pending, func(request stage.Effect) bool { return request.Name == "work" && request.Target == e.Target })
	}
}

// Start sends the first event, whose value is the address within the site.
func (p *Page) Start(e stage.Event) *Page {
	e.Name = "start"
	e.Value = Site + e.Value
	p.History[p.At].URL = e.Value
	e.Records = p.Browser.recall("tab- draft- lecture-")
	e.Fields = stage.Settings(e.Fields).Clone()
	e.Fields["tab"] = p.Name
	for _, early := range e.Early {
		p.noteTyping(early)
	}
	return p.Raise(e)
}

func (p *Page) noteTyping(e stage.Event) {
	if e.Name == "type" || e.Name == "paste" {
		p.Box = e.Value
	}
}

// Raise sends events.
func (p *Page) Raise(events ...stage.Event) *Page {
	for _, e := range events {
		p.noteTyping(e)
		p.Handle(e)
	}
	return p
}

// Send raises an event that has no fields.
func (p *Page) Send(name, value string) *Page { return p.Raise(stage.Event{Name: name, Value: value}) }

// Submit raises a form's event.
func (p *Page) Submit(name string, fields map[string]string) *Page {
	return p.Raise(stage.Event{Name: name, Fields: fields})
}

// Tap chooses entries of the table.
func (p *Page) Tap(entries ...solver.Entry) *Page {
	for _, e := range entries {
		p.Send("tap", stage.Place(e))
	}
	return p
}

// Press sends keys from a kind of element.
func (p *Page) Press(place string, keys ...string) *Page {
	for _, key := range keys {
		p.Raise(stage.Event{Name: "key", Value: key, Fields: map[string]string{"in": place}})
	}
	return p
}

// Work carries out what is pending, and all that it leads to.
func (p *Page) Work() *Page {
	for len(p.Pending) > 0 {
		p.WorkOnce(func() {})
	}
	return p
}

// WorkOnce carries out the first request that is pending, and calls a function after each reply.
func (p *Page) WorkOnce(afterReply func()) *Page {
	e := p.Pending[0]
	p.Pending = p.Pending[1:]
	if e.Name == "read" { // Here a file's handle is its content.
		return p.Raise(stage.Event{Name: e.Target, Value: "costs.csv", Data: []byte(e.Text)})
	}
	if e.Name == "earth" {
		file, _ := static.Files.ReadFile("earth/earth.bin")
		return p.Raise(stage.Event{Name: "earth", Data: file})
	}
	if e.Name == "recall" {
		return p.Raise(stage.Event{Name: "recalled", Records: p.Browser.recall(e.Text)})
	}
	engine.Serve(e.Data, func(reply []byte) {
		p.Handle(stage.Event{Name: "reply", Value: e.Target, Data: reply})
		afterReply()
	}, nil)
	return p
}

// Copied presses Copy link, and returns the link's fragment.
func (p *Page) Copied() string { return strings.TrimPrefix(p.Send("copy", "").Last("copy").Text, Site) }

// Last returns the latest effect of a name, or none.
func (p *Page) Last(name string) stage.Effect {
	for _, e := range slices.Backward(p.Effects) {
		if e.Name == name {
			return e
		}
	}
	return stage.Effect{}
}

// Instance returns the problem on the stage, and what is known of it.
func (p *Page) Instance() *stage.Instance { return p.Document.Instance() }

// Scene returns the step on the stage.
func (p *Page) Scene() *stage.Scene { return p.View.Scene() }

// Link returns what is on the stage, without any slides.
func (p *Page) Link() link.Link { return p.Document.Link() }

// Answer returns the best cover known.
func (p *Page) Answer() stage.Answer { return p.Instance().Answer }

// Sentence returns the step's.
func (p *Page) Sentence() string { return p.Scene().Sentence.String() }

// HTML returns all that the page shows.
func (p *Page) HTML() (all string) {
	for _, id := range []string{"bar", "banner", "stage", "input"} {
		all += p.Regions[id]
	}
	return all
}

// Shows reports whether the page's HTML holds a text.
func (p *Page) Shows(text string) bool { return strings.Contains(p.HTML(), text) }

var tag = regexp.MustCompile(`<[^>]*>`)

// Banner returns the words in the banner.
func (p *Page) Banner() string { return words(p.Regions["banner"]) }

// Text returns the words in the element that has an id, up to the first end tag of its kind.
func (p *Page) Text(id string) string {
	start := regexp.MustCompile(`<(\w+) id="` + id + `"[^>]*>`).FindStringSubmatch(p.HTML())
	if start == nil {
		return ""
	}
	_, rest, _ := strings.Cut(p.HTML(), start[0])
	content, _, _ := strings.Cut(rest, "</"+start[1]+">")
	return words(content)
}

func words(markup string) string {
	return strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(markup, " "))), " ")
}

// Matrix reads a text that must hold one.
func Matrix(text string) *solver.Matrix {
	m, err := format.Read(strings.NewReader(text))
	stage.Must(err)
	return m
}

// Large returns a matrix that is too large for the address, and has this optimum.
func Large(optimum int) string {
	return strings.Repeat(strconv.Itoa(optimum)+strings.Repeat(" 99", 19)+"\n", 1100)
}

// PlainLink returns the fragment that holds a text.
func PlainLink(text string) string {
	return "#text=" + strings.ReplaceAll(url.QueryEscape(text), "+", "%20")
}

// FileEvent is the user's choice of a file.
func FileEvent(content string) stage.Event {
	return stage.Event{Name: "file", Fields: map[string]string{"for": "open", "size": strconv.Itoa(len(content)), "handle": content}}
}

// GenerateEvent asks for a uniform matrix of three columns.
func GenerateEvent(rows int) stage.Event {
	return stage.Event{Name: "generate", Fields: map[string]string{
		"family": "uniform", "rows": strconv.Itoa(rows), "cols": "3", "min": "1", "max": "50", "seed": "1",
	}}
}

// Matrices that several features' tests need.
const (
	// Worked is the example that the page opens on. Its optimum is 18.
	Worked = " 9 35 12 13\n26  1 17 36\n21 29 11 39\n 4 27 34 38\n33 20 10 28\n 5 16 24  2\n"
	// Missed has the optimum 8, where Algorithm A ends on 11. The paper's bound is 6.
	Missed = "14 4 7\n19 12 5\n13 11 6\n1 10 15\n"
	// Gapped has the optimum 8, which prices alone cannot prove.
	Gapped = "4 4 9\n9 4 4\n4 9 5\n"
	// Masts is a list of points. Its optimum is 32: West reaches Bay for 25 + 2, and East reaches Cove for 4 + 1.
	Masts = "name,x,y,role,cost\nAsh,0,3,client,\nBay,3,4,client,\nCove,20,2,client,\nWest,0,0,site,2\nEast,20,0,site,1\nHill,10,9,site,4\n"
	// Inexact has too many digits for exact sums. Algorithm A finds its optimum, 1.0000000003,
	// where the search ends on 1.0000000004, which is within the tolerance.
	Inexact = "4e9 2e-10 4e9\n1 8 8\n8 3e-10 2e-10\n"
)

// SavedFile is the user's choice of the saved file that holds a link.
func SavedFile(l link.Link) stage.Event {
	file, err := saved.File{Link: l}.Bytes()
	stage.Must(err)
	return FileEvent(string(file))
}
