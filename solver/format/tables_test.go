package format_test

import (
	"testing"

	"dsmw/solver/format"
)

func TestTypedMatricesAreReadAsTyped(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"5", "5", "", ""},
		{"1 2 3", "1 2 3", "", ""},
		{"100,200,300", "100 200 300", "", ""},
		{"1\n2\n3", "1 / 2 / 3", "", ""},
		{"1 2\n3 4", "1 2 / 3 4", "", ""},
		{"100,200\r300,400", "100 200 / 300 400", "", ""},
		{"1 2 3\n4 5 6\n7 8 9", "1 2 3 / 4 5 6 / 7 8 9", "", ""},
		{"1, 2, 3\n\n4, 5, 6,\n", "1 2 3 / 4 5 6", "", ""},
		{"12 50\t31\n 4  5 6;", "12 50 31 / 4 5 6", "", ""},
		{"1 2; 3 4", "1 2 / 3 4", "", ""},
		{"1,2,3;4,5,6", "1 2 3 / 4 5 6", "", ""},
		{"- 1\n2 -", "- 1 / 2 -", "", ""},
		{"a 1 2 3\nb 4 5 6", "1 2 3 / 4 5 6", "a,b ×", ""},
		{"A B C\n1 2 3\n4 5 6", "1 2 3 / 4 5 6", "× A,B,C", ""},
		{"A B\na 1 2\nb 3 4", "1 2 / 3 4", "a,b × A,B", ""},
		{"Mill Lane 1 2\nHarbour 3 4", "1 2 / 3 4", "Mill Lane,Harbour ×", ""},
		{"Site 1 12 50\nSite 2 4 5", "12 50 / 4 5", "Site 1,Site 2 ×", ""},
		{"Depot 1  12  50\nHarbour   4   5", "12 50 / 4 5", "Depot 1,Harbour ×", ""},
		{"cost\n5\n6", "5 / 6", "× cost", ""},
		{"a,5\nb,6", "5 / 6", "a,b ×", ""},
	})
}

func TestASecondPlausibleReadingIsTold(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"1,5,7\n2,8,3\n3,4,4", "1 5 7 / 2 8 3 / 3 4 4", "", "only numbers the rows"},
		{"A,B,C\n1,5,7\n2,8,3\n3,4,4", "1 5 7 / 2 8 3 / 3 4 4", "× A,B,C", "only numbers the rows"},
		{"0,1,2\n5,7,9", "0 1 2 / 5 7 9", "", "numbers the columns"},
		{"2 2\n3 4\n5 6", "2 2 / 3 4 / 5 6", "", "gives the size"},
		{"1 1 5\n1 2 7\n2 1 3\n2 2 4", "1 1 5 / 1 2 7 / 2 1 3 / 2 2 4", "", `the form "long"`},
		{",50,31\n47,20,45\n35,60,8", "- 50 31 / 47 20 45 / 35 60 8", "", "first cell is empty"},
		{"1,234\n5,678", "1 234 / 5 678", "", `"1,234"`},
		{"1,200 5,000", "1200 5000", "", `"1,200"`},
		{"1,200;5,000\n1;2", "1.2 5 / 1 2", "", `"1,200"`},
		{"1.234 2\n3 4.500", "1.234 2 / 3 4.5", "", `"1.234"`},
		{"1.234\t2\n3\t4.500", "1234 2 / 3 4500", "", `"1.234"`},
		{"1,2\n#3,4\n5,6", "1 2 / 5 6", "", `comment, from line 2: "#3,4"`},
		{"9007199254740993 1", "9007199254740992 1", "", "rounded"},
	})
}

func TestNumberStyles(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"1,5 2,5\n3,5 4", "1.5 2.5 / 3.5 4", "", ""},
		{"12 €\t1.200,50 €", "12 1200.5", "", ""},
		{"12 TL;₺4,5", "12 4.5", "", ""},
		{"12,5 €; -   € ;€ -", "12.5 0 0", "", ""},
		{"$ 12 $ 50", "12 50", "", ""},
		{"1 200\t1'000.5\t1,23,456", "1200 1000.5 123456", "", ""},
		{`"1,200.5",50,"45,000"`, "1200.5 50 45000", "", ""},
		{"1.5E+03\t2e-2\t.5\t5.\t+3\t-0\t１２", "1500 0.02 0.5 5 3 0 12", "", "only one row"},
		{"0.125\t1.234", "0.125 1.234", "", ""},
		{"50%\t1", "0.5 1", "", "Percentages"},
		{"1,n/a,#N/A,NaN,,Inf,—,2", "1 - - - - - - 2", "", ""},
	})
}

