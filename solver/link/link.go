// Package link packs a matrix, and what the page shows of it, into the fragment
// of a URL. The format is described in docs/stored-formats.md. Every release
// opens the links of all earlier ones.
package link

import (
	"encoding/base64"
	"fmt"
	"hash/crc32"
	"net/url"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/solver/problem"
)

// A Link holds a problem, or none. [To] and [Link.Problem] turn one into the other.
type Link struct {
	Matrix *solver.Matrix
	Recipe *generate.Recipe // if set, it travels in place of Matrix
	// Picks is the answer that the sender saw. Nothing vouches for it: verify it.
	Picks solver.Cover
	// Settings say what the page shows. A reader passes over keys that it does not know.
	// It exists for the page; other programs rarely need it.
	Settings map[string]string

	Points *points.Map // if set, they travel in place of Matrix
	// Wishes narrow the covers, and the picks are then those of the matrix under them.
	// Nothing vouches that they suit it.
	Wishes solver.Wishes
	Limits solver.Limits // Nothing vouches for them either.
	// Slides are a lecture that travels with the link.
	// It exists for the page; other programs rarely need it.
	Slides []Slide
}

// To returns a link to a problem, whose settings are empty.
func To(p problem.Problem) Link { return Link{Settings: map[string]string{}}.With(p) }

// With returns the link with another problem.
func (l Link) With(p problem.Problem) Link {
	l.Matrix, l.Recipe, l.Points = p.Matrix, p.Recipe, p.Points
	l.Wishes, l.Limits = p.Wishes, p.Limits
	return l
}

// Problem returns the one that the link holds. Nothing vouches that its conditions suit its matrix.
func (l Link) Problem() problem.Problem {
	return problem.Problem{Source: problem.Source{Matrix: l.Matrix, Recipe: l.Recipe, Points: l.Points}, Wishes: l.Wishes, Limits: l.Limits}
}

// MaxLength is the limit on a fragment, and eight times this on what it unpacks to.
const MaxLength = 16 << 20

// MaxAddress is the length of the longest URL that Chromium opens. A longer link
// can still be pasted into the page, or given to the command in a file.
const MaxAddress = 2 << 20

// MaxFirefoxAddress is the length of the longest URL that Firefox opens.
const MaxFirefoxAddress = 1 << 20

// The ways in which a fragment can fail to open.
var (
	ErrNotALink   = message.New("this address does not hold a dsmw link")
	ErrIncomplete = message.New("this link is incomplete or damaged: part of it may have been cut off on its way to you")
	ErrNewer      = message.New("this link was made by a newer release of dsmw")
	ErrTooLarge   = message.New("this link holds more than the limits allow")
)

// A link has a later version only if it needs it, so that earlier releases open all that they can show.
const (
	firstVersion  = "v1"
	secondVersion = "v2"
	thirdVersion  = "v3"
	checksumSize  = 8
)

// Fragment returns the link, from "#" on. It uses only letters, digits, "_" and
// "-", and ends on a letter or digit, so that chat programs leave it whole.
func (l Link) Fragment() string {
	version, write := firstVersion, l.firstBody
	if l.Points != nil || l.Problem().HasConditions() || len(l.Slides) > 0 {
		version, write = secondVersion, l.secondBody
	}
	if l.IsDescribed() {
		version, write = thirdVersion, l.secondBody
	}
	body := write(packEntries)
	body = shortest(append([]byte{stored}, body...), deflate(body))
	if l.packsEntries() || slices.ContainsFunc(l.Slides, func(s Slide) bool { return s.Link.packsEntries() }) {
		body = shortest(body, deflate(write(listEntries)))
	}
	text := version + "-" + base64.RawURLEncoding.EncodeToString(body)
	return "#" + text + checksum(text)
}

// IsDescribed reports whether the link or any slide has limits, demands or described points, which the earlier stored formats cannot hold.
// It exists for the page; other programs rarely need it.
func (l Link) IsDescribed() bool {
	hasDemands := l.Matrix != nil && l.Matrix.HasDemands()
	isOwn := hasDemands || !l.Limits.IsZero() || l.Points.IsDescribed()
	return isOwn || slices.ContainsFunc(l.Slides, func(s Slide) bool { return s.Link.IsDescribed() })
}

func (l Link) packsEntries() bool {
	m := l.Problem().Brief().Matrix
	return m != nil && packable(m)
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
	case !slices.Contains([]string{firstVersion, secondVersion, thirdVersion}, number):
		return Link{}, ErrNewer
	}
	start, end := len(number)+1, len(text)-checksumSize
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
	parseBody := parseFirstBody
	if number != firstVersion {
		parseBody = parseSecondBody
	}
	l, err := parseBody(&reader{data: data})
	if err != nil {
		return Link{}, err
	}
	if number == thirdVersion {
		l.Limits = takeLimits(l.Settings)
		for i := range l.Slides {
			l.Slides[i].Link.Limits = takeLimits(l.Slides[i].Link.Settings)
		}
	}
	return l, nil
}
