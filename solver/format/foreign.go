package format

import (
	"bytes"

	"dsmw/solver/message"
)

// refuseOwnOutput names the files of ours that are full of numbers but hold no matrix.
func refuseOwnOutput(data []byte) error {
	const head = 200
	start := data[:min(len(data), head)]
	if bytes.Contains(start, []byte(`"proofVersion"`)) {
		return message.New("this is a proof, not a matrix")
	}
	if bytes.Contains(start, []byte("Minimize")) && bytes.Contains(data, []byte("\nSubject To")) {
		return message.New("this is an LP model for other solvers, not a matrix")
	}
	return nil
}
