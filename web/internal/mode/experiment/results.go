package experiment

import (
	"bytes"
	"strconv"
	"strings"

	"dsmw/solver/experiment"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// results is the experiment as it stands.
type results struct {
	plan    plan
	tables  []experiment.Table
	chosen  int // the index of the table whose sizes are shown
	running bool
}

func (r results) tally() (done, all int) {
	for _, table := range r.tables {
		done += ourRate(table).trials
		all += len(table.Sizes) * r.plan.trialsOf(table)
	}
	return done, all
}

func (r results) csv() []byte {
	var file bytes.Buffer
	stage.Must(experiment.WriteCSV(&file, r.tables))
	return file.Bytes()
}

// verdict parts the table's into its gist, up to the colon, and the reason.
func (r results) verdict(l say.Language, table experiment.Table) (gist, reason string) {
	if r.running && ourRate(table).trials == 0 {
		return "", l.T("Running…")
	}
	text := l.Message(table.Verdict())
	end := strings.Index(text, ":") + 1
	return text[:end], text[end:]
}

// A rate is how often Algorithm A was optimal.
type rate struct {
	optimal, trials int
}

func ourRate(table experiment.Table) (sum rate) {
	for _, size := range table.Sizes {
		sum.optimal += size.Optimal
		sum.trials += size.Trials
	}
	return sum
}

func (r rate) share() float64 { return float64(r.optimal) / float64(max(r.trials, 1)) }

func (r rate) percent(l say.Language) string {
	if r.trials == 0 {
		return "–"
	}
	return l.Percent(r.share())
}

// A bar is a rate, in the colour that the chart gives it.
type bar struct {
	rate
	name   string
	colour int
}

func barsOf(l say.Language, table experiment.Table) []bar {
	published := table.Published()
	return []bar{
		{rate{published.Optimal, published.Trials}, l.T("the paper"), draw.Vermilion},
		{ourRate(table), l.T("here"), draw.Blue},
	}
}

// sizesOf names the range of a table's sizes: "5×5 – 20×5".
func sizesOf(table experiment.Table) string {
	first, last := table.Sizes[0], table.Sizes[len(table.Sizes)-1]
	if len(table.Sizes) == 1 {
		return nameOf(first)
	}
	return nameOf(first) + " – " + nameOf(last)
}

func nameOf(size experiment.Size) string {
	return strconv.Itoa(size.Rows) + "×" + strconv.Itoa(size.Cols)
}
