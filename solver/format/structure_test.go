package format_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver/format"
)

const (
	roads       = "- 14 62 31 / 14 - 47 25 / 62 47 - 12 / 31 25 12 -"
	roadsZero   = "0 14 62 31 / 14 0 47 25 / 62 47 0 12 / 31 25 12 0"
	roadsLabels = "Ash,Elm,Fir,Oak × Ash,Elm,Fir,Oak"
)

func TestAnAlignedEntryBelongsToTheHeadingAboveIt(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"    Ash Elm Fir Oak\nAsh      14  62  31\nElm  14      47  25\nFir  62  47      12\nOak  31  25  12", roads, roadsLabels, "diagonal"},
		{"   1  2  3  4\n1    14 62 31\n2 14    47 25\n3 62 47    12\n4 31 25 12", roads, "1,2,3,4 × 1,2,3,4", "Blanks"},
		{"   14 62 31\n14    47 25\n62 47    12\n31 25 12", roads, "", "Blanks"},
		{"Ash Elm Fir Oak\nAsh 14 62 31\nElm 14 47 25\nFir 62 47 12\nOak 31 25 12", roads, roadsLabels, "diagonal"},
		{"Job        North Gate  East  Old Quay\nMill Lane  12                31\nHarbour                20    45\nYard       5           6", "12 - 31 / - 20 45 / 5 6 -", "Mill Lane,Harbour,Yard × North Gate,East,Old Quay", "line 2"},
		{"   North Gate East\na          12     \nb               20\nc           5    6", "12 - / - 20 / 5 6", "a,b,c × North Gate,East", "line 2"},
		{"a 2   1\nb   2 1\nc 5   3\nd   3  2", "2 1 / 2 1 / 5 3 / 3 2", "a,b,c,d ×", ""},
	})
	checkRefusal(t, "A B C\n1 2 3\n4 5\n6 7 8", format.Options{}, "row 2 has 2 entries")
}

func TestAlignedBlanksAreFoundWhereverTheyAre(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(5, 6))
	for range 1000 {
		rows, cols := 4+random.IntN(5), 5+random.IntN(4)
		cell := []string{"%6s", "  %-5s"}[random.IntN(2)]
		text := "    "
		for col := range cols {
			text += fmt.Sprintf(cell, "P"+strconv.Itoa(col+1))
		}
		var want []string
		for r := range rows {
			text += fmt.Sprintf("\nc%-3d", r+1)
			var row []string
			for col := range cols {
				value := strconv.Itoa(2 + random.IntN(500))
				if col%rows != r && col != r%cols && random.IntN(3) == 0 {
					value = ""
				}
				text += fmt.Sprintf(cell, value)
				row = append(row, max(value, "-"))
			}
			want = append(want, strings.Join(row, " "))
		}
		got, err := format.Parse([]byte(text), format.Options{})
		if err != nil || entriesOf(got.Matrix) != strings.Join(want, " / ") {
			t.Fatalf("%s\ngot %+v (error %v)", text, got, err)
		}
	}
}

