// Package film turns slides into an animated GIF.
package film

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"sync"

	"dsmw/web/internal/figure"
	"dsmw/web/internal/scene"
)

// The size of a frame.
const (
	Width  = 960
	Height = 540
)

// palette has what slides are made of: each paint, fading to the paper and to black.
var palette = sync.OnceValue(func() (p color.Palette) {
	const toPaper, toBlack = 18, 6
	paints := append([]uint32{figure.Ink.RGB(), figure.SoftInk.RGB(), figure.Focus.RGB()}, scene.Palette[:]...)
	for _, rgb := range paints {
		blend := func(end uint32, step, steps int) color.Color {
			channel := func(shift int) uint8 { return uint8((int(rgb>>shift&0xff)*(steps-step) + int(end)*step) / steps) }
			return color.RGBA{channel(16), channel(8), channel(0), 0xff}
		}
		for step := range toPaper + 1 {
			p = append(p, blend(0xff, step, toPaper))
		}
		for step := 1; step <= toBlack; step++ {
			p = append(p, blend(0, step, toBlack))
		}
	}
	return p
})

// A Reel collects frames.
type Reel struct {
	Frames  []byte // one after another, as places in the palette
	nearest map[[3]byte]byte
}

// Add takes a frame of red, green, blue and alpha bytes.
func (r *Reel) Add(pixels []byte) {
	if r.nearest == nil {
		r.nearest = map[[3]byte]byte{}
	}
	var last [3]byte
	place := byte(palette().Index(color.Black))
	for ; len(pixels) >= 4; pixels = pixels[4:] {
		if rgb := [3]byte(pixels); rgb != last {
			var known bool
			if place, known = r.nearest[rgb]; !known {
				place = byte(palette().Index(color.RGBA{rgb[0], rgb[1], rgb[2], 0xff}))
				r.nearest[rgb] = place
			}
			last = rgb
		}
		r.Frames = append(r.Frames, place)
	}
}

// Encode returns a GIF that loops, and rests on its last frame.
func Encode(frames []byte) ([]byte, error) {
	const hundredths, rest = 200, 400
	var film gif.GIF
	for ; len(frames) > 0; frames = frames[Width*Height:] {
		film.Image = append(film.Image, &image.Paletted{Pix: frames[:Width*Height], Stride: Width, Rect: image.Rect(0, 0, Width, Height), Palette: palette()})
		film.Delay = append(film.Delay, hundredths)
	}
	film.Delay[len(film.Delay)-1] = rest
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &film)
	return file.Bytes(), err
}
