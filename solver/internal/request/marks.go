package request

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"dsmw/solver/format"
)

// Marks has a flag for each part that the page's grid can give to a row or a column.
type Marks struct {
	Name        string `group:"Marks" placeholder:"LIST" help:"The columns that name the rows or the points. Give a column by its heading, or by its number from 1."`
	Latitude    string `group:"Marks" placeholder:"COLUMN" help:"The column of latitudes, in degrees."`
	Longitude   string `group:"Marks" placeholder:"COLUMN" help:"The column of longitudes, in degrees."`
	X           string `group:"Marks" placeholder:"COLUMN" help:"The column of x, in a plane."`
	Y           string `group:"Marks" placeholder:"COLUMN" help:"The column of y, in a plane."`
	LatLon      string `group:"Marks" placeholder:"COLUMN" help:"The column whose cells hold a latitude and then a longitude."`
	LonLat      string `group:"Marks" placeholder:"COLUMN" help:"The column whose cells hold a longitude and then a latitude."`
	Xy          string `group:"Marks" placeholder:"COLUMN" help:"The column whose cells hold x and y."`
	Role        string `group:"Marks" placeholder:"COLUMN" help:"The column that says which points are clients and which are sites."`
	Cost        string `group:"Marks" placeholder:"COLUMN" help:"The column of the sites' opening costs."`
	Demand      string `group:"Marks" placeholder:"COLUMN" help:"The column of the rows' or the clients' demands, such as their populations. They count once a share to cover is asked for."`
	SiteReach   string `group:"Marks" placeholder:"COLUMN" help:"The column of each site's own reach. It counts only with --own-reach."`
	Header      string `group:"Marks" placeholder:"LIST" help:"The rows that hold the headings. Give a row by its label, or by its line."`
	SkipRows    string `group:"Marks" placeholder:"LIST" help:"Leave out these rows, such as 2,7-9."`
	SkipColumns string `group:"Marks" placeholder:"LIST" help:"Leave out these columns."`
	TakeRows    string `group:"Marks" placeholder:"LIST" help:"Read these rows as entries or as points, whatever they seem to be."`
	TakeColumns string `group:"Marks" placeholder:"LIST" help:"Read these columns as entries."`
}

type markFlag struct {
	name  string
	part  format.Part
	ofRow bool
	value string
}

func (m *Marks) flags() []markFlag {
	return []markFlag{
		{"name", "labels", false, m.Name}, {"latitude", "latitude", false, m.Latitude}, {"longitude", "longitude", false, m.Longitude},
		{"x", "x", false, m.X}, {"y", "y", false, m.Y}, {"lat-lon", "lat-lon", false, m.LatLon}, {"lon-lat", "lon-lat", false, m.LonLat},
		{"xy", "xy", false, m.Xy}, {"role", "role", false, m.Role}, {"cost", "cost", false, m.Cost}, {"demand", "demand", false, m.Demand},
		{"site-reach", "reach", false, m.SiteReach}, {"skip-columns", "left out", false, m.SkipColumns}, {"take-columns", "entries", false, m.TakeColumns},
		{"header", "labels", true, m.Header}, {"skip-rows", "left out", true, m.SkipRows}, {"take-rows", "entries", true, m.TakeRows},
	}
}

// marks returns nil if no flag is given.
func (m *Marks) marks() *format.Marks {
	if *m == (Marks{}) {
		return nil
	}
	marks := &format.Marks{}
	for _, flag := range m.flags() {
		for item := range strings.SplitSeq(flag.value, ",") {
			if flag.ofRow {
				marks.Rows = append(marks.Rows, marksIn(item, flag.part)...)
			} else {
				marks.Columns = append(marks.Columns, marksIn(item, flag.part)...)
			}
		}
	}
	return marks
}

// marksIn reads a number, a range such as "7-9", or else a name.
func marksIn(item string, part format.Part) (marks []format.Mark) {
	const longestRange = 10_000
	item = strings.TrimSpace(item)
	from, to, isRange := strings.Cut(item, "-")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	for number := first; errors.Join(firstErr, lastErr) == nil && number <= last && last-first < longestRange; number++ {
		marks = append(marks, format.Mark{Part: part, Number: number})
	}
	if marks == nil && item != "" {
		return []format.Mark{{Part: part, Name: item}}
	}
	return marks
}

// flagsOf returns those that make a choice.
func flagsOf(c format.Choice) string {
	if c.Marks == nil {
		return "--from " + c.From + " (for a matrix)"
	}
	var given []string
	for _, flag := range new(Marks).flags() {
		var numbers []string
		for _, mark := range map[bool][]format.Mark{true: c.Marks.Rows, false: c.Marks.Columns}[flag.ofRow] {
			if mark.Part == flag.part {
				numbers = append(numbers, strconv.Itoa(mark.Number))
			}
		}
		if numbers != nil {
			given = append(given, "--"+flag.name+" "+strings.Join(numbers, ","))
		}
	}
	return strings.Join(given, " ")
}

// advice names the flags for each of some choices.
func advice(choices []format.Choice) string {
	var clauses []string
	for _, c := range choices {
		clauses = append(clauses, flagsOf(c))
	}
	return strings.Join(clauses, ", or ")
}

// withAdvice adds the flags that would answer an error's question, if it has one.
func withAdvice(err error) error {
	if refusal, is := errors.AsType[*format.Error](err); is && refusal.Question != nil {
		return fmt.Errorf("%w; to say how it is read, give %s", err, advice(refusal.Question.Choices))
	}
	return err
}