func TestTrianglesAreMirrored(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"0\n14 0\n62 47 0\n31 25 12 0", roadsZero, "", "mirrored"},
		{"0 14 62 31\n0 47 25\n0 12\n0", roadsZero, "", "mirrored"},
		{"0 14 62 31\n   0 47 25\n      0 12\n         0", roadsZero, "", "mirrored"},
		{"14\n62 47\n31 25 12", roads, "", "diagonal missing"},
		{"14,62,31\n47,25\n12", roads, "", "diagonal missing"},
		{"4\nAsh\nElm 14\nFir 62 47\nOak 31 25 12", roads, roadsLabels, "mirrored"},
		{"    Ash Elm Fir\nElm  14        \nFir  62  47    \nOak  31  25  12", roads, roadsLabels, "mirrored"},
		{"   1  2  3\n2 14      \n3 62 47   \n4 31 25 12", roads, "1,2,3,4 × 1,2,3,4", "mirrored"},
		{"Ash Elm Fir Oak\nElm 14\nFir 62 47\nOak 31 25 12", roads, roadsLabels, "mirrored"},
		{"Ash Elm Fir Oak\nAsh 0 14 62 31\nElm 0 47 25\nFir 0 12\nOak 0", roadsZero, roadsLabels, "mirrored"},
		{",Ash,Elm,Fir,Oak\nAsh,,,,\nElm,14,,,\nFir,62,47,,\nOak,31,25,12,", roads, roadsLabels, "mirrored"},
		{",Ash,Elm,Fir,Oak\nAsh,,14,62,31\nElm,,,47,25\nFir,,,,12\nOak,,,,", roads, roadsLabels, "mirrored"},
		{",Ash,Elm,Fir,Oak\nAsh,-,14,62,31\nElm,,-,47,25\nFir,,,-,12\nOak,,,,-", roads, roadsLabels, "mirrored"},
		{",Ash,Elm,Fir,Oak\nAsh,x\nElm,14,x\nFir,62,47,x\nOak,31,25,12,x", roads, roadsLabels, "mirrored"},
		{"\tElm\tFir\tOak\nAsh\t14\t62\t31\nElm\t\t47\t25\nFir\t\t\t12", roads, roadsLabels, "mirrored"},
		// Marks say that entries are missing, and jobs are not machines.
		{"5 - -\n7 3 -\n2 9 4", "5 - - / 7 3 - / 2 9 4", "", "mirror it"},
		{",X,Y,W\na,5,,\nb,7,3,\nc,2,9,4", "5 - - / 7 3 - / 2 9 4", "a,b,c × X,Y,W", "mirror it"},
	})
	reads{"5\n7 3\n2 9 4", "5 - - / 7 3 - / 2 9 4", "", ""}.check(t, format.Options{AsWritten: true})
}

func TestUnitsAndMarksInTheCells(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"a 12 km 50 km\nb 47 km 0", "12 50 / 47 0", "a,b ×", `"km"`},
		{"12,5min;50min\n47min;2min", "12.5 50 / 47 2", "", `"min"`},
		{`[["12 kg", "50 kg"], ["47 kg", "2 kg"]]`, "12 50 / 47 2", "", `"kg"`},
		{"12k,50k\n900,2k", "12 50 / 900 2", "", `"900" has no unit`},
		{"$12,€50", "12 50", "", "Nothing was converted"},
		{",A,B,C\na,M,5,M\nb,7,M,2\nM,1,3,4", "- 5 - / 7 - 2 / 1 3 4", "a,b,M × A,B,C", `"M"`},
		{"M M 5\n7 2 M\n1 3 4", "- - 5 / 7 2 - / 1 3 4", "", `"M"`},
		{"a M 5 6\nb 4 M M\nc 1 3 9", "- 5 6 / 4 - - / 1 3 9", "a,b,c ×", `"M"`},
		{"[[M, 5], [7, 2]]", "- 5 / 7 2", "", `"M"`},
		{"Site L 5 6\nSite M 7 2", "5 6 / 7 2", "Site L,Site M ×", ""},
		{"Ann,F,5,6\nBob,M,7,2\nEve,F,1,3", "5 6 / 7 2 / 1 3", "Ann,Bob,Eve ×", ""},
		{"X 14 62 31\n14 X 47 25\n62 47 X 12\n31 25 12 X", roads, "", "crossed out"},
		{"Ash * 14 62 31\nElm 14 * 47 25\nFir 62 47 * 12\nOak 31 25 12 *", roads, "Ash,Elm,Fir,Oak ×", "crossed out"},
	})
	for input, want := range map[string]string{
		"12 km,50 km\n800 m,2 km":                 `"800 m" is not a number, and not in a unit`,
		",A,B\na,1:25,2:10\nb,0:45,1:05":          `"1:25" is not a number, but a time`,
		"  P1 P2\na 1:25 50\nb 1:45 20":           `"1:25" is not a number, but a time`,
		"P1,P2,P3\n~12,50,31\n~47,20,45":          `"~12" is not a number`,
		",A,B,C\na,5,x,1\nb,7,2,4\nc,1,3,x":       `"x" is not a number`,
		"Ash,12,50\nElm,47,20,45\nFir,3,6,8":      "line 1: row 1 has 2 entries",
		"Ash\t12\t50\nElm\t4\t2\t5\nFir\t3\t6\t8": "line 1: row 1 has 2 entries",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
}

