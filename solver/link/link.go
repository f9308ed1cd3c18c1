// Package link packs a matrix, and what the page shows of it, into the fragment
// of a URL. The format is described in docs/stored-formats.md. Every release
// opens the links of all earlier ones.
package link

import (
	"encoding/base64"
	"fmt"
	"hash/crc32"
	"maps"
	"net/url"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/message"
)

// A Link holds a matrix, or the recipe for one, or neither.
type Link struct {
	Matrix *solver.Matrix
	Recipe *generate.Recipe // if set, it travels in place of Matrix
	// Picks is the answer that the sender saw. Nothing vouches for it: verify it.
	Picks solver.Cover
	// Settings say what the page shows. A reader passes over keys that it does not know.
	// It exists for the page; other programs rarely need it.
	Settings map[string]string
}

// MaxLength is the limit on a fragment, and eight times this on what it unpacks to.
const MaxLength = 16 << 20

// MaxAddress is the length of the longest URL that Chromium opens. A longer link
// can still be pasted into the page, or given to the command in a file.
const MaxAddress = 2 << 20

// The ways in which a fragment can fail to open.
var (
	ErrNotALink   = message.New("this address does not hold a dsmw link")
	ErrIncomplete = message.New("this link is incomplete or damaged: part of it may have been cut off on its way to you")
	ErrNewer      = message.New("this link was made by a newer release of dsmw")
	ErrTooLarge   = message.New("this link holds more than the limits allow")
)

const (
	version      = "v1"
	checksumSize = 8
)

// Fragment returns the link, from "#" on. It uses only letters, digits, "_" and
// "-", and ends on a letter or digit, so that chat programs leave it whole.
func (l Link) Fragment() string {
	body := l.body(packEntries)
	body = shortest(append([]byte{stored}, body...), deflate(body))
	if l.Matrix != nil && l.Recipe == nil && packable(l.Matrix) {
		body = shortest(body, deflate(l.body(listEntries)))
	}
	text := version + "-" + base64.RawURLEncoding.EncodeToString(body)
	return "#" + text + checksum(text)
}

func shortest(a, b []byte) []byte {
	if len(b) < len(a) {
		return b
	}
	return a
}

func checksum(text string) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text))) }

// Parse opens a fragment or a whole URL, also if it was percent-encoded, broken
// over lines or followed by punctuation. Errors are of type [message.Message].
func Parse(address string) (Link, error) {
	if len(address) > MaxLength {
		return Link{}, ErrTooLarge
	}
	if plain, err := url.PathUnescape(address); err == nil {
		address = plain
	}
	text := strings.Join(strings.Fields(address[strings.LastIndexByte(address, '#')+1:]), "")
	text = strings.TrimRight(text, `.,;:!?)]}>"'*_-/`)

	number, _, _ := strings.Cut(text, "-")
	switch {
	case text == "v":
		return Link{}, ErrIncomplete
	case len(number) < 2 || number[0] != 'v' || strings.Trim(number[1:], "0123456789") != "":
		return Link{}, ErrNotALink
	case number != version:
		return Link{}, ErrNewer
	}
	start, end := len(version)+1, len(text)-checksumSize
	if end <= start || checksum(text[:end]) != text[end:] {
		return Link{}, ErrIncomplete
	}
	data, err := base64.RawURLEncoding.DecodeString(text[start:end])
	if err != nil {
		return Link{}, ErrIncomplete
	}
	data, err = unwrap(data)
	if err != nil {
		return Link{}, err
	}
	return parseBody(&reader{data: data})
}

// What a body holds.
const (
	holdsNothing = iota
	holdsRecipe
	holdsPacked
	holdsListed
)

func (l Link) body(writeEntries func(*writer, *solver.Matrix)) []byte {
	w := &writer{}
	switch r := l.Recipe; {
	case r != nil:
		w.number(holdsRecipe)
		w.text(string(r.Family))
		w.number(r.Rows, r.Cols, r.Min, r.Max)
		w.wide(r.Seed)
	case l.Matrix != nil:
		writeEntries(w, l.Matrix)
		rows, cols := l.Matrix.Labels()
		w.texts(rows)
		w.texts(cols)
	default:
		w.number(holdsNothing)
	}
	w.number(len(l.Picks))
	for _, pick := range l.Picks {
		w.number(pick.Row, pick.Col)
	}
	w.number(len(l.Settings))
	for _, key := range slices.Sorted(maps.Keys(l.Settings)) {
		w.text(key)
		w.text(l.Settings[key])
	}
	return w.data
}

const maxSettings = 256

func parseBody(r *reader) (l Link, err error) {
	switch holds := r.number(holdsListed); holds {
	case holdsRecipe:
		l.Recipe = &generate.Recipe{
			Family: generate.Family(r.text()), Rows: r.number(solver.MaxSide), Cols: r.number(solver.MaxSide),
			Min: r.number(generate.MaxValue), Max: r.number(generate.MaxValue), Seed: r.wide(),
		}
		err = l.Recipe.Check()
	case holdsPacked:
		l.Matrix, err = unpackEntries(r)
	case holdsListed:
		l.Matrix, err = unlistEntries(r)
	}
	if l.Matrix != nil {
		l.Matrix, err = l.Matrix.WithLabels(r.texts(), r.texts())
	}
	if r.err == nil && err != nil {
		return Link{}, err
	}
	for range r.number(solver.MaxSide) {
		l.Picks = append(l.Picks, solver.Entry{Row: r.number(solver.MaxSide), Col: r.number(solver.MaxCols)})
	}
	l.Settings = map[string]string{}
	for range r.number(maxSettings) {
		key := r.text()
		l.Settings[key] = r.text()
	}
	if r.err != nil {
		return Link{}, r.err
	}
	return l, nil
}
