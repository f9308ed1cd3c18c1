package engine

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"slices"
	"strings"

	qr "github.com/piglig/go-qr"

	"dsmw/web/internal/filing"
	"dsmw/web/internal/work"
)

// encodeGIF returns a file that loops, and rests on its last frame.
func encodeGIF(f filing.Film, _ work.Run[[]byte]) ([]byte, error) {
	const hundredths, lastHundredths = 200, 400
	var palette color.Palette
	for _, colour := range f.Palette {
		palette = append(palette, colour)
	}
	var film gif.GIF
	for frame := range slices.Chunk(f.Frames, f.Width*f.Height) {
		film.Image = append(film.Image, &image.Paletted{Pix: frame, Stride: f.Width, Rect: image.Rect(0, 0, f.Width, f.Height), Palette: palette})
		film.Delay = append(film.Delay, hundredths)
	}
	film.Delay[len(film.Delay)-1] = lastHundredths
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &film)
	return file.Bytes(), err
}

func encodeQR(text string, _ work.Run[filing.QRCode]) (filing.QRCode, error) {
	const margin = 4
	code, err := qr.EncodeBinary([]byte(text), qr.Low)
	if err != nil { // The text is too long.
		return filing.QRCode{}, nil
	}
	var path strings.Builder
	for y := range code.Size() {
		for x := range code.Size() {
			if code.Module(x, y) {
				fmt.Fprintf(&path, "M%d %dh1v1h-1z", x+margin, y+margin)
			}
		}
	}
	return filing.QRCode{Path: path.String(), Side: code.Size() + 2*margin}, nil
}
