package proof

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"math"

	"dsmw/solver"
)

// Version is that of a proof that assumes no wishes.
const Version = 1

// The limits of a proof.
const (
	MaxPrices = 10_000_000 // that are recorded, over all nodes; a node counts as ten
	MaxBytes  = 256 << 20  // of a file
)

// A Proof shows that no cover of a matrix is lighter than its picks.
// Rows and columns count from 1.
type Proof struct {
	Version int     `json:"proofVersion"`
	Matrix  string  `json:"matrix"` // its [Fingerprint]
	Weight  float64 `json:"weight"`
	Picks   []Pick  `json:"picks"`
	// Wishes are what the proof assumes. All that it says is then of the matrix under them.
	Wishes *Wishes `json:"wishes,omitempty"`

	// Prices and heights count in units of 10^−Decimals × 2^−Shift.
	// Decimals and Rounded must agree with [solver.Matrix.Decimals].
	Decimals int `json:"decimals"`
	Shift    int `json:"shift"`
	// Rounded says that entries are rounded down to that unit, so that the
	// weight is proved optimal only to [solver.Tolerance].
	Rounded bool `json:"rounded,omitempty"`

	// Nodes is the search tree: each split is followed by the subtree in which
	// its column reaches the height, then by that in which it stays below.
	Nodes []Node `json:"nodes"`
}

// A Pick is an entry of the cover.
type Pick struct {
	Row int `json:"row"`
	Col int `json:"col"`
}

// A Node applies its lists of prices in turn. Then it is closed, or it splits.
type Node struct {
	// Each list is a row, its price, another row, its price, and so on.
	Prices [][]int64 `json:"prices,omitempty"`
	Split  *Split    `json:"split,omitempty"`
}

// A Split divides the covers by whether a column's level reaches a height.
type Split struct {
	Col    int   `json:"col"`
	Height int64 `json:"height"`
	// Bound is how far the prices had come. It is for people; the checker ignores it.
	Bound int64 `json:"bound,omitempty"`
}

// Fingerprint identifies a matrix's entries, whatever its labels.
func Fingerprint(m *solver.Matrix) string {
	sum := sha256.New()
	line := binary.BigEndian.AppendUint32(nil, uint32(m.Cols()))
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			line = binary.BigEndian.AppendUint32(line, uint32(col+1))
			line = binary.BigEndian.AppendUint64(line, math.Float64bits(value))
		}
		line = binary.BigEndian.AppendUint32(line, 0) // column 0 ends the row
		sum.Write(line)
		line = line[:0]
	}
	return hex.EncodeToString(sum.Sum(nil))
}
