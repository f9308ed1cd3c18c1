package site

import (
	"encoding/binary"
	"hash/crc32"
	"runtime"
	"sync"

	"github.com/andybalholm/brotli/flate"
	"github.com/andybalholm/brotli/matchfinder"
)

// blockSize is how many bytes share one Huffman code.
const blockSize = 1 << 16

// gzipped packs data into an ordinary gzip file, which is smaller than compress/gzip's, as it weighs
// all the matches that it finds and does not just take the longest. No Go library does that for deflate in seconds.
func gzipped(data []byte) []byte {
	blocks := make([][]matchfinder.Match, len(data)/blockSize+1)
	bounds := func(block int) (start, end int) { return block * blockSize, min(len(data), (block+1)*blockSize) }
	var workers sync.WaitGroup
	for first := range runtime.NumCPU() {
		workers.Go(func() {
			for block := first; block < len(blocks); block += runtime.NumCPU() {
				start, end := bounds(block)
				blocks[block] = cheapestMatches(data[max(0, start-window):end], min(start, window))
			}
		})
	}
	workers.Wait()

	const header = "\x1f\x8b\x08\x00\x00\x00\x00\x00\x02\xff" // It has no time, so that a build can be repeated.
	file, encoder := []byte(header), flate.NewEncoder()
	for block, matches := range blocks {
		start, end := bounds(block)
		file = encoder.Encode(file, data[start:end], matches, block == len(blocks)-1)
	}
	file = binary.LittleEndian.AppendUint32(file, crc32.ChecksumIEEE(data))
	return binary.LittleEndian.AppendUint32(file, uint32(len(data)))
}
