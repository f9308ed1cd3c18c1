package export

import "slices"

// A section is the items of the menu that stand under one heading.
type section struct {
	heading string
	items   []item
}

type item struct {
	name string
	*Offer
}

// sectionsOf gathers the offers by their groups, in the order of each group's first.
func sectionsOf(kinds []*Kind, s *Subject) (sections []section) {
	for _, kind := range kinds {
		offer := kind.Offer(s)
		if offer == nil {
			continue
		}
		heading := offer.Group
		if s.isExercise() {
			heading = s.Lang.T("The exercise, without any picks")
		}
		at := slices.IndexFunc(sections, func(other section) bool { return other.heading == heading })
		if at < 0 {
			at = len(sections)
			sections = append(sections, section{heading: heading})
		}
		sections[at].items = append(sections[at].items, item{kind.Name, offer})
	}
	return sections
}
