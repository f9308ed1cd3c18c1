package format_test

import (
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
)

// entriesOf writes a matrix as "1 2 / 3 -".
func entriesOf(m *solver.Matrix) string {
	var rows []string
	for r := range m.Rows() {
		var row []string
		for col := range m.Cols() {
			row = append(row, solver.FormatValue(m.At(r, col)))
		}
		rows = append(rows, strings.Join(row, " "))
	}
	return strings.Join(rows, " / ")
}

// labelsOf writes the labels as "a,b × X,Y", or "" if there are none.
func labelsOf(m *solver.Matrix) string {
	rows, cols := m.Labels()
	if rows == nil && cols == nil {
		return ""
	}
	return strings.TrimSpace(strings.Join(rows, ",") + " × " + strings.Join(cols, ","))
}

func joined(messages []message.Message) string {
	var texts []string
	for _, m := range messages {
		texts = append(texts, m.Error())
	}
	return strings.Join(texts, ", ")
}

// A reads is an input and how it must be read. An empty notice means none at all.
type reads struct{ input, entries, labels, notice string }

func (want reads) check(t *testing.T, options format.Options) *format.Reading {
	t.Helper()
	got, err := format.Parse([]byte(want.input), options)
	if err != nil {
		t.Errorf("%q: %v", want.input, err)
		return &format.Reading{}
	}
	if entriesOf(got.Matrix) != want.entries || labelsOf(got.Matrix) != want.labels {
		t.Errorf("%q:\n got %s, labels %q\nwant %s, labels %q", want.input, entriesOf(got.Matrix), labelsOf(got.Matrix), want.entries, want.labels)
	}
	if notices := joined(got.Notices); !strings.Contains(notices, want.notice) || want.notice == "" && notices != "" {
		t.Errorf("%q: notices %q, want %q", want.input, notices, want.notice)
	}
	checkUsedReadsTheSame(t, []byte(want.input), got)
	checkAccount(t, []byte(want.input), options)
	return got
}

func checkAll(t *testing.T, cases []reads) {
	t.Helper()
	for _, c := range cases {
		c.check(t, format.Options{})
	}
}

func checkUsedReadsTheSame(t *testing.T, data []byte, first *format.Reading) {
	t.Helper()
	again, err := format.Parse(data, first.Used)
	if err != nil || entriesOf(again.Matrix) != entriesOf(first.Matrix) {
		used, _ := json.Marshal(first.Used)
		t.Errorf("%q reads differently with %s (error %v)", data, used, err)
	}
}

func checkRefusal(t *testing.T, input string, options format.Options, want string) {
	t.Helper()
	_, err := format.Parse([]byte(input), options)
	if _, ok := errors.AsType[*format.Error](err); !ok || !strings.Contains(err.Error(), want) {
		t.Errorf("%.80q: error %v, want %q", input, err, want)
	}
}

func TestReadingAndErrorSurviveJSON(t *testing.T) {
	t.Parallel()
	reading, _ := format.Parse([]byte("Job;A\n1;1,234\n2;5"), format.Options{})
	reading.Matrix = nil
	_, refusal := format.Parse([]byte("1 2\n3 x"), format.Options{})
	for _, pair := range [][2]any{{reading, &format.Reading{}}, {refusal, &format.Error{}}} {
		data, _ := json.Marshal(pair[0])
		if err := json.Unmarshal(data, pair[1]); err != nil || !reflect.DeepEqual(pair[0], pair[1]) {
			t.Errorf("%s came back as %+v (error %v)", data, pair[1], err)
		}
	}
}

func TestParseValue(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]float64{
		"12": 12, "  1.5  ": 1.5, "1,5": 1.5, "1,234": 1.234, "1,234.5": 1234.5, "1.234,5": 1234.5, "1,234,567": 1234567,
		"2e3": 2000, "$5": 5, "-": solver.Missing(), "": solver.Missing(), "∞": solver.Missing(), "NA": solver.Missing(),
	} {
		if got, err := format.ParseValue(text); got != want || err != nil {
			t.Errorf("%q: got %v (error %v), want %v", text, got, err, want)
		}
	}
	for text, want := range map[string]string{"-1": "negative", "6O": "not a number", "0x10": "not a number", "1e101": "limit"} {
		_, err := format.ParseValue(text)
		if m, ok := errors.AsType[message.Message](err); !ok || !strings.Contains(m.Error(), want) {
			t.Errorf("%q: error %v, want %q", text, err, want)
		}
	}
}

func TestEncodings(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{"\uFEFFa,1,2", "1 2", "a ×", ""},
		{"1\x00\t\x002\x00\n\x00", "1 2", "", ""},
		{"\x001\x00\t\x002\x00\n", "1 2", "", ""},
		{"\xFE\xFF\xD8\x3D\xDE\x00\x00,\x005\x00,\x006", "5 6", "😀 ×", ""},
		{"A\xF0r\xFD;1;2", "1 2", "Ağrı ×", "windows-1254"},
		{"K\xF6ln;1;2", "1 2", "Köln ×", "windows-1252"},
		{"\xA3\xF3d\x9F;1;2", "1 2", "Łódź ×", "windows-1250"},
		{"\xCC\xEE\xF1\xEA\xE2\xE0;1;2", "1 2", "Москва ×", "windows-1251"},
		{"Çarşı K\xF6y;1;2", "1 2", "Çarşı Köy ×", "not valid UTF-8"},
	})
	reads{"\xC1;1;2", "1 2", "Α ×", ""}.check(t, format.Options{Encoding: "windows-1253"})
	if text, ok := format.Decode([]byte("\xFF\xFE1\x00"), ""); text != "1" || !ok {
		t.Errorf("Decode gave %q, %v", text, ok)
	}
	if _, ok := format.Decode(workbook(t, "1"), ""); ok || !slices.Contains(format.Encodings(), "windows-1254") {
		t.Error("a workbook is no text, and Turkish is an encoding")
	}
}
