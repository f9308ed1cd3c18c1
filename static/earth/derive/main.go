// Derive writes the coasts and borders that the page draws under points on the Earth:
//
//	npm pack world-atlas@2.0.2
//	tar -xzOf world-atlas-2.0.2.tgz package/countries-50m.json | go run ./static/earth/derive > static/earth/earth.bin
//
// The file is deflated. It holds the rings of the land and then the borders, each as a count of lines. A line is
// its count of corners, and then the step to each in hundredths of a degree, east and north. All are varints.
// Longitudes make no jump, and so may pass 180.
package main

import (
	"compress/flate"
	"encoding/binary"
	"encoding/json"
	"errors"
	"log"
	"math"
	"os"
	"slices"
)

// A topology is TopoJSON, whose polygons list the arcs that they share.
type topology struct {
	Transform struct{ Scale, Translate corner }
	Arcs      [][]corner
	Objects   map[string]struct {
		Geometries []struct {
			Type string
			Arcs json.RawMessage
		}
	}
}

type corner [2]float64

func main() {
	var t topology
	if err := json.NewDecoder(os.Stdin).Decode(&t); err != nil {
		log.Fatal(err)
	}
	var land, borders [][]corner
	for _, arcs := range t.rings("land") {
		land = append(land, throughPole(t.line(arcs)))
	}
	uses := make([]int, len(t.Arcs))
	for _, arc := range slices.Concat(t.rings("countries")...) {
		arc = max(arc, ^arc)
		if uses[arc]++; uses[arc] == 2 {
			borders = append(borders, t.line([]int{arc}))
		}
	}
	packer, _ := flate.NewWriter(os.Stdout, flate.BestCompression) // The level is valid.
	_, err := packer.Write(appendLines(appendLines(nil, land), borders))
	if err := errors.Join(err, packer.Close()); err != nil {
		log.Fatal(err)
	}
}

func (t *topology) rings(object string) (rings [][]int) {
	for _, g := range t.Objects[object].Geometries {
		text := g.Arcs
		if g.Type == "Polygon" {
			text = slices.Concat([]byte("["), text, []byte("]"))
		}
		var polygons [][][]int
		if err := json.Unmarshal(text, &polygons); err != nil {
			log.Fatal(err)
		}
		rings = append(rings, slices.Concat(polygons...)...)
	}
	return rings
}

// line joins arcs, of which a negative one runs backward.
func (t *topology) line(arcs []int) (line []corner) {
	for _, arc := range arcs {
		var at corner
		start := len(line)
		for _, step := range t.Arcs[max(arc, ^arc)] {
			at = corner{at[0] + step[0], at[1] + step[1]}
			line = append(line, corner{at[0]*t.Transform.Scale[0] + t.Transform.Translate[0], at[1]*t.Transform.Scale[1] + t.Transform.Translate[1]})
		}
		if arc < 0 {
			slices.Reverse(line[start:])
		}
	}
	for i := 1; i < len(line); i++ {
		line[i][0] = line[i-1][0] + math.Remainder(line[i][0]-line[i-1][0], 360)
	}
	return line
}

// throughPole closes the coast of Antarctica, which goes once round the Earth.
func throughPole(ring []corner) []corner {
	first, last := ring[0], ring[len(ring)-1]
	if math.Abs(first[0]-last[0]) < 180 {
		return ring
	}
	return append(ring, corner{last[0], -90}, corner{first[0], -90}, first)
}

func appendLines(data []byte, lines [][]corner) []byte {
	data = binary.AppendVarint(data, int64(len(lines)))
	for _, line := range lines {
		line = append(simplified(line), line[len(line)-1])
		data = binary.AppendVarint(data, int64(len(line)))
		var x, y int64
		for _, c := range line {
			toX, toY := int64(math.Round(100*c[0])), int64(math.Round(100*c[1]))
			data = binary.AppendVarint(binary.AppendVarint(data, toX-x), toY-y)
			x, y = toX, toY
		}
	}
	return data
}

// simplified keeps the corners that matter, but for the last, by the method of Douglas and Peucker.
func simplified(line []corner) []corner {
	const tolerance = 0.012 // degrees; the source is no more exact than that
	a, b := line[0], line[len(line)-1]
	farthest, most := 0, tolerance
	for i, c := range line {
		length := math.Hypot(b[0]-a[0], b[1]-a[1])
		distance := math.Abs((b[0]-a[0])*(c[1]-a[1])-(b[1]-a[1])*(c[0]-a[0])) / length
		if length < tolerance {
			distance = math.Hypot(c[0]-a[0], c[1]-a[1])
		}
		if distance > most {
			farthest, most = i, distance
		}
	}
	if farthest == 0 {
		return []corner{a}
	}
	return append(simplified(line[:farthest+1]), simplified(line[farthest:])...)
}
