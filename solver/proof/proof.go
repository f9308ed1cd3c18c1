package proof

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"math"

	"dsmw/solver"
)

// Version is that of a proof that has only splits and prices, and assumes no wishes.
const Version = 1

// StructureVersion is that of a proof with limits, dominance, cuts or parts, with or without wishes.
const StructureVersion = 3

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
	// Limits are assumed too, and the matrix then also lacks the entries that are out of reach.
	Limits *Limits `json:"limits,omitempty"`
	// NoCover says that no cover keeps the limits. Either too much is out of reach, and nothing more is needed. Or else
	// all that follows is of the matrix in which every entry is 1, so that the weight is the fewest picks that would do.
	NoCover bool `json:"noCover,omitempty"`
	// Limited says that the tree follows the rules for a limit on the picks and for skipped rows.
	Limited bool `json:"limited,omitempty"`

	// Prices and heights count in units of 10^−Decimals × 2^−Shift.
	// Decimals and Rounded must agree with [solver.Matrix.Decimals].
	Decimals int `json:"decimals"`
	Shift    int `json:"shift"`
	// Rounded says that entries are rounded down to that unit, so that the
	// weight is proved optimal only to [solver.Tolerance].
	Rounded bool `json:"rounded,omitempty"`

	// Dominance shrinks the matrix before the tree begins.
	Dominance *Dominance `json:"dominance,omitempty"`
	// Cuts are further rows, whose numbers follow those of the matrix.
	Cuts []Cut `json:"cuts,omitempty"`

	// Nodes is the search tree in preorder: each node is followed by the subtrees of its [Node.Children].
	Nodes []Node `json:"nodes"`
}

// A Pick is an entry of the cover.
type Pick struct {
	Row int `json:"row"`
	Col int `json:"col"`
}

// A Node applies its lists of prices in turn. Then it is closed, or it has one of a
// split, parts and a rejoin.
type Node struct {
	// Each list is a row, its price, another row, its price, and so on.
	Prices [][]int64 `json:"prices,omitempty"`
	Split  *Split    `json:"split,omitempty"`
	Parts  []Part    `json:"parts,omitempty"`
	// Rejoin takes back so many of the divisions into parts that lie above the node, the latest first.
	Rejoin int `json:"rejoin,omitempty"`
}

// Children returns how many subtrees follow a node. A split has the one in which its column
// reaches the height, and then the one in which it stays below. Parts have one each, and
// then one for the rest. A rejoin has one.
func (n Node) Children() int {
	switch {
	case n.Split != nil:
		return 2
	case len(n.Parts) > 0:
		return len(n.Parts) + 1
	case n.Rejoin != 0:
		return 1
	}
	return 0
}

// A Part is some columns that share no open row with any others. Its subtree shows that
// their levels add up to at least Least.
type Part struct {
	Cols  []int `json:"cols"`
	Least int64 `json:"least"`
}

// A Cut is a row that asks for a count. A level counts how many of Rows it covers, less how
// often its column is listed in Less, but not under 0. That is divided by Divisor, and
// rounded up. The counts of a cover add up to at least (len(Rows) − len(Less)) / Divisor,
// rounded up. An earlier cut may be among the rows, with its own counts and its own need.
type Cut struct {
	Rows    []int `json:"rows"`
	Less    []int `json:"less,omitempty"`
	Divisor int   `json:"divisor"`
}

// Dominance sets some rows aside, and then takes its steps in turn.
type Dominance struct {
	Rows  []int  `json:"rows,omitempty"`
	Steps []Step `json:"steps,omitempty"`
}

// A Step says that only one column can cover Row. Or else it says that column By does
// all that the levels of Col do for no more, from the height From to the height To.
type Step struct {
	Row  int   `json:"row,omitempty"`
	Col  int   `json:"col,omitempty"`
	From int64 `json:"from,omitempty"`
	To   int64 `json:"to,omitempty"`
	By   int   `json:"by,omitempty"`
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
