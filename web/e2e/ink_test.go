//go:build browser

package e2e

import (
	"bytes"
	"context"
	"image"
	"image/gif"
	"image/png"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
)

// scattered returns a sparse matrix with so many entries in each row, one in each stretch of columns.
func scattered(t *testing.T, rows, cols, perRow int) *solver.Matrix {
	random := rand.New(rand.NewPCG(1, 2))
	cells, stretch := make([][]solver.Cell, rows), cols/perRow
	for row := range cells {
		for k := range perRow {
			cells[row] = append(cells[row], solver.Cell{Col: k*stretch + random.IntN(stretch), Value: float64(1 + random.IntN(9))})
		}
	}
	m, err := solver.NewSparse(cols, cells)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// inkIn returns the share of an area of a 1280 × 720 slide that is not white.
func inkIn(slide image.Image, area image.Rectangle) float64 {
	const nearlyWhite = 0xf800
	width, inked := slide.Bounds().Dx(), 0
	area = image.Rectangle{area.Min.Mul(width).Div(1280), area.Max.Mul(width).Div(1280)}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if red, green, blue, _ := slide.At(x, y).RGBA(); min(red, green, blue) < nearlyWhite {
				inked++
			}
		}
	}
	return float64(inked) / float64(area.Dx()*area.Dy())
}

func (p *tab) decodePNG(file []byte) image.Image {
	p.Helper()
	picture, err := png.Decode(bytes.NewReader(file))
	p.check(err)
	return picture
}

func (p *tab) screenshot(take chromedp.Action[[]byte]) image.Image {
	p.Helper()
	ctx, release := context.WithTimeout(p.ctx, *patience)
	defer release()
	file, err := chromedp.Run(ctx, take)
	p.check(err)
	return p.decodePNG(file)
}

// renderSVG opens a file by itself, away from the page's styles.
func renderSVG(t *testing.T, svg []byte) image.Image {
	viewer, file := newTab(t), filepath.Join(t.TempDir(), "picture.svg")
	viewer.check(os.WriteFile(file, svg, 0o600))
	viewer.do(chromedp.Navigate("file://" + file))
	return viewer.screenshot(chromedp.CaptureScreenshot())
}

// renderHandout returns the first and last slides as print shows them.
func (p *tab) renderHandout() (first, last image.Image) {
	p.Helper()
	p.run(`window.print = () => { window.printed = true }`)
	p.press("Handout")
	p.until("window.printed")
	_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	p.check(err)
	first = p.screenshot(chromedp.Screenshot(chromedp.CSS("#handout figure:first-of-type svg")))
	last = p.screenshot(chromedp.Screenshot(chromedp.CSS("#handout figure:last-of-type svg")))
	return first, last
}

// Run it with -artifacts to keep the pictures.
func TestEveryExportedPictureHasInk(t *testing.T) {
	t.Parallel()
	whole, heatMap := image.Rect(40, 40, 1240, 570), image.Rect(40, 40, 620, 570)
	onMap := &generate.Recipe{Family: generate.Power, Rows: 100, Cols: 10, Seed: 1, Max: 20000}
	for _, c := range []struct {
		name  string
		link  link.Link
		view  string
		area  image.Rectangle
		least float64
	}{
		{"small", link.Link{Matrix: matrix(t, worked)}, "", whole, 0.01},
		{"levels", link.Link{Matrix: matrix(t, worked)}, "levels", whole, 0.01},
		{"map", link.Link{Recipe: onMap}, "map", whole, 0.005},
		{"large", link.Link{Recipe: &generate.Recipe{Family: generate.Power, Rows: 600, Cols: 40, Seed: 3, Max: 20000}}, "", heatMap, 0.75},
		{"sparse", link.Link{Matrix: scattered(t, 600, 24, 2)}, "", heatMap, 0.05},
		{"wide", link.Link{Matrix: scattered(t, 8, solver.MaxCols, 50)}, "", heatMap, 0.08},
	} {
		t.Run(c.name, func(t *testing.T) {
			// The first step has no picks, whose badges would be ink on a blank picture.
			c.link.Settings = map[string]string{"s": "0", "x": "1", "v": c.view}
			p := open(t, newHost(t).page()+c.link.Fragment()) // which has a strict policy
			p.until(`!document.getElementById("stop")`)
			p.expect("#sentence", "Press Play")
			pictures := map[string]image.Image{"png": p.decodePNG(p.export("PNG"))}
			svg := p.export("SVG")
			film, err := gif.DecodeAll(bytes.NewReader(p.export("GIF")))
			p.check(err)
			pictures["gif"], pictures["gif-end"] = film.Image[0], film.Image[len(film.Image)-1]
			pictures["handout"], pictures["handout-end"] = p.renderHandout()
			pictures["svg"] = renderSVG(t, svg)

			for kind, picture := range pictures {
				if ink := inkIn(picture, c.area); ink < c.least {
					t.Errorf("%s: %.4f of the picture is ink, want at least %v", kind, ink, c.least)
				}
				var file bytes.Buffer
				p.check(png.Encode(&file, picture))
				p.check(os.WriteFile(filepath.Join(t.ArtifactDir(), c.name+"-"+kind+".png"), file.Bytes(), 0o600))
			}
		})
	}
}
