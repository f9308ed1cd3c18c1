package document

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"time"

	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/stage"
)

// Lectures is all those that this browser has kept, in any tab. None is ever dropped, but by the user.
type Lectures struct {
	// Current is the one that this tab shows. It may have no slides yet.
	Current *Lecture
	// Deleted holds those that the user has deleted in this visit, with the newest last.
	Deleted []*Lecture

	storage *storage
	all     []*Lecture // the newest first
	lastID  int
}

// Others returns those in the list, but for the current one.
func (ls *Lectures) Others() []*Lecture {
	return slices.DeleteFunc(slices.Clone(ls.all), func(l *Lecture) bool { return l.key == ls.Current.key || len(l.Slides) == 0 })
}

func (ls *Lectures) withID(id string) *Lecture {
	return find(ls.all, func(l *Lecture) bool { return l.ID == id })
}

// Choose makes the lecture of a key the current one, or else the newest version of it, or else an empty one.
func (ls *Lectures) Choose(key string) {
	hasKey := func(l *Lecture) bool { return l.key == key }
	isVersion := func(l *Lecture) bool { return strings.HasPrefix(key, keyOf(lectureKind, l.ID, "")) }
	found := cmp.Or(find(ls.all, hasKey), find(ls.all, isVersion), &Lecture{})
	if found.key == ls.Current.key {
		return
	}
	l, pictures := *found, filing.SlidesIn(found.Pictures)
	l.Slides = slices.Clone(l.Slides[:min(len(l.Slides), len(pictures))])
	for i := range l.Slides {
		l.Slides[i].Link, l.Slides[i].ID = pictures[i].Link, 0
	}
	ls.setCurrent(&l)
}

func (ls *Lectures) setCurrent(l *Lecture) {
	for i := range l.Slides {
		if l.Slides[i].ID == 0 {
			ls.lastID++
			l.Slides[i].ID = ls.lastID
		}
	}
	ls.Current = l
}

// put stores a lecture in place of the version that it was made from, and makes it the current one.
func (ls *Lectures) put(l Lecture) {
	old := l.key
	l.ID = cmp.Or(l.ID, newID())
	l.Version, l.Changed, l.key = storageVersion, time.Now().UnixMilli(), keyOf(lectureKind, l.ID, newID())
	data, err := json.Marshal(l)
	stage.Must(err)
	ls.storage.keep(l.key, data, old)
	ls.all = slices.Insert(slices.DeleteFunc(ls.all, func(other *Lecture) bool { return other.key == old }), 0, &l)
	ls.setCurrent(&l)
}

// Reword changes the name or the words of the current lecture.
func (ls *Lectures) Reword(name string, slides []Slide) {
	l := *ls.Current
	l.Name, l.Slides, l.HasGrown = name, slides, true
	ls.put(l)
}

// Arrange changes its slides. If some are deleted or replaced, Restore brings back those before the first of several such changes.
func (ls *Lectures) Arrange(slides []Slide, isLoss bool) {
	l := *ls.Current
	if isLoss && (l.HasGrown || l.Earlier == "") {
		l.Earlier = filing.FragmentOf(l.Links())
	}
	l.Slides, l.HasGrown = slides, !isLoss
	l.Pictures = picturesOf(l.Links())
	ls.put(l)
}

// Restore brings those back. If the lecture has grown since, it stays in the list as it is.
func (ls *Lectures) Restore() {
	now, l := ls.Current, lectureOf(filing.SlidesIn(ls.Current.Earlier))
	l.Name = now.Name
	if !now.HasGrown {
		l.ID, l.key = now.ID, now.key
	}
	if now.Earlier != "" {
		ls.put(*l)
	}
}

// Delete takes the current lecture out of the list. An empty record stays, as an older draft may still hold it.
func (ls *Lectures) Delete() {
	if l := ls.Current; l.key != "" {
		ls.put(Lecture{ID: l.ID, key: l.key})
		deleted := *l
		deleted.key = ls.Current.key
		ls.Deleted = append(ls.Deleted, &deleted)
		ls.Current = &Lecture{}
	}
}

