package spot_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// In towns, 12 at Ankara and 7 at İzmir are the optimum, and both cover Kırıkkale.
const towns = ",Ankara,İzmir\nKonya,12,90\nKırıkkale,3,5\nÇorum,11,90\nAydın,90,7\nKırşehir,4,90\nIsparta,90,6"

func TestASearchFindsARowWhateverItsCapitalsAndAccents(t *testing.T) {
	p := pagetest.OpenMatrix(towns, nil)
	for query, want := range map[string]string{
		"corum":     "Only 12 at Ankara covers Çorum, whose entry there is 11.",
		"AYDIN":     "Only 7 at İzmir covers Aydın, whose entry there is 7.",
		"ısp":       "Only 7 at İzmir covers Isparta, whose entry there is 6.",
		"c\u0327or": "Only 12 at Ankara covers Çorum, whose entry there is 11.",
		"kkale":     "2 picks cover Kırıkkale: 12 at Ankara , 7 at İzmir .",
		"<b>":       `No row has "<b>" in its name.`,
		"":          "",
	} {
		if got := p.Send("find", query+" ").Text("spot"); got != want {
			t.Errorf("%q finds %q", query, got)
		}
	}
}

func TestAWholeNameComesFirstAndEnterGoesRoundTheRest(t *testing.T) {
	p := pagetest.OpenMatrix(strings.Repeat("1\n", 21), nil).Send("find", "2")
	var rows []int
	for range 5 {
		rows = append(rows, p.Scene().Spot.Index+1)
		p.Submit("find-next", nil)
	}
	if want := []int{2, 20, 21, 12, 2}; !slices.Equal(rows, want) {
		t.Errorf("got %v, want %v", rows, want)
	}
}

func TestAPickSaysWhetherItCouldBeLowered(t *testing.T) {
	for picks, want := range map[string]string{
		"0,0 3,1": "It cannot be lowered, as no other pick covers Konya.",
		"3,0 3,1": "It could be lowered to 12.",
		"0,0 0,1": "The other picks make it needless.",
	} {
		if got := pagetest.OpenMatrix(towns, stage.Settings{"m": "try", "t": picks}).Send("point", "c0").Text("spot"); !strings.HasSuffix(got, want) {
			t.Errorf("of %s it says %q", picks, got)
		}
	}
}

func TestASelectionTravelsInALinkAndThePointerDoesNot(t *testing.T) {
	p := pagetest.OpenMatrix(towns, nil).Send("choose", "r2").Send("point", "c1")
	if shown, linked := p.Scene().Spot.String(), pagetest.Open(p.Copied()).Scene().Spot.String(); shown != "c1" || linked != "r2" {
		t.Errorf("the page marks %q, and its link %q", shown, linked)
	}
	if !strings.Contains(p.Pages("picture.svg")[0], "Only 12 at Ankara covers Çorum") {
		t.Error("the export does not speak of the selection")
	}
	for _, nonsense := range []string{"r6", "c-1", "x0", "r", "ç1"} {
		if spot := pagetest.OpenMatrix(towns, stage.Settings{"u": nonsense}).Scene().Spot; spot.Kind != stage.NoSpot {
			t.Errorf("%q is read as %v", nonsense, spot)
		}
	}
}

func TestACoverCanBeBuiltAndUnbuiltWithTheKeyboardAlone(t *testing.T) {
	p := pagetest.OpenMatrix(towns, stage.Settings{"m": "try", "v": "lanes"})
	press := func(key string) {
		p.Raise(stage.Event{Name: "key", Value: key, Fields: map[string]string{"in": "picture"}})
	}
	press("ArrowDown")
	if !p.Shows(`<option value="0,0">12 at Ankara</option><option value="0,1">90 at İzmir</option>`) {
		t.Fatalf("the first row is offered as %q", p.Text("legend"))
	}
	p.Submit("offer", map[string]string{"entry": "0,0"})
	press("ArrowUp")
	if spot := p.Scene().Spot.String(); spot != "r5" {
		t.Errorf("the last open row is %q", spot)
	}
	press("ArrowDown")
	if picks := p.Scene().Cover(); !slices.Equal(picks, solver.Cover{{}}) || !p.Shows(`data-click="drop" data-value="0,0"`) {
		t.Fatalf("the picks are %v, and the line says %q", picks, p.Text("legend"))
	}
	if picks := p.Send("drop", "0,0").Scene().Picks; len(picks) > 0 {
		t.Errorf("%v is left", picks)
	}
}

func TestARowSaysWhyItIsUncoveredAndGivesItsDemand(t *testing.T) {
	m, err := pagetest.Matrix(",Ankara\nKonya,3\nBolu,5\nVan,9\nKars,40").WithDemands([]float64{50, 30, 15, 5})
	stage.Must(err)
	p := pagetest.Open(link.Link{Matrix: m, Limits: solver.Limits{Cover: 80, Reach: new(10.0)}}.Fragment())
	for spot, want := range map[string]string{
		"r2": "The plan skips Van, and covers enough without it. Demand: 15.",
		"r3": "Nothing may cover Kars: it is out of reach. Demand: 5.",
		"c0": "5 at Ankara covers Konya and Bolu. Demand: 80. No other pick covers Bolu.",
	} {
		if got := p.Send("point", spot).Text("spot"); got != want {
			t.Errorf("of %s it says %q", spot, got)
		}
	}
	if list := p.Text("picks"); !strings.Contains(list, "2 rows are skipped (demand 20)") || strings.Contains(list, "left") {
		t.Errorf("the list says %q", list)
	}
	if got := p.Send("key", "Home").Send("point", "r2").Text("spot"); !strings.HasPrefix(got, "No pick covers Van yet.") {
		t.Errorf("before the first pick it says %q", got)
	}
}
