package export

import (
	"fmt"
	"testing"
)

func TestOffersOfOneGroupStandTogetherWhereverTheyAreListed(t *testing.T) {
	var kinds []*Kind
	for number, group := range []string{"a", "b", "", "a"} {
		offer := func(*Subject) *Offer { return offerIf(group != "", Offer{Group: group}) }
		kinds = append(kinds, &Kind{Name: fmt.Sprint(number), Offer: offer})
	}
	got := ""
	for _, section := range sectionsOf(kinds, &Subject{}) {
		got += section.heading
		for _, item := range section.items {
			got += item.name
		}
	}
	if got != "a03b1" {
		t.Errorf("the menu is %s", got)
	}
}