func TestNumbersAsLabels(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"storeID,15,7\n307,12,50\n101,47,20", "12 50 / 47 20", "307,101 × 15,7", `"storeID 15 7"`},
		{"Kunde,7,9\n101,12,50\n205,47,20\n307,3,6", "12 50 / 47 20 / 3 6", "101,205,307 × 7,9", `"Kunde 7 9"`},
		{",,Site,\n,,1,2\nClient,1,12,50\n,2,47,20", "12 50 / 47 20", "1,2 × 1,2", ""},
		{"Name,City,1,2\na,Bonn,12,50\nb,Bonn,47,20", "12 50 / 47 20", "a,b × 1,2", "taken as the header"},
		{",Site,Site\n,1,2\na,12,50\nb,47,20", "12 50 / 47 20", "a,b × 1,2", "taken as the header"},
		{",12,50\nElm,47,20\nFir,3,6", "47 20 / 3 6", "Elm,Fir × 12,50", ""},
		{",50,12\nElm,47,20\nFir,3,6", "47 20 / 3 6", "Elm,Fir × 50,12", `"50 12"`},
		{"12 50\nElm 47 20\nFir 3 6", "47 20 / 3 6", "Elm,Fir × 12,50", `"12 50"`},
		{"Load,Name,A,B\n70,a,12,50\n30,b,47,20", "12 50 / 47 20", "a,b × A,B", `from "70" to "30"`},
		{"1:25,12,50\n1:45,47,20", "12 50 / 47 20", "1:25,1:45 ×", `from "1:25"`},
		{",Ash,Elm,Fir\na,1:25,12,50\nb,1:45,47,20", "12 50 / 47 20", "a,b × Elm,Fir", `"Ash: 1:25"`},
		{",P1,P2,P3\na,tbd,12,50\nb,tbd,47,20", "12 50 / 47 20", "a,b × P2,P3", `"P1: tbd"`},
		{"Client Depot A Depot B\nShop 1 12 50\nShop 2 47 20\nMall 1 3 6", "12 50 / 47 20 / 3 6", "Shop 1,Shop 2,Mall 1 × Depot A,Depot B", ""},
		{"Machine 1 2\nJob 1 12 50\nJob 2 47 20", "12 50 / 47 20", "Job 1,Job 2 × 1,2", `"Machine 1 2"`},
		{"0,7,9,15\n101,1,5,3\n205,4,2,4\n307,3,6,8", "0 7 9 15 / 101 1 5 3 / 205 4 2 4 / 307 3 6 8", "", "If they are labels"},
		{"Sales Area 1 Sales Area 2\nAsh 12 50\nElm 47 20", "12 50 / 47 20", "Ash,Elm × Sales Area 1,Sales Area 2", ""},
	})
}

