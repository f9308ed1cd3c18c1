package document

import (
	"cmp"
	"maps"

	"dsmw/solver/link"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/stage"
)

// plainLinkIn opens a text that is a plain link.
func plainLinkIn(text *Text) (plain link.Plain, isPlain bool) {
	if text.StandsForFile() && len(text.File) <= link.MaxLength {
		return link.ParsePlain(string(text.File))
	}
	return link.ParsePlain(text.Content)
}

// plainSettings lets the matrix choose its picture, as a paste does, unless the link names one.
func plainSettings(plain link.Plain) stage.Settings {
	settings := stage.Settings{stage.PictureKey: stage.AnyPicture}
	maps.Copy(settings, plain.Settings)
	return settings
}

// readPlain puts a link's text into the box, and reads it. Unlike a paste, it takes over nothing from the matrix before it.
func (d *Document) readPlain(plain link.Plain, then func()) {
	wasSearching := d.whole.Answer.Status == stage.Searching
	d.SetText(TextOfFile("", plain.Text), false)
	it := d.typed
	d.shelf.add(it)                      // A reload has the same text twice, and only one is to be offered.
	d.address.shown = outdated           // Only the page's own link leads back to the work on this text.
	d.frame.LoadLanguage(plain.Settings) // An error is to be in it too.
	refuse := func(refusal failure.Report) {
		d.refuse(refusal)
		d.order = nil
		if wasSearching {
			d.SearchOn()
		}
		then()
	}
	d.load(filing.Read.With(inputOf(d.Text())), true, func(a filing.Arrival) {
		l := a.Parcel.Whole()
		l.Limits = cmp.Or(plain.Limits, l.Limits)
		if a.Reading == nil { // The text is another link, or a saved file.
			d.shelf.discard(it)
			l.Settings = stage.Settings(l.Settings).Clone()
			maps.Copy(l.Settings, plain.Settings)
			d.openLink(l, then)
			return
		}
		l.Settings = plainSettings(plain)
		v := versionOf(l)
		v.text = d.order.text.with(a)
		it.set(v)
		d.openItem(it, l, true, func() {
			d.notify(Change{Kind: Read})
			then()
		})
	}, refuse)
}
