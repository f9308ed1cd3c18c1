// Package proof holds proofs of optimality, and checks them. The checker shares
// no code with the search, and replays it in whole numbers. docs/stored-formats.md gives
// the format and the argument.
package proof

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"io"
	"math"

	"dsmw/solver"
	"dsmw/solver/message"
)

// Version is that of the proofs that this release writes.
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
			line = binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint32(line, uint32(col+1)), math.Float64bits(value))
		}
		sum.Write(append(line, 0, 0, 0, 0))
		line = line[:0]
	}
	return hex.EncodeToString(sum.Sum(nil))
}

// Write writes the proof as JSON.
func (p *Proof) Write(w io.Writer) error { return json.NewEncoder(w).Encode(p) }

// Parse reads what [Proof.Write] wrote, in this release or an earlier one.
// Errors are of type [message.Message].
func Parse(data []byte) (*Proof, error) {
	if len(data) > MaxBytes {
		return nil, message.New("the proof is past the limit of {1} MB", MaxBytes>>20)
	}
	var p Proof
	err := json.Unmarshal(withoutByteOrderMark(data), &p)
	if err != nil && p.Version <= Version {
		return nil, message.New("this is not a dsmw proof, or it has been cut off or changed")
	}
	if err := p.checkVersion(); err != nil {
		return nil, err
	}
	return &p, nil
}

func (p *Proof) checkVersion() error {
	switch {
	case p.Version > Version:
		return message.New("this proof was written by a newer release of dsmw")
	case p.Version < 1:
		return message.New(`this is not a dsmw proof: it has no "proofVersion"`)
	}
	return nil
}

// withoutByteOrderMark also narrows UTF-16, in which PowerShell saves text. A proof is all ASCII.
func withoutByteOrderMark(data []byte) []byte {
	if len(data) == 0 || data[0] < 0x80 {
		return data
	}
	var text []byte
	for _, b := range data {
		if b != 0 && (b < 0x80 || len(text) > 0) {
			text = append(text, b)
		}
	}
	return text
}
