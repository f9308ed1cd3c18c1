package format_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/solver/format"
)

const (
	costs       = "12 50 31 / 47 20 45 / 35 60 8 / 9 70 66"
	costsTable  = ",P1,P2,P3\na,12,50,31\nb,47,20,45\nc,35,60,8\nd,9,70,66\n"
	costsLabels = "a,b,c,d × P1,P2,P3"
)

// withColumn appends a cell to each line of the table of costs.
func withColumn(cells ...string) string {
	lines := strings.Split(strings.TrimSpace(costsTable), "\n")
	for i := range lines {
		lines[i] += "," + cells[i]
	}
	return strings.Join(lines, "\n") + "\n"
}

func TestLinesThatAreNoCostsAreLeftOut(t *testing.T) {
	t.Parallel()
	for input, notice := range map[string]string{
		costsTable + "Hepsi,103,200,150":                                         `"Hepsi"`,
		costsTable + ",103,200,150":                                              `"103 200 150"`,
		costsTable + "All,25.75,50,37.5":                                         `"All"`,
		costsTable + "Min,9,20,8\nMax,47,70,66\nAverage,25.8,50,37.5":            `"Min", "Max", "Average"`,
		withColumn("Supply", "9", "5", "7", "2") + "Procura,10,6,7,":             `"Supply", "Procura"`,
		withColumn("Razem", "93", "112", "103", "145") + "Razem,103,200,150,453": `"Razem"`,
		costsTable + "Demand (t),90,160,120":                                     `"Demand (t)"`,
		costsTable + "\nBudget,500\nVans,3\nDays,5\nCrew,2\nShifts,1":            `"Budget 500", "Vans 3"`,
		costsTable + "\nParameter,Value,,\nBudget,500,,":                         `"Budget 500"`,
		"Budget,500,,\n,,,\n" + costsTable:                                       `"Budget 500"`,
		costsTable + "\nTimes\n,P1,P2,P3\na,1,2,3\nb,4,5,6":                      `another table, from line 7: "Times"`,
		withColumn("Overall", "93", "112", "103", "145"):                         `"Overall"`,
		withColumn("Max capacity", "5", "7", "5", "2"):                           `"Max capacity"`,
		withColumn("zip", "1010", "4020", "8010", "5020"):                        `"zip"`,
		withColumn("Year", "2019", "2021", "2021", "2020"):                       `"Year"`,
		withColumn("Due", "1/3/24", "2/3/24", "", "9/3/24"):                      `"Due: 1/3/24"`,
		withColumn(",,", ",Budget,500", ",Vans,3", ",,", ",,"):                   `"Budget 500", "Vans 3"`,
		withColumn("Lat,Lng", "1,-2", "3,-4", "5,-7", "2,-9"):                    `coordinates, which are no distances: "Lat", "Lng"`,

		",P1,P2,P3\nCoast,59,70,76\na,12,50,31\nb,47,20,45\nInland,44,130,74\nc,35,60,8\nd,9,70,66": `"Coast", "Inland"`,
		",P1,P2,P3\na,12,50,31\nb,47,20,45\nCoast,59,70,76\nc,35,60,8\nd,9,70,66\nInland,44,130,74": `"Coast", "Inland"`,
		"P1 P2 P3 Supply\na 12 50 31 9\nb 47 20 45 5\nc 35 60 8 7\nd 9 70 66 2\nDemand 10 6 7":      `"Supply", "Demand"`,
	} {
		got := reads{input, costs, costsLabels, notice}.check(t, format.Options{})
		if isText := strings.Contains(notice, "Due"); !isText && !slices.Contains(got.Cures, format.CureAsWritten) {
			t.Errorf("%q: the user is not offered to keep it", input)
		}
	}
}

