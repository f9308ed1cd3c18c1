package filing

import (
	"dsmw/solver/link"
	"dsmw/solver/saved"
)

// A Parcel is a saved file as it travels to or from a worker, which JSON would rob of its slides' pictures.
type Parcel struct {
	saved.File
	Slides string // as a link's fragment
}

// ParcelOf wraps a file.
func ParcelOf(f saved.File) Parcel {
	slides := FragmentOf(f.Link.Slides)
	f.Link.Slides = nil
	return Parcel{f, slides}
}

// Whole returns the file's link with its slides.
func (p Parcel) Whole() link.Link {
	p.Link.Slides = SlidesIn(p.Slides)
	return p.Link
}

// FragmentOf returns a link that holds only some slides, or nothing if there are none.
func FragmentOf(slides []link.Slide) string {
	if len(slides) == 0 {
		return ""
	}
	return link.Link{Slides: slides}.Fragment()
}

// SlidesIn returns none for a fragment that is damaged.
func SlidesIn(fragment string) []link.Slide {
	l, _ := link.Parse(fragment)
	return l.Slides
}
