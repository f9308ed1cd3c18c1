package share_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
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
	m, err := pagetest.Matrix(strings.Repeat("1\n", rows)).WithLabels(labels, nil)
	stage.Must(err)
	return m
}

func TestNoLinkOrAddressIsLongerThanABrowserOpens(t *testing.T) {
	for size, fits := range map[int]bool{2_000_000: true, 3_200_000: false} {
		p := pagetest.Open("").Send("paste", link.Link{Matrix: withRandomLabels(size)}.Fragment()).Work().Send("address", "").Work()
		if address := p.Address(); len(address) > 200 || !stage.SameMatrix(p.Reload().Instance().Matrix, p.Instance().Matrix) {
			t.Errorf("%d bytes of labels: the address has %d characters, or the matrix is not stored", size, len(address))
		}
		copied := p.Send("copy", "").Last("copy").Text
		if (copied != "") != fits || len(copied) > link.MaxAddress || p.Shows("QR code") != fits || !p.Shows("Save as a file") {
			t.Errorf("%d bytes of labels: %d characters were copied", size, len(copied))
		}
		if p.Shows("Firefox opens no link past") != fits {
			t.Errorf("%d bytes of labels: the panel says %q", size, p.Text("panel"))
		}
	}
}
