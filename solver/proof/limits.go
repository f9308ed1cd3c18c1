package proof

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"

	"dsmw/solver"
	"dsmw/solver/internal/model"
	"dsmw/solver/message"
	"dsmw/solver/points"
)

// Limits are those that a proof assumes. The demands and the distances come from the input.
type Limits struct {
	solver.Limits
	// Model is a fingerprint of what the limits make of those, so that a proof for others is named as such.
	Model string `json:"model"`
}

func (p *Proof) hasLimits() bool { return p.Limits != nil || p.NoCover || p.Limited }

// AssumeLimits is [Proof.Assume] for a proof that was made under limits too. The places are those that m was made of, or nil.
// It exists for package problem; other programs rarely need it.
func (p *Proof) AssumeLimits(m *solver.Matrix, places *points.Map, wishes solver.Wishes, limits solver.Limits) error {
	p.Assume(m, wishes)
	if limits.IsZero() {
		return nil
	}
	of, err := model.Of(m, places, wishes, limits)
	if err == nil {
		p.Version, p.Matrix, p.Limits = StructureVersion, Fingerprint(m), &Limits{limits, fingerprintOf(of)}
	}
	return err
}

func fingerprintOf(m *model.Model) string {
	data := []byte(Fingerprint(m.Matrix))
	for _, demand := range m.Demands {
		data = binary.BigEndian.AppendUint64(data, uint64(demand))
	}
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// CheckUnderLimits is [Check] among the covers that keep the proof's own wishes and limits, if it has any. The places are
// those that m was made of, or nil. Whoever reports its weight must report its conditions too, and first see to NoCover.
func CheckUnderLimits(m *solver.Matrix, places *points.Map, p *Proof) error {
	if err := p.checkVersion(); err != nil {
		return err
	}
	if p.Matrix != Fingerprint(m) {
		return message.New("the proof is for another matrix, or for this one read with other options")
	}
	var limits solver.Limits
	if p.Limits != nil {
		limits = p.Limits.Limits
	}
	of, err := model.Of(m, places, p.Wishes.FromZero(), limits)
	switch {
	case err != nil:
		return err
	case p.Limits != nil && p.Limits.Model != fingerprintOf(of):
		return message.New("the proof is for other limits, demands or distances, or for this input read with other options")
	case of.IsHopeless() && p.NoCover && p.Weight == 0:
		return nil
	case of.IsHopeless():
		return message.New("the proof has a cover, but too much is out of reach for any")
	case !p.NoCover:
		return p.checkArgument(of)
	case of.MaxPicks == 0 || p.Weight <= float64(of.MaxPicks):
		return message.New("the proof says that no cover keeps the limits, but does not show that")
	}
	return p.checkArgument(of.Counting())
}
