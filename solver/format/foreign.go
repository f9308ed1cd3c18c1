package format

import (
	"bytes"
	"compress/gzip"
	"io"
	"strings"

	"dsmw/solver/format/internal/setcover"
	"dsmw/solver/message"
)

// unpacked returns the content of a gzip file, and any other file as it is.
func unpacked(data []byte) (content []byte, wasPacked bool, err error) {
	for name, magic := range map[string]string{"bzip2": "BZh91AY", "xz": "\xFD7zXZ", "Zstandard": "\x28\xB5\x2F\xFD", "7-Zip": "7z\xBC\xAF"} {
		if bytes.HasPrefix(data, []byte(magic)) {
			return nil, false, message.New("the file is packed with {1}: unpack it first", name)
		}
	}
	if !isGzip(data) {
		return data, false, nil
	}
	reader, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		content, err = io.ReadAll(io.LimitReader(reader, MaxBytes+1))
	}
	if err != nil {
		return nil, false, message.New("the gzip file is damaged or incomplete")
	}
	return content, true, nil
}

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1F\x8B")) }

// isOwnJSON is true of a matrix that dsmw has written, whatever other format its labels speak of.
func isOwnJSON(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, `{"dsmwState"`) || strings.HasPrefix(text, `{"version":`)
}

// refusalOf names the texts that are full of numbers but whose format is not read.
func refusalOf(text string) error {
	const enough = 1 << 16
	head := strings.TrimSpace(text[:min(len(text), enough)])
	switch name := foreignFormat(head); {
	case isOwnJSON(head):
	case strings.Contains(head[:min(len(head), 200)], `"proofVersion"`):
		return message.New("this is a proof, not a matrix")
	case strings.Contains(head[:min(len(head), 200)], "Minimize") && strings.Contains(text, "\nSubject To"):
		return message.New("this is an LP model for other solvers, not a matrix")
	case strings.Contains(head, `"destinationIndex"`):
		return message.New("this is a list of routes by originIndex and destinationIndex, which is not read: save it as CSV, with the columns from, to and cost")
	case name != "":
		return message.New("this is the format of {1}, which is not read: save the matrix as CSV", name)
	}
	return nil
}

func foreignFormat(head string) string {
	has := func(mark string) bool { return strings.Contains(head, mark) }
	begins := func(mark string) bool { return len(head) >= len(mark) && strings.EqualFold(head[:len(mark)], mark) }
	switch problem := setcover.Problem(head); {
	case problem != "" && problem != "hs" && problem != "ds":
		return "DIMACS (p " + problem + ")"
	case begins("%%MatrixMarket"):
		return "Matrix Market"
	case begins("33D32945"):
		return "SteinLib"
	case begins("*Vertices "):
		return "Pajek"
	case begins("#NEXUS"):
		return "NEXUS"
	case has("\n@data") || has("\n@DATA"):
		return "ARFF"
	case has("\nROWS") && (begins("NAME") || begins("*") || has("\nCOLUMNS")):
		return "MPS"
	case begins("<?xml"):
		return "XML"
	case begins("{") && has(`"numOrigins"`):
		return "HERE Matrix Routing"
	}
	return ""
}