func TestWhatSurroundsATableIsSetAside(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"Report,,\n,,\n,A,B\na,1,2\nb,3,4\n,,\n", "1 2 / 3 4", "a,b × A,B", ""},
		{"Table 1\n12 50 31\n47 20 45", "12 50 31 / 47 20 45", "", "Table 1"},
		{"Cost Matrix\n1 5 7\n4 8 3", "1 5 7 / 4 8 3", "", "as a title"},
		{"Year,2024,,\nJob,A,B,C\na,1,2,3\nb,4,5,6", "1 2 3 / 4 5 6", "a,b × A,B,C", "Year 2024"},
		{"A,B\n5,2\n3,4\nSource: survey 2022", "5 2 / 3 4", "× A,B", "as a note"},
		{"12 50 31\n47 20 45\nAll in km", "12 50 31 / 47 20 45", "", "as a note"},
		{"# data\n12 50 # first\n47 20 % second\n// end", "12 50 / 47 20", "", ""},
		{"```csv\n1,2\n3,4\n```", "1 2 / 3 4", "", ""},
		{"\x1B[1ma\x1B[0m,1,2", "1 2", "a ×", ""},
		{"2 x 3\n1 2 3\n4 5 6", "1 2 3 / 4 5 6", "", ""},
		{"2\n3\n1,2,3\n4,5,6", "1 2 3 / 4 5 6", "", ""},
		{"2\n5 1\n1 7", "5 1 / 1 7", "", ""},
		{",A,B\na,1,2\nb,3,4\nTotal,4,6", "1 2 / 3 4", "a,b × A,B", "total"},
		{"A,B,Total\n1,2,3\n4,5,9", "1 2 / 4 5", "× A,B", "total"},
		{",A,B,Remarks\na,1,2,\nb,3,4,checked", "1 2 / 3 4", "a,b × A,B", "checked"},
		{",A,B\na,1,2\n,A,B\nb,3,4", "1 2 / 3 4", "a,b × A,B", ""},
	})
}

func TestLabelsAreToldFromEntries(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"#,A,B\n1,5,6\n2,7,8", "5 6 / 7 8", "1,2 × A,B", "taken as labels"},
		{"#1,5,6\n#2,7,8", "5 6 / 7 8", "#1,#2 ×", ""},
		{"ID,A,B\n205,5,6\n101,7,8", "5 6 / 7 8", "205,101 × A,B", "taken as labels"},
		{"Job,1,2\na,12,50\nb,4,5", "12 50 / 4 5", "a,b × 1,2", "taken as the header"},
		{"Job,1,2\n1,12,50\n2,4,5", "12 50 / 4 5", "1,2 × 1,2", "taken as the header"},
		{",2021,2019\na,1,2\nb,3,4", "1 2 / 3 4", "a,b × 2021,2019", ""},
		{"No;Name;A;B\n01;a;1;2\n02;b;3;4", "1 2 / 3 4", "a,b × A,B", ""},
		{",A,B\n,km,km\na,1,2\nb,3,4", "1 2 / 3 4", "a,b × A,B", "taken as the header"},
		{"A,B,Name\n5,2,a\n3,4,b", "5 2 / 3 4", "a,b × A,B", ""},
		{"Name,A,B\n,5,2\n,3,4\n,6,7\n,8,9", "- 5 2 / - 3 4 / - 6 7 / - 8 9", "× Name,A,B", ""},
		{"No,Name,A,B\n,,-,-\n1,a,5,2\n2,b,3,4", "5 2 / 3 4", "a,b × A,B", "taken as the header"},
		{"\t50\t31\n47\t\t45\n35\t60\t", "- 50 31 / 47 - 45 / 35 60 -", "", ""},
		{"\t50\t31\n47\t\t45\n35\t60", "- 50 31 / 47 - 45 / 35 60 -", "", "last row is short"},
		{"| | A | B |\n|---|---|---|\n| **a** | 1 | - |\n| b\\|c | 3 | 4 |", "1 - / 3 4", "a,b|c × A,B", ""},
		{"┌───┬───┐\n│ A │ B │\n├───┼───┤\n│ 5 │ 2 │\n└───┴───┘", "5 2", "× A,B", ""},
	})
}

func TestLongForm(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"a X 12\na Y 50\nb X 47\nb Y 20", "12 50 / 47 20", "a,b × X,Y", ""},
		{"from,to,km\nA,B,5\nB,A,6\nA,C,7\nC,A,2", "- 5 7 / 6 - - / 2 - -", "A,B,C × A,B,C", ""},
		{",client,site,cost\n0,a,X,1\n1,a,Y,2\n2,b,X,3", "1 2 / 3 -", "a,b × X,Y", ""},
		{"i,j,cost\n2,1,47\n1,2,50\n1,1,12", "12 50 / 47 -", "1,2 × 1,2", "a row, a column and a value"},
		{"client,site,0\na,X,1\na,Y,2\nb,X,3", "1 2 / 3 -", "a,b × X,Y", "taken as the header"},
		{"code,name,cost\nk1,Ann,5\nk2,Bob,6", "5 / 6", "Ann,Bob × cost", ""},
	})
}

