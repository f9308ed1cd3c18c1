package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

const (
	towns       = "town,Population,A,B,C\nAsh,800,12,50,0\nBay,1200,47,20,45\nCove,50,35,60,8\n"
	townEntries = "12 50 0 / 47 20 45 / 35 60 8"
	townLabels  = "Ash,Bay,Cove × A,B,C"
	townsAsCSV  = "# header-rows=1 label-columns=1 separator=comma demand-column=last\n,\"A\",\"B\",\"demand\"\n\"a\",1,2,30\n\"b\",4,NA,0.5\n"
	townsAsJSON = `{"version":1,"entries":[[1,2],[4,null]],"demands":[30,0.5]}`
)

// marked adds a mark on a column, by its heading or its number.
func marked(options format.Options, part format.Part, column any) format.Options {
	mark := format.Mark{Part: part}
	mark.Name, _ = column.(string)
	mark.Number, _ = column.(int)
	options.Marks = options.Marks.With(&format.Marks{Columns: []format.Mark{mark}})
	return options
}

func demandsOf(reading *format.Reading) string {
	if reading.Matrix == nil {
		return "no matrix"
	}
	return strings.Trim(fmt.Sprint(reading.Matrix.Demands()), "[]")
}

func TestAMarkedColumnGivesTheRowsTheirDemands(t *testing.T) {
	t.Parallel()
	type options = format.Options
	withoutBay := options{Marks: &format.Marks{Rows: []format.Mark{{Part: "left out", Name: "Bay"}}}}
	for _, c := range []struct {
		reads
		options options
		column  any
		demands string
	}{
		{reads{towns, townEntries, townLabels, ""}, options{}, "population", "800 1200 50"},
		{reads{"1 2 30\n4 5 60", "1 2 / 4 5", "", ""}, options{}, 3, "30 60"},
		{reads{towns, "12 50 0 / 35 60 8", "Ash,Cove × A,B,C", ""}, withoutBay, 2, "800 50"},
		{reads{towns, "20 45 / 60 8", "Bay,Cove × B,C", ""}, options{Rows: "2-3", Columns: "2,3"}, 2, "1200 50"},
		{reads{strings.Replace(towns, "800", "many", 1), "35 60 8", "Cove × A,B,C", ""}, options{Rows: "Cove"}, 2, "50"},
		{reads{",pop,A,B,Total\nx,70,1,2,3\ny,90,4,5,9", "1 2 / 4 5", "x,y × A,B", ""}, options{Columns: "A,B"}, 2, "70 90"},
		{reads{towns + "Total,2050,94,130,53", townEntries, townLabels, "Total"}, options{}, 2, "800 1200 50"},
		{reads{towns, "- 50 0 / 47 - 45 / 35 60 -", townLabels, ""}, options{DiagonalMissing: true}, 2, "800 1200 50"},
		{reads{",A,B,w\na,1,0,0\nb,0,1,7\ncost,5,6,", "5 - / - 6", "a,b × A,B", ""}, options{ZerosMissing: true}, 4, "0 7"},
		{reads{",A,B,C,w\nA,-,1,2,7\nB,-,-,3,8\nC,-,-,-,9", "- 1 2 / 1 - 3 / 2 3 -", "A,B,C × A,B,C", ""}, options{Mirror: true}, 5, "7 8 9"},
		{reads{",A,B,C,w\nA,0,,,7\nB,1,0,,8\nC,2,3,0,9", "0 1 2 / 1 0 3 / 2 3 0", "A,B,C × A,B,C", "It was mirrored"}, options{}, 5, "7 8 9"},
		{reads{",w,A,B,C\nB,7,1,-,-\nC,8,2,3,-\nD,9,4,5,6", "- 1 2 4 / 1 - 3 5 / 2 3 - 6 / 4 5 6 -", "A,B,C,D × A,B,C,D", `No demand was read for "A"`}, options{Mirror: true}, 2, "1 7 8 9"},
		{reads{";A;B;Nüfus\na;1,5;2;1.200\nb;4;5;80", "1.5 2 / 4 5", "a,b × A,B", ""}, options{}, 4, "1200 80"},
		{reads{";A;B;Nüfus\na;1;2;1.200.000\nb;4;5;8.500", "1 2 / 4 5", "a,b × A,B", ""}, options{}, 4, "1.2e+06 8500"},
		{reads{",A,w\na,1 km,7\nb,4 km,8", "1 / 4", "a,b × A", `The unit "km"`}, options{}, 3, "7 8"},
		{reads{",A,B,w\na,1,2,\nb,4,5,8\nc,6,7,NA\nd,8,9", "1 2 / 4 5 / 6 7 / 8 9", "a,b,c,d × A,B", `No demand was read for "a", "c", "d"`}, options{}, 4, "1 8 1 1"},
		{reads{"A B w\na 1 2 7\nb 4 5 8", "1 2 / 4 5", "a,b × A,B", ""}, options{}, "w", "7 8"},
		{reads{`[{"n":"a","w":7,"A":1.5},{"n":"b","w":8,"A":4}]`, "1.5 / 4", "a,b × A", ""}, options{}, "w", "7 8"},
		{reads{"<table><tr><th><th>A<th>w<tr><th>a<td>1<td>7<tr><th>b<td>4<td>8</table>", "1 / 4", "a,b × A", ""}, options{}, "w", "7 8"},
		{reads{string(workbook(t, "1 2 30 / 4 5 0.125")), "1 2 / 4 5", "", ""}, options{}, 3, "30 0.125"},
		{reads{"town,lat,lon,pop,S1,S2\na,41.1,29.2,7,1,2\nb,39.9,32.8,8,4,5", "1 2 / 4 5", "a,b × S1,S2", "coordinates"}, options{}, "pop", "7 8"},
		{reads{townsAsCSV, "1 / 4", "a,b × A", `No demand was read for "b"`}, options{}, 3, "2 1"},
	} {
		got := c.check(t, marked(c.options, "demand", c.column))
		if demandsOf(got) != c.demands || !strings.Contains(joined(got.Summary), "demands from") {
			t.Errorf("%q: the demands are %s, read as %s", c.input, demandsOf(got), joined(got.Summary))
		}
	}
}

