package spot

import (
	"slices"
	"strings"
	"unicode"

	"dsmw/solver"
	"dsmw/web/internal/stage"
)

// A finder looks for rows by name.
type finder struct {
	names   []string // of the rows, folded; nil until the first search
	query   string
	matches []int // the best first
	at      int
}

// find puts whole names first, then those that begin with the query, and then those that hold it.
func (f *finder) find(m *solver.Matrix, query string) {
	f.forget()
	f.query = query
	wanted := folded(query)
	if wanted == "" {
		return
	}
	for row := len(f.names); row < m.Rows(); row++ {
		f.names = append(f.names, folded(m.RowName(row)))
	}
	var whole, beginning, within []int
	for row, name := range f.names {
		switch {
		case name == wanted:
			whole = append(whole, row)
		case strings.HasPrefix(name, wanted):
			beginning = append(beginning, row)
		case strings.Contains(name, wanted):
			within = append(within, row)
		}
	}
	f.matches = slices.Concat(whole, beginning, within)
}

func (f *finder) forget() { *f = finder{names: f.names} }

func (f *finder) turn() { f.at = (f.at + 1) % max(1, len(f.matches)) }

func (f *finder) match() stage.Spot {
	if len(f.matches) == 0 {
		return stage.Spot{}
	}
	return stage.Spot{Kind: stage.RowSpot, Index: f.matches[f.at]}
}

func (f *finder) isInVain() bool { return len(f.matches) == 0 && folded(f.query) != "" }

// Each accented letter stands over its plain one. Unicode's own tables would
// add to the download, and do not take the Turkish ı for an i.
var (
	accented = []rune("àáâãäåāăąçćčďđèéêëēėęěğìíîïīıłľñńňòóôõöøōőřśşšșţťțùúûüūůűýÿźżž")
	plain    = []rune("aaaaaaaaacccddeeeeeeeegiiiiiillnnnoooooooorsssstttuuuuuuuyyzzz")
)

// folded drops what a user may not type as the label has it: capitals, accents, and spaces at the ends.
func folded(text string) string {
	return strings.Map(func(r rune) rune {
		r = unicode.ToLower(r)
		if r <= unicode.MaxASCII {
			return r
		}
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		if at := slices.Index(accented, r); at >= 0 {
			return plain[at]
		}
		return r
	}, strings.TrimSpace(text))
}