func TestPrintOuts(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"A =\n\n  Columns 1 through 2\n\n    12    50\n    47    20\n\n  Column 3\n\n    31\n    45\n\n>> ", "12 50 31 / 47 20 45", "", ""},
		{">> A\nA =\n   1.0e-03 *\n    0.1200    Inf\n         0 0.7000", "0.00012 - / 0 0.0007", "", ""},
		{"     [,1] [,2]\n[1,]   12   50\n[2,]   47   20\n     [,3]\n[1,]   31\n[2,]   45", "12 50 31 / 47 20 45", "", ""},
		{"> m\n  A  B\n1 5  6\n2 7 NA\n> ", "5 6 / 7 -", "1,2 × A,B", ""},
		{"# A tibble: 2 × 3\n  name      A     B\n  <chr> <dbl> <dbl>\n1 a        12    50\n2 b        47    20", "12 50 / 47 20", "a,b × A,B", "header"},
		{"2×2 Matrix{Union{Missing, Int64}}:\n 12  missing\n 47  20", "12 - / 47 20", "", ""},
		{"    0   1\n0  12  50\n1  47  20", "12 50 / 47 20", "0,1 × 0,1", ""},
		{"    0   1  \\\n0  12  50\n1  47  20\n\n    2\n0  31\n1  45\n\n[2 rows x 3 columns]", "12 50 31 / 47 20 45", "0,1 × 0,1,2", ""},
		{"           North Gate  East\nMill Lane          12    50\nHarbour            47    20", "12 50 / 47 20", "Mill Lane,Harbour × North Gate,East", ""},
		{"site     X   Y\nclient\na       12  50\nb       47  20", "12 50 / 47 20", "a,b × X,Y", "client"},
		{"     0   1\njob\n0   12  50\n1   47  20", "12 50 / 47 20", "0,1 × 0,1", "job"},
		{"   Site 1  Site 2  \\\na      12      50\nb      47      20\n\n   Site 3\na      31\nb      45", "12 50 31 / 47 20 45", "a,b × Site 1,Site 2,Site 3", ""},
		{"⎡1  2⎤\n⎢    ⎥\n⎣3  4⎦", "1 2 / 3 4", "", ""},
	})
}

func TestRefusalsNameThePlace(t *testing.T) {
	t.Parallel()
	for input, want := range map[string]string{
		"":                            "no numbers",
		"A,B,C":                       "no numbers",
		"x 50\n47 20":                 `line 1 (row 1, column 1): "x" is not a number`,
		"12,5O,31\n47,20,45":          `line 1 (row 1, column 2): "5O" is not a number`,
		"12,50\n6O,8":                 `line 2 (row 2, column 1): "6O" is not a number`,
		"\n,A,B\n\"a\nb\",1,2\nc,3,x": `line 5 (row 2, column 2): "x" is not a number`,
		",A,B\na,#DIV/0!,2\nb,3,4":    `"#DIV/0!" is not a number`,
		"(12)\t5":                     `"(12)" is negative`,
		"1 -inf":                      "negative",
		"1e400 1":                     "past the limit",
		"12.5 3,25\n1.5 2":            `"3,25" is not a number with a decimal point`,
		"12 50 31 7\n1 2 3\n4 5 6":    "row 1 has 4 entries where the others have 3",
		"1 2 3\n4 5 6\n7 8":           "row 3 has 2 entries where the others have 3",
		"a,1,2\nb,3\nc,5,6":           "row 2 has 1 entry where the others have 2",
		"4 3\n1 2 3\n4 5 6":           "row 1 has 2 entries",
		"a,1,2\nb,3,4\nc,,":           "nothing can cover row 3",
		"a,X,1\na,X,2\nb,Y,3\nb,X,1":  `line 2: "a" and "X" already have another value`,
		" 1.0  …  3.0\n ⋮  ⋱":         `cut off at "…"`,
		"(1,1) 12\n(2,2) 5":           "sparse matrix",
		"%%MatrixMarket matrix\n1 1":  "Matrix Market",
		"\xD0\xCF\x11\xE0":            ".xls",
		"%PDF-1.7\n1 0 obj":           "neither text nor",
		"  A B\n1 5 6\n [ reached getOption(\"max.print\") -- omitted 4 rows ]": "cut off",
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
}
