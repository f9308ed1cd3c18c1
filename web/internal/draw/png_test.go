package draw

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/png"
	"strings"
	"testing"
)

func TestAnImageOpensWithTheStandardLibrary(t *testing.T) {
	pixels := make([]byte, 4*3*5)
	for i := range pixels {
		pixels[i] = byte(7 * i)
	}
	encoded := strings.TrimPrefix(Image{Across: 3, Pixels: pixels}.address(), "data:image/png;base64,")
	opened, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(encoded)))
	if err != nil {
		t.Fatal(err)
	}
	if got, _ := opened.(*image.NRGBA); got == nil || got.Rect.Dx() != 3 || !bytes.Equal(got.Pix, pixels) {
		t.Errorf("got %v", opened)
	}
}