func TestTotalsAmongRowsThatHaveNoNames(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"A,B\n12,50\n47,20\n5,6\nTotal,76", "12 50 / 47 20 / 5 6", "× A,B", `"Total 76"`},
		{"12 50\n47 20\nDemand 5 9", "12 50 / 47 20", "", `"Demand 5 9"`},
		{"Filiale,A,B\n1,12,50\n2,47,20\n3,5,6\nSumme,64,76", "12 50 / 47 20 / 5 6", "1,2,3 × A,B", `"Summe 64 76"`},
		{"client,7,9,All\n101,12,50,62\n205,47,20,67\nAll,59,70,129", "12 50 / 47 20", "101,205 × 7,9", `"All"`},
	})
}

func TestDoubtfulLinesStayAndArePointedAt(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"12 50 31\n47 20 45\n59 70 76", "12 50 31 / 47 20 45 / 59 70 76", "", `Row 3 ("59 70 76") was read as entries, but sums up`},
		{costsTable + "e,103,200,150", costs + " / 103 200 150", "a,b,c,d,e × P1,P2,P3", `Row 6 ("e")`},
		{costsTable + "Fixed cost,30,20,40", costs + " / 30 20 40", "a,b,c,d,Fixed cost × P1,P2,P3", `"Fixed cost"`},
		{costsTable + "Vans,3,,", costs + " / 3 - -", "a,b,c,d,Vans × P1,P2,P3", `"Vans"`},
		{costsTable + "f,3000,2000,4000", costs + " / 3000 2000 4000", "a,b,c,d,f × P1,P2,P3", `Row 6 ("f")`},
		{costsTable + "\ne,3,2,4", costs + " / 3 2 4", "a,b,c,d,e × P1,P2,P3", "A blank line stands above line 7"},
		{"Ash,5,1\nElm,7,2\nFir,2,3\nOak,9,4", "5 1 / 7 2 / 2 3 / 9 4", "Ash,Elm,Fir,Oak ×", `Column 3 ("1 2 3 4")`},
		{",A,B\nTesco,12,50\nAuto Supply,35,60\nLidl,9,70", "12 50 / 35 60 / 9 70", "Tesco,Auto Supply,Lidl × A,B", `Row 3 ("Auto Supply")`},
		{",Shell,BP,Total,Esso\na,12,50,31,19\nb,47,20,45,22", "12 50 31 19 / 47 20 45 22", "a,b × Shell,BP,Total,Esso", `Column 4 ("Total")`},
		{"8.3,12,50,31\n9.15,47,20,45\n10.45,35,60,8", "8.3 12 50 31 / 9.15 47 20 45 / 10.45 35 60 8", "", "Column 1"},
		{"12,50,100\n47,20,150\n90,160,", "12 50 100 / 47 20 150 / 90 160 -", "", `Row 3 ("90 160 -")`},
		{"job,x,y\nAsh,3,8\nElm,7,1\nFir,2,2", "3 8 / 7 1 / 2 2", "Ash,Elm,Fir × x,y", "look like coordinates"},
		{"45.12,20.97\n44.93,22.85\n43.42,21.14", "45.12 20.97 / 44.93 22.85 / 43.42 21.14", "", "look like coordinates"},
	})
}

func TestOrdinaryNamesAreNotTakenForMore(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{",Supply 1,Supply 2\nDemand A,5,6\nDemand B,7,9", "5 6 / 7 9", "Demand A,Demand B × Supply 1,Supply 2", ""},
		{strings.Repeat("5,7,9\n", 100), strings.Repeat("5 7 9 / ", 99) + "5 7 9", "", ""},
		{",Lon,Par\nDate,5,6\nFig,7,9", "5 6 / 7 9", "Date,Fig × Lon,Par", ""},
		{",A,B\nAnn,5,6\nMax,7,9\nEve,1,3\nBob,2,8", "5 6 / 7 9 / 1 3 / 2 8", "Ann,Max,Eve,Bob × A,B", ""},
		{",K,L,M\nK,5,6,1\nL,7,9,2\nM,1,3,8", "5 6 1 / 7 9 2 / 1 3 8", "K,L,M × K,L,M", ""},
		{`{"entries": [[1, 2], [3, 4]], "rowLabels": ["a", "Total"]}`, "1 2 / 3 4", "a,Total ×", ""},
	})
}

