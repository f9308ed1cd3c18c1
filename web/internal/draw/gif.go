package draw

import (
	"image/color"
	"sync"
)

// The size of a GIF's frames.
const (
	FrameWidth  = 960
	FrameHeight = 540
)

// gifPalette has what figures are made of: each paint, fading to the paper and to black.
var gifPalette = sync.OnceValue(func() (palette color.Palette) {
	const toPaper, toBlack = 13, 4
	for _, rgb := range append([]uint32{Ink.rgb(), SoftInk.rgb(), Focus.rgb()}, Palette[:]...) {
		for step := range toPaper + 1 {
			palette = append(palette, blend(rgb, 0xff, step, toPaper))
		}
		for step := 1; step <= toBlack; step++ {
			palette = append(palette, blend(rgb, 0, step, toBlack))
		}
	}
	return palette
})

// blend goes so many steps of the way from a colour to a grey.
func blend(rgb uint32, grey, step, steps int) color.RGBA {
	channel := func(shift int) uint8 { return uint8((int(rgb>>shift&0xff)*(steps-step) + grey*step) / steps) }
	return color.RGBA{channel(16), channel(8), channel(0), 0xff}
}

// A Reel collects the frames of a GIF.
type Reel struct {
	Frames  []byte // one after another, as places in the palette
	nearest map[[3]byte]byte
}

// Add takes a frame of red, green, blue and alpha bytes.
func (r *Reel) Add(pixels []byte) {
	// Most pixels repeat the one before them.
	var last [3]byte
	place := r.placeOf(last)
	for ; len(pixels) >= 4; pixels = pixels[4:] {
		if rgb := [3]byte(pixels); rgb != last {
			last = rgb
			place = r.placeOf(rgb)
		}
		r.Frames = append(r.Frames, place)
	}
}

func (r *Reel) placeOf(rgb [3]byte) byte {
	if r.nearest == nil {
		r.nearest = map[[3]byte]byte{}
	}
	place, known := r.nearest[rgb]
	if !known {
		place = byte(gifPalette().Index(color.RGBA{rgb[0], rgb[1], rgb[2], 0xff}))
		r.nearest[rgb] = place
	}
	return place
}

// Palette returns the colours that the frames name.
func (r *Reel) Palette() (colours []color.RGBA) {
	for _, colour := range gifPalette() {
		colours = append(colours, colour.(color.RGBA))
	}
	return colours
}
