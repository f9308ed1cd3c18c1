package site

import (
	"bytes"
	"compress/gzip"
)

// gzipped packs data as tightly as the standard library can. Its header has no time, so that a build can be repeated.
func gzipped(data []byte) []byte {
	var packed bytes.Buffer
	compressor, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // The level is valid.
	_, _ = compressor.Write(data)                                       // A buffer does not fail.
	_ = compressor.Close()
	return packed.Bytes()
}
