package site

import (
	"math"
	"math/bits"
	"slices"

	"github.com/andybalholm/brotli/matchfinder"
)

// The limits of a match in deflate.
const (
	window        = 1 << 15
	shortestMatch = 3
	longestMatch  = 258
)

// A step covers some bytes with a match, or one with itself, and then has no distance.
type step struct{ length, distance int32 }

// cheapestMatches returns how to write data from start on in few bits. What comes before is its history.
// It finds the cheapest path through the bytes, learns the prices of that path's codes, and tries again.
func cheapestMatches(data []byte, start int) (matches []matchfinder.Match) {
	const rounds = 3
	block, found := data[start:], findMatches(data, start)
	var path []step
	for range rounds {
		path = cheapestPath(block, found, pricesOf(block, path))
	}
	unmatched := 0
	for _, s := range path {
		if s.distance == 0 {
			unmatched++
			continue
		}
		matches = append(matches, matchfinder.Match{Unmatched: unmatched, Length: int(s.length), Distance: int(s.distance)})
		unmatched = 0
	}
	return append(matches, matchfinder.Match{Unmatched: unmatched})
}

// findMatches returns, for each place from start on, the matches that are longer than any nearer one.
func findMatches(data []byte, start int) [][]step {
	const hashBits, mostTries = 16, 400
	var latest [1 << hashBits]int32 // These places count from 1.
	earlier, found := make([]int32, len(data)), make([][]step, len(data)-start)
	var all []step
	for at := 0; at+shortestMatch <= len(data); at++ {
		hash := (uint32(data[at])<<16 | uint32(data[at+1])<<8 | uint32(data[at+2])) * 0x9e3779b1 >> (32 - hashBits)
		earlier[at], latest[hash] = latest[hash], int32(at+1)
		if at < start {
			continue
		}
		ahead, first, longest := data[at:min(len(data), at+longestMatch)], len(all), shortestMatch-1
		for from, tries := int(earlier[at])-1, 0; from >= max(0, at-window) && tries < mostTries && longest < len(ahead); from = int(earlier[from]) - 1 {
			tries++
			if data[from+longest] != ahead[longest] {
				continue
			}
			if length := commonLength(data[from:], ahead); length > longest {
				longest = length
				all = append(all, step{int32(length), int32(at - from)})
			}
		}
		found[at-start] = all[first:]
	}
	return found
}

func commonLength(a, b []byte) (length int) {
	for length < len(b) && a[length] == b[length] {
		length++
	}
	return length
}

// prices are in bits.
type prices struct {
	literal  [256]float32
	length   [longestMatch + 1]float32
	distance [30]float32 // by code
}

// codeOf returns deflate's code for a length or a distance, less the least one, and how many extra
// bits follow it. Each power of two is divided among 2^precision codes.
func codeOf(value int32, precision int) (code, extra int) {
	extra = max(0, bits.Len32(uint32(value))-precision-1)
	return extra<<precision + int(value>>extra), extra
}

func lengthCode(length int32) (code, extra int) {
	if length == longestMatch {
		return 28, 0
	}
	return codeOf(length-shortestMatch, 2)
}

func distanceCode(distance int32) (code, extra int) { return codeOf(distance-1, 1) }

// pricesOf returns what each code would cost if the block were written along a path, which may be none.
func pricesOf(block []byte, path []step) *prices {
	symbols, distances := slices.Repeat([]float64{1}, 256+29), slices.Repeat([]float64{1}, 30)
	for _, s := range path {
		if s.distance == 0 {
			symbols[block[0]]++
		} else {
			length, _ := lengthCode(s.length)
			distance, _ := distanceCode(s.distance)
			symbols[256+length]++
			distances[distance]++
		}
		block = block[s.length:]
	}
	p, symbolBits := &prices{}, entropies(symbols)
	copy(p.literal[:], symbolBits)
	copy(p.distance[:], entropies(distances))
	for length := int32(shortestMatch); length <= longestMatch; length++ {
		code, extra := lengthCode(length)
		p.length[length] = symbolBits[256+code] + float32(extra)
	}
	return p
}

func entropies(counts []float64) (bits []float32) {
	total := 0.0
	for _, count := range counts {
		total += count
	}
	for _, count := range counts {
		bits = append(bits, float32(max(1, math.Log2(total/count))))
	}
	return bits
}

// cheapestPath works back from the block's end.
func cheapestPath(block []byte, found [][]step, p *prices) (path []step) {
	rest, best := make([]float32, len(block)+1), make([]step, len(block))
	for at := len(block) - 1; at >= 0; at-- {
		rest[at], best[at] = p.literal[block[at]]+rest[at+1], step{length: 1}
		length := int32(shortestMatch)
		for _, match := range found[at] {
			code, extra := distanceCode(match.distance)
			if match.length == longestMatch { // Long runs would take most of the time, and gain nothing.
				length = longestMatch
			}
			for ; length <= match.length; length++ {
				if price := p.distance[code] + float32(extra) + p.length[length] + rest[at+int(length)]; price < rest[at] {
					rest[at], best[at] = price, step{length, match.distance}
				}
			}
		}
	}
	for at := 0; at < len(block); at += int(best[at].length) {
		path = append(path, best[at])
	}
	return path
}