// Undelete brings the last of those back.
func (ls *Lectures) Undelete() {
	if last := len(ls.Deleted) - 1; last >= 0 {
		ls.put(*ls.Deleted[last])
		ls.Deleted = ls.Deleted[:last]
	}
}

// receive makes a link's slides the current lecture, if it has any. It returns what to tell the user, or nil.
func (ls *Lectures) receive(l link.Link) *message.Message {
	if len(l.Slides) == 0 {
		return nil
	}
	before, arrived := ls.Current, lectureOf(l.Slides)
	if known := find(ls.all, arrived.hasSameSlides); known == nil {
		ls.put(*arrived)
	} else if !before.hasSameSlides(arrived) {
		ls.Choose(known.key)
	}
	switch {
	case before != ls.Current && len(before.Slides) > 0:
		return new(message.New("these slides are open now; Slides lists the lecture that you had"))
	case l.Settings[stage.SlideKey] == "":
		return new(message.New("this came with slides: Present plays them, and Slides lists them"))
	}
	return nil
}

// revisit is for a place in the browser's history, whose slides are a lecture as it then was. Going back must not
// undo the work on it, so the link loses them. It keeps its slide's words only if that slide is still the same picture.
func (ls *Lectures) revisit(l link.Link, id string) link.Link {
	if known := ls.withID(id); known != nil && len(l.Slides) > 0 {
		if ls.Current.ID != id {
			ls.Choose(known.key)
		}
		at, _ := strconv.Atoi(l.Settings[stage.SlideKey])
		now, then := ls.Current.Slides, l.Slides
		l.Slides = nil
		if isInBoth := at >= 0 && at < min(len(now), len(then)); isInBoth && slideName(now[at].Link) == slideName(then[at].Link) {
			return l
		}
	}
	if l.Slides == nil {
		delete(l.Settings, stage.SlideKey)
	}
	return l
}

// start takes those in storage, and those in the drafts of earlier releases that have not been changed since.
func (ls *Lectures) start(records map[string][]byte, tabs []tabRecord, own tabRecord) {
	ls.merge(records)
	for _, r := range tabs {
		if r.older == nil {
			continue
		}
		for _, fragment := range []string{r.older.Slides, r.older.EarlierSlides} {
			if slides := filing.SlidesIn(fragment); slides != nil {
				l := lectureOf(slides)
				l.ID = "draft" + checksumOf(fragment)
				l.key = keyOf(lectureKind, l.ID, "")
				if ls.withID(l.ID) == nil {
					ls.all = append(ls.all, l)
				}
				if r.older == own.older && fragment == r.older.Slides {
					own.Lecture = l.key
				}
			}
		}
	}
	ls.Choose(own.Lecture)
}

// Refresh takes in what other tabs have stored meanwhile.
func (ls *Lectures) Refresh() {
	if asked := ls.Current; ls.storage.tab != "" {
		ls.storage.recall(func(records map[string][]byte) {
			if ls.Current == asked && records != nil { // Else they are out of date already, or storage has failed.
				ls.merge(records)
				ls.Choose(asked.key)
			}
		}, keyOf(lectureKind, ""))
	}
}

// merge keeps, beside the stored lectures, only those that storage was never given or did not take.
func (ls *Lectures) merge(records map[string][]byte) {
	var all []*Lecture
	for key, data := range records {
		l := &Lecture{key: key}
		if strings.HasPrefix(key, lectureKind) && json.Unmarshal(data, l) == nil && l.Version == storageVersion {
			all = append(all, l)
		}
	}
	for _, l := range ls.all {
		isOlder := l.Version == 0 && !slices.ContainsFunc(all, func(stored *Lecture) bool { return stored.ID == l.ID })
		if isOlder || ls.storage.failed[l.key] {
			all = append(all, l)
		}
	}
	stage.Sort(all, func(a, b *Lecture) int {
		return cmp.Or(cmp.Compare(b.Changed, a.Changed), strings.Compare(a.key, b.key))
	})
	ls.all = all
}
