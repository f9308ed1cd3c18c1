package document

import (
	"strings"

	"dsmw/solver/message"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// storageVersion is that of every record. docs/stored-formats.md describes them.
const storageVersion = 3

// A key is the kind of its record, and the names that follow, with "-" between them.
const (
	tabKind     = "tab"
	workKind    = "work"
	lectureKind = "lecture"
)

func keyOf(parts ...string) string { return strings.Join(parts, "-") }

// storage is the way to the browser's. A tab writes only under keys that it has drawn, so none overwrites another's work.
type storage struct {
	frame *frame.Frame
	tab   string // It is empty in a page that stores nothing.

	recalls []func(records map[string][]byte) // that the host has yet to answer, in order
	failed  map[string]bool                   // the keys whose last writing did
	warned  map[string]bool                   // what the user has been told of
	warning *frame.Banner
}

// keep writes a record, and deletes those that it replaces only if that succeeds. With no key, it only deletes.
func (s *storage) keep(key string, data []byte, obsolete ...string) {
	delete(s.failed, key)
	if s.tab != "" {
		s.frame.Do(stage.Effect{Name: "keep", Target: key, Data: data, Text: strings.Join(obsolete, " ")})
	}
}

// recall asks for the records whose keys begin with any of some prefixes.
func (s *storage) recall(then func(records map[string][]byte), prefixes ...string) {
	s.recalls = append(s.recalls, then)
	s.frame.Do(stage.Effect{Name: "recall", Text: strings.Join(prefixes, " ")})
}

func (s *storage) receive(e stage.Event) {
	if len(s.recalls) > 0 {
		then := s.recalls[0]
		s.recalls = s.recalls[1:]
		then(e.Records)
	}
}

// Risk returns the warning that storage has failed, or nil. It stands until the user takes it away.
func (d *Document) Risk() *frame.Banner { return d.storage.warning }

// noteFailure warns once of each thing that a reload would lose.
func (s *shelf) noteFailure(key string) {
	store := s.storage
	store.failed[key] = true
	isAtRisk := func(it *item) bool {
		return it.IsOffered && !it.isForeign && (key == store.tabKey() || strings.HasPrefix(key, it.key()))
	}
	warning := &frame.Banner{Tone: frame.Bad}
	switch {
	case strings.HasPrefix(key, lectureKind):
		key = key[:strings.LastIndex(key, "-")] // Each change of it has another.
		warning.Text = message.New("this browser's storage is blocked or full, so a reload will lose your slides; Slides can save each lecture as a file")
	case strings.HasSuffix(key, matrixSuffix):
		warning.Text = message.New("this browser's storage is blocked or full, so a reload will lose your large matrix; Export can save it as a file")
	case find(s.items, isAtRisk) != nil && (store.warning == nil || store.warning.Tone != frame.Bad):
		warning = &frame.Banner{Tone: frame.Wary, Text: message.New("this browser's storage is blocked or full, so a reload will lose your text and your earlier work")}
	default:
		return
	}
	if store.warned[key] {
		return
	}
	store.warned[key] = true
	store.warning = warning
	if warning.Tone == frame.Bad { // The milder one comes while the user types, and must not scroll the box away.
		store.frame.AfterDrawing(stage.Reveal("banner"))
	}
}

func (s *storage) tabKey() string { return keyOf(tabKind, s.tab) }

// packer is the worker that writes large matrices for storage.
func (s *storage) packer() *work.Worker { return s.frame.Worker("keep") }
