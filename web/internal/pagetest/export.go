package pagetest

import (
	"encoding/json"
	"html"
	"regexp"
	"strings"

	"dsmw/solver/format"
	"dsmw/solver/saved"
	"dsmw/web/internal/stage"
)

var exportButton = regexp.MustCompile(`data-click="export" data-value="([^"]*)"`)

// Offered returns the names of the exports that the menu offers.
func (p *Page) Offered() (names []string) {
	p.Frame.ClosePanel()
	p.Send("panel", "export")
	for _, button := range exportButton.FindAllStringSubmatch(p.Regions["bar"], -1) {
		names = append(names, button[1])
	}
	p.Send("outside", "")
	return names
}

// Download makes an export that is a file, and returns its content.
func (p *Page) Download(name string) string {
	return string(p.Send("export", name).Work().Last("download").Data)
}

// Pages makes an export, and returns the text that a reader sees on each of its pages.
func (p *Page) Pages(name string) (pages []string) {
	first := len(p.Effects)
	p.Send("export", name)
	if name != "run.gif" {
		p.Work()
	}
	for i := first; i < len(p.Effects); i++ {
		switch e := p.Effects[i]; {
		case e.Name == "frame":
			pages = append(pages, wordsOfFigure(e.Text))
			p.Send("frame", "")
		case e.Name == "photograph":
			pages = append(pages, wordsOfFigure(e.Text))
		case e.Name == "patch" && e.Target == "handout" && name == "report":
			pages = append(pages, words(e.Text))
		case e.Name == "patch" && e.Target == "handout":
			for _, slide := range strings.Split(e.Text, "<figure>")[1:] {
				pages = append(pages, wordsOfSVG(slide))
			}
		case e.Name == "download" && strings.HasSuffix(e.Target, ".svg"):
			pages = append(pages, wordsOfSVG(string(e.Data)))
		case e.Name == "download":
			pages = append(pages, string(e.Data))
		}
	}
	p.Send("cancel", "") // Encoding a film would add no words.
	return pages
}

func wordsOfFigure(text string) string {
	var figure struct{ Shapes []struct{ Kind, Text string } }
	stage.Must(json.Unmarshal([]byte(text), &figure))
	var words []string
	for _, shape := range figure.Shapes {
		if shape.Kind == "text" {
			words = append(words, shape.Text)
		}
	}
	return strings.Join(words, " ")
}

var svgText = regexp.MustCompile(`>([^<]*)</text>`)

func wordsOfSVG(svg string) string {
	var words []string
	for _, text := range svgText.FindAllStringSubmatch(svg, -1) {
		words = append(words, html.UnescapeString(text[1]))
	}
	return strings.Join(words, " ")
}

// Save presses "Save as a file" under a link of some kind, and returns the file.
func (p *Page) Save(what string) string {
	return string(p.Send("save", what).Work().Last("download").Data)
}

// Unsolved returns the text that a saved file holds as not yet solved.
func (p *Page) Unsolved() string {
	file, _, err := saved.Open([]byte(p.Save("")), format.Options{})
	stage.Must(err)
	return file.Typed
}
