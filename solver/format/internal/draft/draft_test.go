package draft_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

func TestReshapingKeepsEntriesLabelsAndItemsTogether(t *testing.T) {
	t.Parallel()
	d := &draft.Draft{
		Cols: 3, RowLabels: []string{"a", "b"}, ColLabels: []string{"X", "Y", "Z"},
		Rows:  [][]solver.Cell{{{Col: 0, Value: 1}, {Col: 2, Value: 3}}, {{Col: 0, Value: 4}, {Col: 1, Value: 5}, {Col: 2, Value: 6}}},
		Items: slices.Values([]draft.Item{{Role: draft.Entry, Row: 1, Col: 2}}),
	}
	first, last := map[int]*draft.Omission{0: {}}, map[int]*draft.Omission{2: {}}
	for want, got := range map[string]*draft.Draft{
		"[X Y Z] [a b] [1 4 +Inf 5 3 6], item at 2 1":         d.Transposed(),
		"[b] [Y Z] [5 6], item at 0 1":                        d.Without(first, first),
		"[a b] [X Y] [1 +Inf 4 5], item at -1 -1":             d.Without(nil, last),
		"[Y Z] [a b] [+Inf 5 3 6], item at 1 1":               d.Transposed().Without(first, nil),
		"[a b] [X Y Z] [1 +Inf 3 4 +Inf +Inf], item at -1 -1": d.WithoutEntries(func(_ int, cell solver.Cell) bool { return cell.Value > 4 }),
	} {
		var entries []float64
		for i := range len(got.Rows) * got.Cols {
			entries = append(entries, got.At(i/got.Cols, i%got.Cols))
		}
		item := slices.Collect(got.Items)[0]
		if text := fmt.Sprintf("%v %v %v, item at %d %d", got.RowLabels, got.ColLabels, entries, item.Row, item.Col); text != want {
			t.Errorf("got %s, want %s", text, want)
		}
	}
}

func TestAChoiceGoesByNameBeforeNumber(t *testing.T) {
	t.Parallel()
	names := []string{"Cost", "1", "Time"}
	for choice, want := range map[string]int{"": 2, "cost": 0, "1": 1, "3": 2, "0": -1, "4": -1, "Speed": -1} {
		account := draft.Account{Chosen: choice}
		got, err := account.Choose(names, 2)
		if (err != nil) != (want < 0) || err == nil && (got != want || account.Chosen != names[want]) || (account.Notices != nil) != (choice == "") {
			t.Errorf("%q: got %d, %v with %+v, want %d", choice, got, err, account, want)
		}
	}
}

func TestAnAccountKeepsTheFirstNoticeOfEachTemplate(t *testing.T) {
	t.Parallel()
	var account draft.Account
	for i, template := range []string{"row {1}", "column {1}", "row {1}"} {
		account.Notice(message.New(template, i))
	}
	if got := fmt.Sprint(account.Notices); got != "[row 0 column 1]" {
		t.Error(got)
	}
}

func TestQuotesAreShortenedByCharactersAndCounted(t *testing.T) {
	t.Parallel()
	sixty := strings.Repeat("ğ", 60)
	for want, texts := range map[string][]string{
		`"a b"`:                                {" a\n\tb "},
		`"` + sixty + `", "` + sixty + `…"`:    {sixty, sixty + "ğ"},
		`"1", "2", "3", "4", "5", "6", … (+2)`: strings.Fields("1 2 3 4 5 6 7 8"),
	} {
		if got := draft.Quotes(texts); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
