package pagetest_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

var seeds = flag.Uint64("seeds", 40, "how many random visits to play")

// A visit is a user's random actions in one browser, and what they are owed. It knows
// only what a user can see, and which of their own actions give something up.
type visit struct {
	*testing.T
	*rand.Rand
	*pagetest.Page // the tab in use

	others   []*pagetest.Page
	owed     map[string]bool // texts, works and captions, as the functions below write them
	unsure   map[string]bool // those that were in a tab while storage failed
	given    map[string]bool // the texts that came from the user
	serial   int
	log      []string
	isWarned bool // this tab has said that storage fails
}

// textOn returns the box's text with its marks, if it is the user's.
func (v *visit) textOn(p *pagetest.Page) string {
	if !v.given[p.Box] {
		return ""
	}
	return fmt.Sprintf("text %q %v", p.Box, p.Document.Text().Options.Parts)
}

// workOn returns the problem with the picks made by hand.
func workOn(p *pagetest.Page) string {
	problem := p.Instance().Problem
	problem.Recipe = nil
	return fmt.Sprint("work ", problem.Conditions(), p.Document.Attempt().Picks, link.To(problem).Fragment())
}

func (v *visit) visible(p *pagetest.Page) []string {
	seen := []string{v.textOn(p), workOn(p)}
	for _, lecture := range append(p.Document.Lectures.Others(), p.Document.Lectures.Current) {
		for _, slide := range lecture.Slides {
			seen = append(seen, "caption "+slide.Caption)
		}
	}
	return seen
}

// reach strikes from a set all that a page shows, or brings back when its button is pressed often enough.
func (v *visit) reach(p *pagetest.Page, missing map[string]bool) {
	for range 3 * len(v.log) {
		for _, seen := range v.visible(p) {
			delete(missing, seen)
		}
		if len(missing) == 0 || !p.Shows(`id="restore"`) {
			return
		}
		p.Send("restore", "").Work()
	}
}

func (v *visit) fail(format string, args ...any) {
	v.Helper()
	v.Fatalf("after %s:\n%s", strings.Join(v.log, ", "), fmt.Sprintf(format, args...))
}

// checkStorage looks from a new tab in a copy of the browser, as if all the others had been closed.
func (v *visit) checkStorage() {
	copied, missing := pagetest.NewBrowser(), maps.Clone(v.owed)
	maps.Copy(copied.Storage, v.Browser.Storage)
	maps.DeleteFunc(missing, func(thing string, _ bool) bool { return v.unsure[thing] })
	tab := copied.NewTab()
	tab.Name += "0"
	if v.reach(tab.Start(stage.Event{}).Work(), missing); len(missing) > 0 {
		v.fail("storage has lost %q", slices.Collect(maps.Keys(missing)))
	}
}

// checkTabs looks in the tabs that are open, and last in a new one. It spoils them.
func (v *visit) checkTabs() {
	v.Browser.IsBlocked, v.Browser.IsFull = false, false
	missing := maps.Clone(v.owed)
	for _, p := range append(v.others, v.Page, v.Browser.Open("")) {
		v.reach(p, missing)
	}
	if len(missing) > 0 {
		v.fail("no tab brings back %q", slices.Collect(maps.Keys(missing)))
	}
}

func (v *visit) owe(thing string) {
	if thing == "" || v.owed[thing] {
		return
	}
	v.owed[thing] = true
	if v.unsure[thing] = v.Browser.IsBlocked || v.Browser.IsFull; v.unsure[thing] && !v.isWarned && !v.Shows("storage is blocked or full") {
		v.fail("there is no warning that %s cannot be kept", thing)
	}
}

// newText returns a sheet or a list of points that no other is like.
func (v *visit) newText() string {
	v.serial++
	text := fmt.Sprintf("job,P1,P2,P3\nSort,4,9,%d\nScan,8,3,7\nJoin,20,6,11\n", v.serial)
	if v.IntN(2) == 0 {
		text = fmt.Sprintf("# number %d\n%s", v.serial, pagetest.Masts)
	}
	v.given[text] = true
	return text
}