func TestBadDemandsAreRefusedWithTheirPlace(t *testing.T) {
	t.Parallel()
	second := marked(format.Options{}, "demand", 2)
	for _, bad := range []string{"-5", "many", "12 km"} {
		input, want := strings.Replace(towns, "1200", bad, 1), `line 3: the demand "`+bad+`" is not`
		checkRefusal(t, input, second, want)
		checkRefusal(t, "name,pop,lat,lon\nAsh,800,1,2\nBay,"+bad+",3,4", second, want)
		if _, g, _ := format.Inspect([]byte(input), second); !g.Cells[2][1].IsFault {
			t.Errorf("%q: the grid is %s", input, marksOf(g))
		}
	}
	checkRefusal(t, strings.Replace(townsAsCSV, "30", "-30", 1), format.Options{}, `line 3: the demand "-30"`)
	checkRefusal(t, towns, marked(format.Options{Transpose: true}, "demand", 2), "cannot be transposed")
	checkRefusal(t, "from,to,cost,pop\na,X,1,7\na,Y,2,7\nb,X,3,8", marked(format.Options{}, "demand", 4), "a line for each entry")
	checkRefusal(t, towns, format.Options{Parts: &format.Parts{Columns: map[int]format.Part{2: "demand", 3: "demand"}}}, "only one column")
}

func TestAColumnThatIsHeadedLikeDemandsIsOfferedAndNotTaken(t *testing.T) {
	t.Parallel()
	for _, heading := range []string{"Population", "Demand", "Talep", "Nüfus (2020)"} {
		input := []byte(strings.Replace(towns, "Population", heading, 1))
		first, err := format.Parse(input, format.Options{})
		if err != nil || first.Matrix.HasDemands() || first.Offers == nil {
			t.Fatalf("%s: %+v, %v", heading, first, err)
		}
		offer := first.Offers[len(first.Offers)-1]
		got := reads{string(input), townEntries, townLabels, ""}.check(t, format.Options{Marks: offer.Marks})
		if demandsOf(got) != "800 1200 50" || got.Offers != nil || !strings.Contains(joined(got.Summary), `demands from "`+heading) {
			t.Errorf("%s gave %+v", offer.Label, got)
		}
	}
	for _, input := range []string{",A,B\nx,1,2\nDemand,30,40", ",Demand 1,Demand 2,Demand 3\nx,1,2,4\ny,3,5,6"} {
		if got, err := format.Parse([]byte(input), format.Options{}); err != nil || got.Offers != nil {
			t.Errorf("%q: %+v, %v", input, got, err)
		}
	}
}

