package app

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
)

// withRandomLabels returns a column of ones, whose labels cannot be compressed below about half of a size.
func withRandomLabels(size int) *solver.Matrix {
	const rows = 4000
	random := rand.New(rand.NewPCG(1, 1))
	labels := make([]string, rows)
	for row := range labels {
		for len(labels[row]) < size/rows {
			labels[row] += fmt.Sprintf("%016x", random.Uint64())
		}
	}
	m, err := matrixOf(strings.Repeat("1\n", rows)).WithLabels(labels, nil)
	must(err)
	return m
}

func TestNoLinkOrAddressIsLongerThanABrowserOpens(t *testing.T) {
	for size, fits := range map[int]bool{2_000_000: true, 3_200_000: false} {
		r := startAt("").send("paste", link.Link{Matrix: withRandomLabels(size)}.Fragment()).work().send("address", "").send("copy", "")
		if address := r.last("address").Text; len(address) > 200 || !strings.Contains(string(r.work().last("keep").Data), "dsmwState") {
			t.Errorf("%d bytes of labels: the address has %d characters, or the matrix is not stored", size, len(address))
		}
		copied, html := r.last("copy").Text, r.html()
		if (copied != "") != fits || len(copied) > link.MaxAddress || strings.Contains(html, "QR code") != fits || !strings.Contains(html, "Save as a file") {
			t.Errorf("%d bytes of labels: %d characters were copied", size, len(copied))
		}
	}
}
