package coverage

import (
	"bufio"
	"bytes"
	"compress/flate"
	"encoding/binary"
	"math"

	"dsmw/web/internal/draw"
)

// An outline is a line or a ring whose x and y are longitude and latitude.
type outline struct {
	corners []pixel
	bounds  draw.Box
}

func outlineOf(corners []pixel) outline {
	west, east, south, north := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
	for _, c := range corners {
		west, east, south, north = min(west, c.x), max(east, c.x), min(south, c.y), max(north, c.y)
	}
	return outline{corners, draw.Box{X: west, Y: south, W: east - west, H: north - south}}
}

type atlas struct{ land, borders []outline }

// unpacked is shared by all maps, as a page has only one file.
var unpacked *atlas

// atlasOf reads the file that static/earth/derive writes. It returns nil for none, and for a damaged one.
func atlasOf(file []byte) *atlas {
	if file == nil {
		return nil
	}
	if unpacked != nil {
		return unpacked
	}
	numbers := bufio.NewReader(flate.NewReader(bytes.NewReader(file)))
	var err error
	next := func() (number int64) {
		if err == nil {
			number, err = binary.ReadVarint(numbers)
		}
		return number
	}
	outlines := func() (all []outline) {
		for count := next(); count > 0 && err == nil; count-- {
			var corners []pixel
			var x, y int64
			for size := next(); size > 0 && err == nil; size-- {
				x += next()
				y += next()
				corners = append(corners, pixel{float64(x) / 100, float64(y) / 100})
			}
			all = append(all, outlineOf(corners))
		}
		return all
	}
	if a := (&atlas{land: outlines(), borders: outlines()}); err == nil {
		unpacked = a
	}
	return unpacked
}