func TestOurOwnFilesGiveDemandsWithoutAMark(t *testing.T) {
	t.Parallel()
	const listed = `{"version":2,"cols":2,"demands":[30,0.5],"entries":[[1,1,2,2],[1,4]]}`
	withoutFirst := format.Options{Marks: &format.Marks{Rows: []format.Mark{{Part: "left out", Number: 1}}}}
	for _, c := range []struct {
		reads
		options format.Options
		demands string
	}{
		{reads{townsAsCSV, "1 2 / 4 -", "a,b × A,B", ""}, format.Options{}, "30 0.5"},
		{reads{townsAsCSV, "1 / 4", "a,b × A", ""}, marked(format.Options{}, "left out", 3), "30 0.5"},
		{reads{townsAsCSV, "1 2 / 4 -", "a,b × A,B", ""}, marked(format.Options{}, "left out", "demand"), ""},
		{reads{townsAsCSV, "1 4 / 2 -", "A,B × a,b", "The demands were left out"}, format.Options{Transpose: true}, ""},
		{reads{strings.Replace(townsAsCSV, " demand-column=last", "", 1), "1 2 30 / 4 - 0.5", "a,b × A,B,demand", ""}, format.Options{}, ""},
		{reads{townsAsJSON, "1 2 / 4 -", "", ""}, format.Options{}, "30 0.5"},
		{reads{townsAsJSON, "4 -", "", ""}, withoutFirst, "0.5"},
		{reads{townsAsJSON, "1 4 / 2 -", "", "The demands were left out"}, format.Options{Transpose: true}, ""},
		{reads{listed, "4 -", "", ""}, format.Options{Rows: "2"}, "0.5"},
		{reads{strings.Replace(townsAsJSON, "30", "null", 1), "1 2 / 4 -", "", "No demand was read"}, format.Options{}, "1 0.5"},
		{reads{strings.Replace(townsAsJSON, "30", "30,7", 1), "1 2 / 4 -", "", "outside the matrix"}, format.Options{}, ""},
		{reads{strings.Replace(listed, "30", "-30", 1), "1 2 / 4 -", "", "outside the matrix"}, format.Options{}, ""},
		{reads{`{"distances":[[1,2],[4,5]],"demands":[3,6]}`, "1 2 / 4 5", "", "outside the matrix"}, format.Options{}, ""},
	} {
		if got := c.check(t, c.options); demandsOf(got) != c.demands {
			t.Errorf("%q: the demands are %s, want %s", c.input, demandsOf(got), c.demands)
		}
	}
}

func TestWrittenDemandsReadBack(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		m := randomMatrix(random)
		demands := make([]float64, m.Rows())
		for row := range demands {
			demands[row] = []float64{0, 1, 1.234, 1500, 2.5e-9, solver.MaxValue}[random.IntN(6)]
		}
		m, _ = m.WithDemands(demands)
		files := []string{format.Text(m, true), format.Text(m, false), answerOf(t, m, m.SuperiorCritical(), "csv")}
		for _, as := range []string{"text", "csv", "json"} {
			var file strings.Builder
			if err := format.Write(&file, m, as); err != nil {
				t.Fatal(err)
			}
			files = append(files, file.String())
		}
		for _, file := range files {
			checkHolds(t, file, m)
			if got, err := format.Read(strings.NewReader(file)); err != nil || !slices.Equal(got.Demands(), demands) {
				t.Fatalf("%s lost the demands %v: %v", file, demands, err)
			}
		}
	}
}

func TestAListGivesItsClientsDemands(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ input, demands, notice string }{
		{"name,lat,lon,role,population\nAsh,1,2,client,800\nBay,3,4,client,50\nMast,2,3,site,", "800 50", ""},
		{"ad;enlem;boylam;nüfus\nAsh;41.01;28.9;15.462.452\nBay;39.9;32.8;850.000", "1.5462452e+07 850000", ""},
		{"name,lat,lon,talep\nAsh,1,2,800\nBay,3,4,\nCove,2,2,-5\nDale,2,3,7", "800 1 1 7", `"Bay", "Cove"`},
		{strings.Replace(geoJSON, "null", `{"population": 800}`, 1), "800", ""},
		{strings.Replace(kml, "Co</name>", `Co</name><Data name="demand"><value>800</value></Data>`, 1), "800", ""},
	} {
		got, err := format.Parse([]byte(c.input), format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		_, lacking, _ := strings.Cut(joined(got.Notices), "No demand was read for ")
		if lacking, _, _ = strings.Cut(lacking, "."); demandsOf(got) != c.demands || lacking != c.notice {
			t.Errorf("%q: %s, with %s", c.input, demandsOf(got), joined(got.Notices))
		}
	}
}

func TestADemandThatMayHaveThousandsIsPointedAt(t *testing.T) {
	t.Parallel()
	for demand, isDoubtful := range map[string]bool{"12.500": true, "12,500": false, "12.5": false, "120": false} {
		got, err := format.Parse([]byte("name;lat;lon;pop\nAsh;41.01;28.9;"+demand+"\nBay;39.9;32.8;900"), format.Options{})
		if err != nil || strings.Contains(joined(got.Notices), "was read with decimals") != isDoubtful {
			t.Errorf("%s: %+v, %v", demand, got, err)
		}
	}
}