// changeText gives up the text in the box, but not its marks unless they are what the action is about.
func (v *visit) changeText(isMarking bool, act func()) {
	text, work, wishes := v.textOn(v.Page), workOn(v.Page), v.Instance().Problem.Conditions()
	hadMarks, hadPicks := v.Document.Text().Options.Parts != nil, v.Document.Attempt().Picks != nil
	if v.Document.Text().Reading != nil && len(wishes) == 0 && !hadPicks {
		delete(v.owed, work) // Its wishes have been taken back, so the text stands for all of it.
	}
	act()
	if v.Rest(); text != v.textOn(v.Page) && (!hadMarks || isMarking || v.Document.Text().Options.Parts != nil) {
		delete(v.owed, text)
	}
	if now := v.textOn(v.Page); now != text {
		v.owe(now)
	}
	now := v.Instance().Problem.Conditions()
	if len(now) < len(wishes) && !strings.Contains(v.Banner(), "no longer fit") {
		v.fail("the wishes %v became %v without a word", wishes, now)
	}
	if isSolved := v.Document.Text().Reading != nil; isSolved && len(now) == 0 && !hadPicks {
		delete(v.owed, workOn(v.Page)) // The text stands for all of it.
	}
	if len(now) == len(wishes) && len(now) > 0 && !hadPicks && v.owed[work] && work != workOn(v.Page) { // They have moved on to the new matrix.
		delete(v.owed, work)
		v.owe(workOn(v.Page))
	}
}

// changeWork gives up the problem as it was, if the action does anything.
func (v *visit) changeWork(act func()) {
	before := workOn(v.Page)
	act()
	if now := workOn(v.Rest()); now != before {
		delete(v.owed, before)
		v.owe(now)
	}
}

// look holds an action to changing nothing.
func (v *visit) look(act func()) {
	text, work := v.textOn(v.Page), workOn(v.Page)
	act()
	if v.Rest(); v.textOn(v.Page) != text || workOn(v.Page) != work {
		v.fail("%s and %s became %s and %s", text, work, v.textOn(v.Page), workOn(v.Page))
	}
}

// reload gives up what storage could not take, of which the user has been warned.
func (v *visit) reload() {
	load := func() { v.Page, v.isWarned = v.Reload(), false }
	if v.Browser.IsBlocked || v.isWarned {
		maps.DeleteFunc(v.owed, func(thing string, _ bool) bool { return v.unsure[thing] })
		load()
	} else {
		v.look(load)
	}
}

func (v *visit) turnTo(p *pagetest.Page) {
	v.others = append(v.others, v.Page)
	v.Page, v.isWarned = p, p.Shows("storage is blocked or full")
}

func (v *visit) addSlide() {
	v.serial++
	slides := v.Send("add-slide", "").Document.Lectures.Current.Slides
	field := map[string]string{"field": fmt.Sprint("slide-", slides[len(slides)-1].ID, "-caption")}
	v.Raise(stage.Event{Name: "write-slide", Value: fmt.Sprint(v.serial), Fields: field})
	v.owe(fmt.Sprint("caption ", v.serial))
}

func (v *visit) entry() string {
	return fmt.Sprint(v.IntN(v.Instance().Matrix.Rows()), ",", v.IntN(v.Instance().Matrix.Cols()))
}

func (v *visit) oneOf(texts ...string) string { return texts[v.IntN(len(texts))] }

