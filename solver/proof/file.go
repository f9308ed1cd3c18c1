package proof

import (
	"encoding/json"
	"io"
	"slices"
	"unicode/utf8"

	"dsmw/solver/message"
)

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
	if err != nil && !p.isNewer() { // a newer format is refused for its version
		return nil, message.New("this is not a dsmw proof, or it has been cut off or changed")
	}
	if err := p.checkVersion(); err != nil {
		return nil, err
	}
	return &p, nil
}

// isNewer is also true of version 2 without wishes, which this release never writes.
func (p *Proof) isNewer() bool {
	return p.Version > StructureVersion || p.Version == WishesVersion && p.Wishes == nil
}

func (p *Proof) checkVersion() error {
	switch {
	case p.isNewer():
		return message.New("this proof was written by a newer release of dsmw")
	case p.Version < 1:
		return message.New(`this is not a dsmw proof: it has no "proofVersion"`)
	case p.Version < StructureVersion && !p.fitsEarlyVersion():
		return message.New("this is not a dsmw proof, or it has been cut off or changed")
	}
	return nil
}

// fitsEarlyVersion reports whether a proof of version 1 or 2 has wishes just if it says so, and no later rule.
func (p *Proof) fitsEarlyVersion() bool {
	hasLaterRules := p.hasLimits() || p.usesStructure()
	return !hasLaterRules && (p.Version == WishesVersion) != p.Wishes.FromZero().IsZero()
}

// usesStructure reports whether a proof has dominance, cuts or parts.
func (p *Proof) usesStructure() bool {
	hasParts := func(n Node) bool { return n.Parts != nil || n.Rejoin != 0 }
	return p.Dominance != nil || p.Cuts != nil || slices.ContainsFunc(p.Nodes, hasParts)
}

// withoutByteOrderMark also narrows UTF-16, in which PowerShell saves text. A proof is all ASCII.
func withoutByteOrderMark(data []byte) []byte {
	if len(data) == 0 || data[0] < utf8.RuneSelf {
		return data
	}
	var text []byte
	for _, b := range data {
		inMark := b >= utf8.RuneSelf && len(text) == 0
		if b != 0 && !inMark {
			text = append(text, b)
		}
	}
	return text
}
