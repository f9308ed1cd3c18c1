package answer_test

import (
	"testing"

	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestEachStepAddsAPickAndNamesItsRows(t *testing.T) {
	p := pagetest.Open("").Send("step", "0")
	for step, want := range []string{
		"There are 6 rows to cover. Press Play to watch the picks cover them.",
		"12 in column C covers rows 1, 3 and 5. 3 rows are left.",
		"5 in column A covers rows 4 and 6. 1 row is left.",
		"3 picks cover every row, at a weight of 12 + 5 + 1 = 18.",
	} {
		if got := p.Sentence(); got != want || len(p.Scene().Picks) != step {
			t.Errorf("step %d says %q", step, got)
		}
		p.Send("next", "")
	}
}

func TestTheWeightOfTheOldMatrixIsNotShownWhileAnotherLoads(t *testing.T) {
	p := pagetest.Open("")
	if p.Text("weight") != "18" || p.Send("paste", "4 9").Text("weight") != "…" {
		t.Errorf("the weight is %q", p.Text("weight"))
	}
}

func TestLabelsAreTheNamesInEitherLanguage(t *testing.T) {
	p := pagetest.OpenMatrix(",Ankara,İzmir\nKonya,12,90\nBolu,9,90\nÇorum,11,90\nAydın,90,4", stage.Settings{"s": "1"})
	for language, want := range map[string]string{
		"en": "12 at Ankara covers Konya, Bolu and Çorum. 1 row is left.",
		"tr": "Ankara sütunundaki 12 seçilince Konya, Bolu ve Çorum satırları örtülür. 1 satır kaldı.",
	} {
		if got := p.Send("language", language).Sentence(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