func TestLongFormWithMoreColumns(t *testing.T) {
	t.Parallel()
	const entries, labels = "12 50 / 47 20", "a,b × X,Y"
	checkAll(t, []reads{
		{"1,a,X,12\n2,a,Y,50\n3,b,X,47\n4,b,Y,20", entries, labels, ""},
		{"1 a X 12\n2 a Y 50\n3 b X 47\n4 b Y 20", entries, labels, ""},
		{",client,site,cost\n3,a,X,12\n8,a,Y,50\n5,b,X,47\n11,b,Y,20", entries, labels, "running number"},
		{"id,from,to,km\nr7,a,X,12\nr2,a,Y,50\nr9,b,X,47\nr4,b,Y,20", entries, labels, `"id: r7"`},
		{"a,X,12\na,Y,50\nb,X,47\nb,Y,20\nTotal,,129", entries, labels, `"Total 129"`},
		{"from,to,km,via\na,X,12,A1\na,Y,50,B2\nb,X,47,A1\nb,Y,20,C3", entries, labels, `"via: A1"`},
	})
	reads{"OBJECTID,Name,OriginID,DestinationID,Rank,Total_Length\n1,a-X,1,1,1,12\n2,a-Y,1,2,2,50\n3,b-Y,2,2,1,20\n4,b-X,2,1,2,47",
		entries, "1,2 × 1,2", `"Total_Length" was read`}.check(t, format.Options{})
	twoValues := "from,to,km,minutes\na,X,12,1\na,Y,50,2\nb,X,47,3\nb,Y,20,4"
	reads{twoValues, entries, labels, `"km" was read`}.check(t, format.Options{})
	reads{twoValues, "1 2 / 3 4", labels, `"km: 12"`}.check(t, format.Options{Sheet: "minutes"})
}

func TestATableauCopiedFromAPDF(t *testing.T) {
	t.Parallel()
	const entries = "19 30 50 / 70 30 40 / 40 8 70"
	rows := "\nPlant 1 19 30 50 7\nPlant 2 70 30 40 9\nPlant 3 40 8 70 18\n"
	checkAll(t, []reads{
		{"Source D1 D2 D3 Supply" + rows + "Demand 5 8 21 34", entries, "Plant 1,Plant 2,Plant 3 × D1,D2,D3", `"Supply", "Demand"`},
		{"Depot A Depot B Depot C Supply" + rows + "Demand 5 8 21", entries, "Plant 1,Plant 2,Plant 3 × Depot A,Depot B,Depot C", `"Supply", "Demand"`},
		{"M 50 31\nM 20 45\nM 60 8", "- 50 31 / - 20 45 / - 60 8", "", `"M"`},
		{"From Ash Elm Fir Oak\nAsh 14 62 31\nElm 14 47 25\nFir 62 47 12\nOak 31 25 12", roads, roadsLabels, "diagonal"},
		{"Ash\n14 Elm\n62 47 Fir\n31 25 12 Oak", roads, roadsLabels, "mirrored"},
		{"Ash,,,\n14,Elm,,\n62,47,Fir,\n31,25,12,Oak", roads, roadsLabels, "mirrored"},
	})
	checkRefusal(t, "Client 1 12 50\nClient 2 47 20 45\nClient 3 35 60 8", format.Options{}, "line 1: row 1 has 2 entries where the others have 3")
}

func TestARowWithoutNumbersIsNotLostInTheHeader(t *testing.T) {
	t.Parallel()
	for input, want := range map[string]string{
		"Shop,A,B\ns1,closed,closed\ns2,47,20\ns3,35,60":                   `line 2 (row 1, column 1): "closed"`,
		",A,B\nr1,1:25,0:50\nr2,47,20\nr3,35,60":                           `line 2 (row 1, column 1): "1:25"`,
		",S1,S2,S3\ne1,x,,x\ne2,,x,x\ne3,x,x,\ne4,x,,\ne5,,,x\ncost,3,4,5": "set cover",
		"e1,yes,no\ne2,no,yes\ncost,3,4":                                   "set cover",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
	// Under another kind of label it may as well describe the columns, so it is only quoted.
	for _, row := range []string{"unit,km,km", "Type,big,big", "Opens,8:00,9:30"} {
		reads{"Shop,A,B\n" + row + "\nBolt,47,20\nCore,35,60", "47 20 / 35 60", "Bolt,Core × A,B", strings.ReplaceAll(row, ",", " ")}.check(t, format.Options{})
	}
}
