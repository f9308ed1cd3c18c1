package format_test

import (
	"strings"
	"testing"

	"dsmw/solver/format"
)

const jobs = "Costs of 2031\nJob,P1,P2,P3,Priority\na,12,50,31,3\nb,47,20,45,1\nc,35,60,8,2\nTotal,94,130,84,6\n"

func TestANoticeGivesTheGridsNumberAndAMarkThatMendsIt(t *testing.T) {
	t.Parallel()
	for _, transpose := range []bool{false, true} {
		first, g, err := format.Inspect([]byte(jobs), format.Options{Transpose: transpose})
		if err != nil || !strings.Contains(joined(first.Notices), `Column 5 ("Priority")`) || g.Columns[4].Mark != first.Offers[0].Marks.Columns[0] {
			t.Fatalf("%+v, %v", first, err)
		}
	}
}

func TestMarksStayOnTheirCellsWhileTheTextIsRevised(t *testing.T) {
	t.Parallel()
	_, g, _ := format.Inspect([]byte(jobs), format.Options{})
	options := format.Options{Marks: &format.Marks{Columns: []format.Mark{g.Columns[4].Mark}, Rows: []format.Mark{g.Rows[3].Mark}}}
	const kept, labels = "12 50 31 / 35 60 8", "a,c × P1,P2,P3"
	untotalled := strings.Replace(jobs, "Total,94,130,84,6\n", "", 1)
	for _, c := range []reads{
		{jobs, kept, labels, `Left out as a total or an average: "Total"`},
		{untotalled, kept, labels, "title"},
		{strings.Replace(untotalled, "a,12", "z,1,2,4,9\na,12", 1), "1 2 4 / " + kept, "z," + labels, "title"},
		{"Job,Priority,P1,P2,P3\nb,1,47,20,45\na,3,12,50,31\nc,2,35,60,8", kept, labels, ""},
		{strings.Replace(jobs, "Priority", "Urgency", 1), kept, labels, `Nothing is called "Priority" any more`},
		{"Job,P1,P2,P3\na,12,50,31\nc,35,60,8", kept, labels, "its mark was dropped"},
	} {
		c.check(t, options)
	}
}

func TestAMarkThatFitsNothingIsRefused(t *testing.T) {
	t.Parallel()
	for _, input := range []string{jobs, "name,lat,lon\nAsh,1,2"} {
		checkRefusal(t, input, format.Options{Marks: &format.Marks{Columns: []format.Mark{{Part: "left out", Name: "Rank"}}}}, `no row or column "Rank"`)
	}
	checkRefusal(t, "p hs 3 2\n1 2\n3", format.Options{Marks: &format.Marks{Rows: []format.Mark{{Part: "left out", Number: 1}}}}, "no rows and columns to mark")
}

func TestMarksOfPointsLeaveTheOtherColumnsToBeFound(t *testing.T) {
	t.Parallel()
	options := format.Options{Marks: &format.Marks{
		Columns: []format.Mark{{Part: "latitude", Name: "up"}, {Part: "longitude", Number: 3}, {Part: "cost", Name: "rent"}},
		Rows:    []format.Mark{{Part: "left out", Name: "Oak"}},
	}}
	got, err := format.Parse([]byte("name,up,across,rent,role\nAsh,1,2,5,site\nOak,9,9,,client\nElm,3,4,,client"), options)
	if err != nil || pointsOf(got.Points) != "Earth: Ash 2 1 site $5 / Elm 4 3 client" {
		t.Errorf("%+v, %v", got, err)
	}
}