func (v *visit) actions() map[string]func() {
	typed := func(text string) { v.given[text] = true; v.Send("type", text) }
	foreign := link.Link{Matrix: pagetest.Matrix(pagetest.Missed), Settings: stage.Settings{"m": "try", "h": "1"}}
	return map[string]func(){
		"paste": func() { v.changeText(false, func() { v.Send("paste", v.newText()) }) },
		"type":  func() { v.changeText(false, func() { typed(v.newText()) }) },
		"add a line": func() {
			v.serial++
			v.changeText(false, func() { typed(fmt.Sprintf("%sNew,%d,5,%s\n", v.Box, v.serial, v.oneOf("2", "client,", "oops"))) })
		},
		"Solve": func() { v.changeText(false, func() { v.Send("solve", "") }) },
		"mark": func() {
			if v.Shows(`id="see-reading"`) && !v.Shows(`id="cells"`) {
				v.look(func() { v.Send("see-reading", "") })
			}
			if v.Shows(`id="cells"`) {
				v.changeText(true, func() { v.Send("mark", v.oneOf("c2", "c4", "r3")+" left out") })
			}
		},
		"open a file": func() {
			v.Raise(pagetest.FileEvent(v.newText())).Rest()
			v.owe(v.textOn(v.Page))
		},
		"drag": func() {
			v.changeWork(func() { v.Send("mode", "exact").Send("view", "map").Press("point", "n", "ArrowUp", "ArrowUp") })
		},
		"delete a column": func() {
			v.changeWork(func() { v.Send("view", "table").Send("select", v.entry()).Send("remove-column", "") })
		},
		"forbid": func() { v.changeWork(func() { v.Send("forbid", v.entry()[2:]) }) },
		"pin":    func() { v.changeWork(func() { v.Send("pin", v.entry()) }) },
		"limit": func() {
			v.changeWork(func() { v.Send("limit", v.oneOf("picks=1", "picks=2", "reach=6", "cover=60")) })
		},
		"slide a limit": func() {
			slid := stage.Event{Name: "slide-limit", Value: v.oneOf("60", "80"), Fields: map[string]string{"field": "limit-cover"}}
			v.changeWork(func() { v.Send("mode", "whatif").Raise(slid) })
		},
		"pick": func() { v.changeWork(func() { v.Send("mode", "try").Send("view", "table").Send("tap", v.entry()) }) },
		"Undo": func() {
			if v.Document.CanUndo() {
				delete(v.owed, workOn(v.Page))
				v.Send("take-back", "")
			}
		},
		"add a slide": v.addSlide,
		"show a slide": func() {
			v.Send("present", "slides").Work().Send("slide", v.oneOf("0", "1")).Work().Send("present", "off")
		},
		"new lecture": func() { v.Send("choose-lecture", "") },
		"a lecture's link": func() {
			v.Visit(link.Link{Slides: []link.Slide{{Link: foreign, Caption: v.oneOf("a", "b", "c")}}}.Fragment())
		},
		"a plain link": func() { v.Visit(pagetest.PlainLink(v.oneOf(pagetest.Gapped, "1 x"))) },
		"a link":       func() { v.Visit(foreign.Fragment()) },
		"own link":     func() { v.Raise(pagetest.FileEvent(v.Copied())) },
		"Generate":     func() { v.Raise(pagetest.GenerateEvent(4)) },
		"an example":   func() { v.Send("visit", v.oneOf("jobs", "lesson-turn", "lesson-masts")) },
		"bring back":   func() { v.Send("restore", "") },
		"Back":         func() { v.Go(-1) },
		"Back twice":   func() { v.Go(-2) },
		"Forward":      func() { v.Go(1) },
		"reload":       v.reload,
		"new tab":      func() { v.turnTo(v.Browser.Open("")) },
		"duplicate":    func() { v.turnTo(v.Duplicate()) },
		"other tab": func() {
			if len(v.others) > 0 {
				p := v.others[0]
				v.others = v.others[1:]
				v.turnTo(p)
			}
		},
		"look": func() {
			v.look(func() {
				v.Send("mode", v.oneOf("paper", "why", "whatif", "try", "experiments")).Send("mode", "exact").Send("view", v.oneOf("lanes", "levels", "map"))
				v.Send("see-reading", "").Send("next", "").Send("panel", v.oneOf("slides", "export", "explore")).Send("copy", "").Send("save", "")
			})
		},
		"storage fails": func() {
			if v.IntN(3) == 0 {
				v.Browser.IsFull, v.Browser.IsBlocked = v.IntN(2) == 0, v.IntN(3) == 0
			}
		},
	}
}

// After each action, all that the user has made is on screen, or can be brought back,
// or was given up by the user or after a warning. Looking never changes the problem.
func TestNothingThatTheUserMadeIsLost(t *testing.T) {
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			v := &visit{T: t, Rand: rand.New(rand.NewPCG(seed, 21)), Page: pagetest.Open(""), owed: map[string]bool{}, unsure: map[string]bool{}, given: map[string]bool{}}
			actions := v.actions()
			names := slices.Sorted(maps.Keys(actions))
			for range 30 {
				name := v.oneOf(names...)
				v.log = append(v.log, name)
				actions[name]()
				if v.Rest(); strings.Contains(v.Banner(), "broke") {
					v.fail("%s", v.Banner())
				}
				v.isWarned = v.isWarned || v.Shows("storage is blocked or full")
				v.checkStorage()
			}
			v.checkTabs()
		})
	}
}
