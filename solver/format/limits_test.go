package format_test

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/format"
)

func TestInputPastALimitIsRefused(t *testing.T) {
	t.Parallel()
	for _, input := range []string{
		strings.Repeat("1\n", solver.MaxSide+1),
		strings.Repeat("1,", 2*solver.MaxCols),
		strings.Repeat("1 ", 2*solver.MaxCols),
		strings.Repeat("[", 100) + "1",
		string(make([]byte, format.MaxBytes+1)),
	} {
		checkRefusal(t, input, format.Options{}, "past the limit")
	}
}

func BenchmarkParse10000x200(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	rows := make([][]float64, 10_000)
	for r := range rows {
		for range 200 {
			rows[r] = append(rows[r], float64(random.IntN(10_000)))
		}
	}
	m, _ := solver.New(rows)
	for _, as := range []string{"csv", "text", "json"} {
		var file bytes.Buffer
		if err := format.Write(&file, m, as); err != nil {
			b.Fatal(err)
		}
		b.Run(as, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := format.Parse(file.Bytes(), format.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
