package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

func itemsOf(t *testing.T, data []byte, options format.Options) []format.Item {
	t.Helper()
	items, err := format.Items(data, options)
	if err != nil {
		t.Fatalf("%q: %v", data, err)
	}
	return slices.Collect(items)
}

// checkAccount holds the items against the input and the matrix: each digit lies
// in an item, each item is where it says, and each plain entry has its value.
func checkAccount(t *testing.T, data []byte, options format.Options) {
	t.Helper()
	reading, _ := format.Parse(data, options)
	m, items := reading.Matrix, itemsOf(t, data, options)
	text, hasSource := format.Decode(data, options.Encoding)
	for _, item := range items {
		switch value, err := strconv.ParseUint(item.Text, 10, 32); {
		case (item.Role == format.LeftOut) != (item.Reason.Template != ""):
			t.Fatalf("%q: %+v has the wrong reason", data, item)
		case item.Row > m.Rows() || item.Col > m.Cols() || item.Line < 1 && hasSource:
			t.Fatalf("%q: %+v is nowhere", data, item)
		case item.Role != format.Entry || err != nil || item.Row == 0 || item.Col == 0 || strings.Contains(string(data), "*"):
		case m.At(item.Row-1, item.Col-1) != float64(value):
			t.Fatalf("%q: %+v is not in the matrix %s", data, item, entriesOf(m))
		}
	}
	isSheet := strings.Contains(joined(reading.Summary), "a table of HTML")
	if hasSource && !isSheet && !strings.ContainsAny(text, "\r\x1B`") { // these are tidied away, which shifts the places
		checkCoversDigits(t, text, items)
	}
}

func checkCoversDigits(t *testing.T, text string, items []format.Item) {
	t.Helper()
	starts := []int{0}
	for line := range strings.Lines(text) {
		starts = append(starts, starts[len(starts)-1]+len(line))
	}
	rest := []byte(text)
	for _, item := range items {
		start := starts[item.Line-1] + item.Byte - 1
		if !strings.HasPrefix(text[start:], item.Text) {
			t.Fatalf("%q: %+v is not at its place", text, item)
		}
		clear(rest[start : start+len(item.Text)])
	}
	if i := strings.IndexAny(string(rest), "0123456789"); i >= 0 {
		t.Fatalf("%q: no item holds the digit at %q", text, text[i:])
	}
}