func TestTheUserHasTheLastWord(t *testing.T) {
	t.Parallel()
	withTotal := costsTable + "Total,103,200,150"
	reads{withTotal, costs + " / 103 200 150", "a,b,c,d,Total × P1,P2,P3", ""}.check(t, format.Options{AsWritten: true})
	reads{withTotal, "47 20 45 / 9 70 66", "b,d × P1,P2,P3", ""}.check(t, format.Options{Rows: "b,4"})
	// A list counts every column as it is written, also those that would be left out.
	reads{"n,lat,lon,A,B\na,1,2,5,6\nb,3,-4,7,9", "5 6 / 7 9", "a,b × A,B", ""}.check(t, format.Options{Columns: "3-4"})
	checkRefusal(t, withTotal, format.Options{Rows: "9"}, `there is no row "9"`)
	checkRefusal(t, withTotal, format.Options{Mirror: true}, "no triangle")
}

func TestCoordinatesThatMakeNoListOfPointsAreRefused(t *testing.T) {
	t.Parallel()
	for _, input := range []string{
		`[{"name": "Ash", "location": [20.5, 44.8]}, {"name": "Elm", "location": [20.6, 44.9]}]`,
		"coords = [(3, 8), (7, 1)]",
		`{"type": "FeatureCollection", "features": [{"geometry": {"coordinates": [20.5, 44.8]}}]}`,
	} {
		checkRefusal(t, input, format.Options{}, "coordinates")
	}
}

func TestATrivialAnswerIsToldWithItsCure(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		input, notice string
		cure          format.Cure
		cured         string
	}{
		{"1 0 1\n0 1 1\n1 1 1", "set cover", format.CureZerosMissing, "1 - 1 / - 1 1 / 1 1 1"},
		{",A,B\ne1,1,0\ne2,1,1\nCost,5,7", "row gives the costs", format.CureZerosMissing, "5 - / 5 7"},
		{",A,B\ne1,1,\ne2,1,1\nCost,5,7", "row gives the costs", format.CureZerosMissing, "5 - / 5 7"},
		{"5 0 7\n0 3 7\n5 3 0", "Every row has a 0", format.CureZerosMissing, "5 - 7 / - 3 7 / 5 3 -"},
		{"0 5 7\n0 0 2\n0 0 0", "one direction only", format.CureMirror, "0 5 7 / 5 0 2 / 7 2 0"},
		{"from,to,km\nA,B,5\nB,C,2\nC,A,7", "one direction only", format.CureMirror, "- 5 7 / 5 - 2 / 7 2 -"},
	} {
		got, err := format.Parse([]byte(c.input), format.Options{})
		if err != nil || !strings.Contains(joined(got.Notices), c.notice) || !slices.Contains(got.Cures, c.cure) {
			t.Fatalf("%q: %+v (error %v)", c.input, got, err)
		}
		options := format.Options{ZerosMissing: c.cure == format.CureZerosMissing, Mirror: c.cure == format.CureMirror}
		cured, err := format.Parse([]byte(c.input), options)
		if err != nil || entriesOf(cured.Matrix) != c.cured || cured.Cures != nil {
			t.Fatalf("%q, cured: %+v (error %v)", c.input, cured, err)
		}
		checkAccount(t, []byte(c.input), options)
	}
	reads{"S1,1,0,5\nS2,0,1,7\nS3,1,1,9", "1 0 5 / 0 1 7 / 1 1 9", "S1,S2,S3 ×", "transpose"}.check(t, format.Options{})
	reads{"5\n9\n2\n7", "5 / 9 / 2 / 7", "", "only one column"}.check(t, format.Options{})
	checkRefusal(t, ",A,B\ne1,x,\ne2,x,x", format.Options{}, "set cover")
}
