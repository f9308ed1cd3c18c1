package lesson_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

var card = regexp.MustCompile(`data-click="visit" data-value="([\w-]+)">(<svg viewBox="[^"]*" aria-hidden="true">.*?</svg>)`)

// thumbnails returns the markup of each stop's, by its id.
func thumbnails(t *testing.T) map[string]string {
	found := map[string]string{}
	for _, match := range card.FindAllStringSubmatch(pagetest.Open("").Send("panel", "explore").HTML(), -1) {
		found[match[1]] = match[2]
	}
	if len(found) != 20 {
		t.Fatalf("%d stops have a picture", len(found))
	}
	return found
}

func TestEachCardHasAPictureOfItsOwnWithNoTextAndNoFixedColour(t *testing.T) {
	owners := map[string]string{}
	for id, picture := range thumbnails(t) {
		if strings.Contains(picture, "<text") || strings.Contains(picture, "NaN") || !strings.Contains(picture, "var(--") {
			t.Errorf("%s: %s", id, picture)
		}
		if other, isTaken := owners[picture]; isTaken {
			t.Errorf("%s looks like %s", id, other)
		}
		owners[picture] = id
	}
}

func TestTheGalleryDoesNotSolveTheExercise(t *testing.T) {
	if picture := thumbnails(t)["lesson-try"]; strings.Contains(picture, "pick-") || strings.Contains(picture, "pale-") {
		t.Errorf("it shows a pick: %s", picture)
	}
	if pagetest.Open("").Send("panel", "explore").Shows("7 + 1") {
		t.Error("a card names the optimum")
	}
}

func TestAnExampleOfAnAnswerOpensOnItInTheColoursOfItsCard(t *testing.T) {
	pictures := thumbnails(t)
	for id, picture := range map[string]string{"staircase": "sorted", "jobs": "lanes", "transmitters": "map", "sets": ""} {
		p := pagetest.Open("").Send("visit", id).Work()
		sc := p.Scene()
		if sc.Open > 0 || sc.Secret || sc.Answer.Status != stage.Proved || p.Link().Settings[stage.PictureKey] != picture || p.Text("guide") == "" {
			t.Errorf("%s opens on %q, with %v", id, p.Sentence(), p.Link().Settings)
		}
		for _, pick := range sc.Picks {
			if !strings.Contains(pictures[id], string(draw.Pick(pick.Colour))+")") {
				t.Errorf("the card of %s lacks the pick in column %s", id, pick.Name)
			}
		}
	}
}

func TestNoStopOfTheLessonOpensOnItsAnswer(t *testing.T) {
	for id := range thumbnails(t) {
		if !strings.HasPrefix(id, "lesson-") || id == "lesson-limits" { // That one asks about another weight, once this is known.
			continue
		}
		p := pagetest.Open("").Send("visit", id).Work()
		sc := p.Scene()
		weight := regexp.MustCompile(`[^/\d]` + sc.Lang.Number(sc.Answer.Weight) + `\b`)
		if words := p.Text("slide-caption") + " " + p.Sentence(); p.Text("weight") != "?" || weight.MatchString(words) {
			t.Errorf("%s shows the weight %s: %s", id, p.Text("weight"), words)
		}
	}
}

func TestTheLessonExplainsTheMissOnceItHasHappened(t *testing.T) {
	p := pagetest.Open("").Send("visit", "lesson-miss").Work().Send("key", "End")
	if !strings.Contains(p.Text("guide"), "7 + 1 = 8") || p.Text("weight") != "8" {
		t.Errorf("it ends on %q, with the weight %s", p.Text("guide"), p.Text("weight"))
	}
}

func TestAnExamplesLabelsFollowTheLanguageAndKeepTheUsersPlace(t *testing.T) {
	for id, names := range map[string][2]string{"jobs": {"Sort", "Sıralama"}, "sets": {"Avon", "Akçay"}, "lesson-levels": {"Sort", "Sıralama"}} {
		p := pagetest.Open("").Send("language", "tr").Send("visit", id).Work().Send("view", "sorted").Send("step", "1")
		for _, turn := range [][2]string{{"tr", names[1]}, {"en", names[0]}, {"tr", names[1]}} {
			p.Send("address", "").Send("language", turn[0]).Work()
			for _, page := range []*pagetest.Page{p, pagetest.Open(p.Link().Fragment())} {
				s := page.Link().Settings
				got := []string{page.Instance().Matrix.RowName(0), s["n"], s["v"], s["s"], s["l"]}
				if want := []string{turn[1], id, "sorted", "1", turn[0]}; !slices.Equal(got, want) || !strings.Contains(page.Box, turn[1]) {
					t.Errorf("got %v, want %v; the box has %q", got, want, page.Box)
				}
			}
		}
		if p.Send("address", "").Last("address").Target != "replaceState" {
			t.Errorf("%s: the history gained a place", id)
		}
	}
}

func TestAReleasedLinkToALabelledExampleKeepsItsGuideInBothLanguages(t *testing.T) {
	for id, text := range map[string]string{
		"jobs": ",P1,P2,P3\nSort,4,9,24\nMultiply,25,6,22\nTransform,7,26,19\nCompress,28,23,3\nVerify,21,5,11\n",
		"sets": ",Ports,Coast,North,South,Hills\nAvon,5,4,-,-,-\nBrook,5,-,3,-,-\nCliff,-,4,-,6,-\nDale,-,-,3,-,2\nEsk,5,-,-,6,-\nFell,-,-,-,6,2\n",
	} {
		for _, language := range []string{"en", "tr"} {
			if pagetest.OpenMatrix(text, stage.Settings{"n": id, "l": language}).Text("guide") == "" {
				t.Errorf("%s has no guide in %s", id, language)
			}
		}
	}
}
