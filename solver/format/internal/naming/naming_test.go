package naming_test

import (
	"strings"
	"testing"

	"dsmw/solver/format/internal/naming"
)

func TestAHeadingIsPartedIntoWordsWithoutItsUnit(t *testing.T) {
	t.Parallel()
	for heading, want := range map[string]string{
		"customerID": "customer id", "from_node2": "from node", "Travel time [min]": "travel time", "(Total)": "total", "ŞEHİR": "şehir", "ｌａｔ": "lat", "2024": "",
	} {
		if got := strings.Join(naming.Words(heading), " "); got != want {
			t.Errorf("%q: got %q, want %q", heading, got, want)
		}
	}
}

func TestTheLastWordGivesALabelItsMeaning(t *testing.T) {
	t.Parallel()
	for want, labels := range map[naming.Meaning][]string{
		naming.Plain:      {"", "Totality", "Long Beach", "Depot (total)"},
		naming.Total:      {"Coast Total", "GENEL TOPLAM", "Итого", "Sum (km)"},
		naming.MaybeTotal: {"Total Petroleum", "Max"},
		naming.Amount:     {"Total demand", "Kapazität [t]"},
		naming.MaybeOther: {"Supply Depot", "unitPrice"},
		naming.Latitude:   {"Y coordinate", "Enlem"},
		naming.Longitude:  {"x_coord", "Easting"},
		naming.Code:       {"storeID"},
	} {
		for _, label := range labels {
			if got := naming.MeaningOf(label); got != want {
				t.Errorf("%q: got %v, want %v", label, got, want)
			}
		}
	}
}

func TestLabelsOfASeriesDifferOnlyInANumberOrALastLetter(t *testing.T) {
	t.Parallel()
	for labels, want := range map[[2]string]bool{
		{"P1", "P20"}: true, {"A", "Ç"}: true, {"Site A", "Site B"}: true, {"w_1_km", "w_2_km"}: true, {"7", "12"}: true,
		{"Ash", "Asp"}: false, {"Site A", "Town B"}: false, {"Site 1", "Total"}: false, {"", ""}: false,
	} {
		if got := naming.InSeries(labels[0], labels[1]); got != want {
			t.Errorf("%q: got %v", labels, got)
		}
	}
}

func TestAHeadingIsToldFromANameThatResemblesIt(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		is      func(string) bool
		yes, no string
	}{
		{naming.Rows, `from\to`, "Job 1"}, {naming.Rows, "Unnamed: 0", "Jobson"}, {naming.Columns, "toNode", "Toronto"},
		{naming.Numbers, "Postal code", "North"}, {naming.Origins, "OriginID", "Fromage"}, {naming.Destinations, "dst", "Tokyo"},
		{naming.IsBare, "Max supply (t)", "Auto Supply"}, {naming.Matrix, "DISTANCES", "demand"}, {naming.IsSets, "all_subsets", "offsets"},
	} {
		if !c.is(c.yes) || c.is(c.no) {
			t.Errorf("%q gives %v, and %q gives %v", c.yes, c.is(c.yes), c.no, c.is(c.no))
		}
	}
}
