package workbook

import (
	"net/url"
	"path"
	"strings"

	"dsmw/solver/format/internal/markup"
)

// mostParts limits the relationships of one part, and the sheets.
const mostParts = 10_000

// A relationship leads from one part of the archive to another. Only through
// these are a workbook's parts known: their names are the writer's choice.
type relationship struct{ id, kind, target string }

type relationships []relationship

// relationships returns those of a part, or of the whole package for "".
func (w *Workbook) relationships(part string) (related relationships, err error) {
	folder, name := path.Split(part)
	xml, err := w.unpack(folder + "_rels/" + name + ".rels")
	for t := range markup.Tags(xml) {
		if t.Name != "Relationship" || len(related) == mostParts {
			continue
		}
		target := strings.ReplaceAll(t.Get("Target"), `\`, "/")
		if !path.IsAbs(target) {
			target = path.Join("/", folder, target)
		}
		target = target[1:]
		if plain, err := url.PathUnescape(target); err == nil && w.files[strings.ToLower(target)] == nil {
			target = plain
		}
		related = append(related, relationship{t.Get("Id"), path.Base(t.Get("Type")), target})
	}
	return related, err
}

// first returns the target of the first relationship of a kind, or else the usual name.
func (related relationships) first(kind, usual string) string {
	for _, r := range related {
		if r.kind == kind {
			return r.target
		}
	}
	return usual
}
