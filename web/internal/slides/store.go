package slides

import (
	"dsmw/solver/link"
	"dsmw/solver/message"
)

// Arrived is the news of slides that came with another picture.
var Arrived = message.New("this came with slides: Present plays them, and Slides lists them")

// FragmentOf returns a link that holds only some slides, or nothing if there are none.
func FragmentOf(slides []link.Slide) string {
	if len(slides) == 0 {
		return ""
	}
	return link.Link{Slides: slides}.Fragment()
}

// slidesIn returns none for a fragment that is damaged.
func slidesIn(fragment string) []link.Slide {
	l, _ := link.Parse(fragment)
	return l.Slides
}

func (d *Deck) store() { d.stored = FragmentOf(d.Slides()) }

// setAside keeps the slides as they are, for the user to bring back.
func (d *Deck) setAside() {
	d.store()
	if d.stored != "" {
		d.earlier = d.stored
	}
}

func (d *Deck) replace(slides []link.Slide) {
	d.setAside()
	d.Close()
	d.items, d.afterDeletion = nil, ""
	for _, slide := range slides[:min(len(slides), link.MaxSlides)] {
		d.append(slide)
	}
	d.store()
	if d.earlier == d.stored {
		d.earlier = ""
	}
}

// Holds reports whether these are the deck's slides.
func (d *Deck) Holds(slides []link.Slide) bool { return FragmentOf(slides) == FragmentOf(d.Slides()) }

// Receive takes the slides of a link or a file in place of the user's own. It returns what to tell the user, if anything.
func (d *Deck) Receive(slides []link.Slide) (news message.Message) {
	if len(slides) == 0 || d.Holds(slides) {
		return news
	}
	if d.Count() > 0 {
		news = message.New("these slides have taken the place of yours, which Slides can bring back")
	}
	d.replace(slides)
	return news
}

// Stored returns the slides, and those that can be brought back, for browser storage.
func (d *Deck) Stored() (slides, earlier string) { return d.stored, d.earlier }

// Restore takes what Stored returned before a reload. Slides that a link has brought meanwhile stay.
func (d *Deck) Restore(slides, earlier string) {
	switch {
	case d.Count() == 0:
		d.replace(slidesIn(slides))
	case slides != "" && slides != d.stored:
		earlier = slides
	}
	if earlier != d.stored {
		d.earlier = earlier
	}
}