func TestItemsGiveThePlaceAndRoleOfEachCell(t *testing.T) {
	t.Parallel()
	var got []string
	for _, item := range itemsOf(t, []byte("# 2024\n,A,B,Sum\nx,1,2,3\n"), format.Options{Transpose: true}) {
		got = append(got, fmt.Sprint(item.Text, " ", item.Line, item.Byte, item.Cell, " ", item.Role, " ", item.Row, item.Col, " ", item.Reason))
	}
	want := []string{
		"A 2 2 2 label 1 0 ", "B 2 4 3 label 2 0 ", `Sum 2 6 4 left out 0 0 Left out as a total or an average: "Sum".`,
		"x 3 1 1 label 0 1 ", "1 3 3 2 entry 1 1 ", "2 3 5 3 entry 2 1 ", `3 3 7 4 left out 0 0 Left out as a total or an average: "3".`,
		`# 2024 1 1 0 left out 0 0 Left out as a comment, from line 1: "# 2024".`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

// A sheet is a labelled matrix with things around it that are no entries.
type sheet struct {
	entries [][]int
	cells   [][]string
	// extras holds, for each thing, words of which a notice must quote one.
	extras [][]string
	random *rand.Rand
}

func newSheet(random *rand.Rand) *sheet {
	s := &sheet{random: random}
	rows, cols := 4+random.IntN(4), 3+random.IntN(4)
	rowNames := [][]string{strings.Fields("Alder Birch Cedar Damson Elder Fir Gorse"), strings.Fields("c1 c2 c3 c4 c5 c6 c7")}[random.IntN(2)]
	colNames := [][]string{strings.Fields("North South East West Quay Hill"), strings.Fields("P1 P2 P3 P4 P5 P6")}[random.IntN(2)]
	s.cells = [][]string{append([]string{[]string{"", "client"}[random.IntN(2)]}, colNames[:cols]...)}
	for r := range rows {
		s.entries, s.cells = append(s.entries, nil), append(s.cells, []string{rowNames[r]})
		for range cols {
			value := 100 + random.IntN(900)
			s.entries[r], s.cells[r+1] = append(s.entries[r], value), append(s.cells[r+1], strconv.Itoa(value))
		}
	}
	return s
}

func (s *sheet) oneOf(words string) string {
	list := strings.Fields(words)
	return list[s.random.IntN(len(list))]
}

func (s *sheet) addColumn(heading string, cell func(r int) string) {
	at := []int{1, len(s.cells[0])}[s.random.IntN(2)]
	s.cells[0] = slices.Insert(s.cells[0], at, heading)
	for r := range s.entries {
		s.cells[r+1] = slices.Insert(s.cells[r+1], at, cell(r))
	}
	s.extras = append(s.extras, []string{heading, cell(0)})
}

// addRow fills the columns of the matrix, and leaves the added ones blank.
func (s *sheet) addRow(label string, cell func(col int) int) {
	row, col := []string{label}, 0
	for _, heading := range s.cells[0][1:] {
		if slices.Contains(strings.Fields("North South East West Quay Hill P1 P2 P3 P4 P5 P6"), heading) {
			row = append(row, strconv.Itoa(cell(col)))
			col++
		} else {
			row = append(row, "")
		}
	}
	s.cells, s.extras = append(s.cells, row), append(s.extras, []string{label})
}

func (s *sheet) decorate() {
	sometimes := func() bool { return s.random.IntN(5) == 0 }
	some := func(int) int { return 10 + s.random.IntN(5000) }
	if sometimes() {
		s.addColumn(s.oneOf("Total All Gesamt Altogether"), func(r int) (sum string) {
			total := 0
			for _, value := range s.entries[r] {
				total += value
			}
			return strconv.Itoa(total)
		})
	}
	if sometimes() {
		s.addColumn(s.oneOf("Supply Capacity Kapasite"), func(r int) string { return strconv.Itoa(40 * (r%3 + 1)) })
	}
	if sometimes() {
		s.addColumn(s.oneOf("No Position"), func(r int) string { return strconv.Itoa(r + 1) })
	}
	if sometimes() {
		s.addColumn(s.oneOf("Opens Since"), func(r int) string { return fmt.Sprintf("8:%d5", r) })
	}
	if sometimes() {
		s.addColumn("lat", func(r int) string { return fmt.Sprintf("45.%d1", r) })
		s.addColumn("lon", func(r int) string { return fmt.Sprintf("-2.%d7", r) })
	}
	if sometimes() {
		s.addRow(s.oneOf("Total All Toplam Altogether"), func(col int) (sum int) {
			for _, row := range s.entries {
				sum += row[col]
			}
			return sum
		})
	}
	if sometimes() {
		s.addRow(s.oneOf("Demand Requirement Talep"), some)
	}
	if sometimes() {
		s.cells = append(s.cells, nil, []string{"Budget", "50000"}, []string{"Vans", "3"})
		s.extras = append(s.extras, []string{"Budget"}, []string{"Vans"})
	}
	if sometimes() {
		s.cells = slices.Insert(s.cells, 0, []string{"Survey of 2031"}, nil)
		s.extras = append(s.extras, []string{"2031"})
	}
}

// write pads the rows as a spreadsheet would, or aligns them.
func (s *sheet) write(separator string) string {
	width := len(slices.MaxFunc(s.cells, func(a, b []string) int { return len(a) - len(b) }))
	var text strings.Builder
	for _, row := range s.cells {
		row = append(slices.Clone(row), make([]string, width-len(row))...)
		if separator == " " {
			for col, cell := range row {
				row[col] = fmt.Sprintf([]string{"%-12s", "%11s"}[min(col, 1)], cell)
			}
		}
		text.WriteString(strings.Join(row, separator) + "\n")
	}
	return text.String()
}

func TestNothingAroundAMatrixPassesUnsaid(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(9, 9))
	for range 2000 {
		s := newSheet(random)
		s.decorate()
		text := s.write([]string{",", ";", "\t", " "}[random.IntN(4)])
		reading, err := format.Parse([]byte(text), format.Options{})
		if err != nil {
			t.Fatalf("%s\n%v", text, err)
		}
		checkAccount(t, []byte(text), format.Options{})
		notices := joined(reading.Notices)
		for _, words := range s.extras {
			isCounter := words[len(words)-1] == "1" // which may be a column of labels, and plainly so
			isQuoted := slices.ContainsFunc(words, func(word string) bool { return len(word) > 1 && strings.Contains(notices, word) })
			if _, cols := reading.Matrix.Labels(); !isQuoted && (!isCounter || slices.Contains(cols, words[0])) {
				t.Fatalf("%s\nno notice quotes %s: %s", text, words, notices)
			}
		}
		if s.extras == nil && notices != "" {
			t.Fatalf("%s\na plain table has the notices %s", text, notices)
		}
		if isPointedAt := strings.Contains(notices, "was read as entries"); !isPointedAt && !equals(reading.Matrix, s.entries) {
			t.Fatalf("%s\nwas read as %s, with the notices %s", text, entriesOf(reading.Matrix), notices)
		}
	}
}

func equals(m *solver.Matrix, entries [][]int) bool {
	var rows []string
	for _, row := range entries {
		rows = append(rows, strings.Trim(fmt.Sprint(row), "[]"))
	}
	return entriesOf(m) == strings.Join(rows, " / ")
}

// Rules that look for accidents of arithmetic must not find them in ordinary matrices.
func TestRandomMatricesLoseNothing(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 4))
	const trials = 3000
	noticed := 0
	for range trials {
		s := newSheet(random)
		top := []int{9, 30, 1000}[random.IntN(3)]
		for r, row := range s.entries {
			for col := range row {
				row[col] = 1 + random.IntN(top)
				s.cells[r+1][col+1] = strconv.Itoa(row[col])
			}
		}
		text := s.write([]string{",", " "}[random.IntN(2)])
		reading, err := format.Parse([]byte(text), format.Options{})
		if err != nil || !equals(reading.Matrix, s.entries) {
			t.Fatalf("%s\nwas not read as it is written (error %v)", text, err)
		}
		noticed += min(1, len(reading.Notices))
	}
	if noticed > trials/100 {
		t.Errorf("%d of %d ordinary matrices have a notice", noticed, trials)
	}
}
