package sorted

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

const openStripWidth = 8

func (s *sheet) draw() *draw.Figure {
	s.drawGround()
	s.figure.Layer("leaves")
	s.drawFold()
	if s.hasNumbers {
		s.drawPlainNumbers()
	}
	s.figure.Layer("tiles")
	s.drawSkipped()
	s.drawSpot()
	s.drawTiles()
	s.drawMarks()
	if s.hasNumbers {
		s.drawNumbersOnTiles()
		s.figure.Layer("targets")
		s.drawOnNumbers()
	}
	s.figure.Layer("names")
	if s.namesRows() {
		s.drawNames()
	} else {
		s.drawOpenStrip()
	}
	s.figure.Layer("heads")
	s.drawHeads()
	s.figure.Layer("margins")
	s.labelFold()
	s.drawLabels()
	return s.figure
}

// drawGround shades every other stair's rows, and the columns that the step speaks of.
func (s *sheet) drawGround() {
	const thinnestBand = 10
	var bands []draw.Box
	for i, st := range s.stairs {
		if band := s.across(s.grid, st.first, st.rows); i%2 == 0 && band.H >= thinnestBand {
			bands = append(bands, band)
		}
	}
	s.figure.FillAll(bands, draw.Well)
	s.figure.Outline(s.grid, draw.Rule, 1)
	var banded []draw.Box
	for _, col := range s.Banded {
		if column, isShown := s.column(col); isShown {
			banded = draw.Joined(banded, column)
		}
	}
	s.figure.FillAll(banded, draw.Focus).Fade = 0.85
}

// drawSpot lays a wash over the rows that the user means.
func (s *sheet) drawSpot() {
	const thinnest = 3
	wide := draw.Box{X: s.grid.X - s.nameWidth, W: s.grid.W + s.nameWidth + s.priceWidth}
	var places []int
	for _, row := range s.SpottedRows() {
		places = append(places, s.place[row])
	}
	slices.Sort(places)
	var washes []draw.Box
	for _, place := range places {
		washes = draw.Joined(washes, s.across(wide, place, 1))
	}
	s.figure.FillAll(washes, draw.Focus).Fade = 0.82
	if s.Spot.Kind == stage.RowSpot {
		edge := s.figure.Outline(washes[0].Grown(max(0, (thinnest-s.pitch)/2)), draw.Focus, 2)
		edge.R = 2
	}
}

// drawFold draws the unused columns as the leaves of a closed fan. Each has a key, so that it glides into it.
func (s *sheet) drawFold() {
	const mostLeaves = 100
	f := s.figure
	if s.unused > 0 {
		ground := f.Fill(s.fold, draw.Well)
		ground.R = 6
		if s.Matrix.Cols() <= mostListed {
			ground.Behaviour = draw.Behaviour{Event: "arrange", Value: string(unfolded)}
		}
	}
	stride := s.Matrix.Cols()/mostLeaves + 1
	for col := 0; col < s.Matrix.Cols(); col += stride {
		leaf, isShown := s.column(col)
		if !isShown {
			leaf = s.fold
			leaf.X += 3 + (s.fold.W-7)*float64(col)/float64(s.Matrix.Cols())
		}
		leaf.W = 1
		shape := f.Fill(leaf, draw.Rule)
		shape.Key = "leaf-" + strconv.Itoa(col)
		if isShown {
			shape.Fade = 0.65
		}
	}
}

func (s *sheet) labelFold() {
	if s.unused == 0 {
		return
	}
	f, b, count := s.figure, s.fold, strconv.Itoa(s.unused)
	if s.whole.W < narrowWidth {
		f.Text(b.MidX()-2, s.heads.MidY(), draw.SmallestType, "middle", draw.SoftInk, "+"+count)
		return
	}
	const size, height = 14, 70
	f.Fill(draw.Box{X: b.X, Y: b.MidY() - height/2, W: b.W, H: height}, draw.Well)
	f.Text(b.MidX(), b.MidY()-20, min(20, b.W/draw.BoldWidth(count, 1)), "middle", draw.Ink, count).Bold = true
	words := strings.Fields(s.Lang.Count(s.unused, "unused column", "unused columns"))
	for i, word := range words {
		fitting := max(draw.SmallestType, min(size, b.W/draw.Width(word, 1)))
		f.Text(b.MidX(), b.MidY()+2+float64(i)*(size+2), fitting, "middle", draw.SoftInk, word)
	}
}

// drawNames sets an open row in bold, as the Table does.
func (s *sheet) drawNames() {
	f := s.figure
	for row := range s.Matrix.Rows() {
		line := s.across(draw.Box{X: s.grid.X - s.nameWidth, W: s.nameWidth}, s.place[row], 1)
		f.Target(line, draw.Behaviour{Spot: stage.SpotOfRow(row)})
		name := f.Text(s.grid.X-s.size/3, line.MidY(), s.size, "end", draw.Ink, draw.ClipBold(s.Matrix.RowName(row), s.size, s.nameWidth-s.crossWidth-s.size/2))
		name.Key = "name-" + strconv.Itoa(row)
		name.Bold = s.Depth[row] == 0
		if !s.isGliding { // A cross cannot glide with its name.
			s.CrossIfSkipped(f, line.X+0.6*s.crossWidth, line.MidY(), 0.3*s.size, row)
		}
		if s.Prices != nil {
			f.Text(s.grid.Right()+s.priceWidth, line.MidY(), s.size, "end", draw.Focus, s.price(row)).Bold = true
		}
	}
	if s.Prices != nil {
		f.Text(s.grid.Right()+s.priceWidth, s.heads.MidY(), s.size, "end", draw.Focus, s.Lang.T("Price")).Bold = true
	}
}

func (s *sheet) drawOpenStrip() {
	s.DrawUncoveredRows(s.figure, draw.Box{X: s.grid.X - openStripWidth - 2, W: openStripWidth}, s.thinRows())
	if s.Picking && s.Open > 0 {
		s.figure.Target(s.grid, draw.Behaviour{Spot: stage.SpotOfRow(s.NextToCover())})
	}
}

// drawSkipped shades the skipped rows, and counts them in their band if they make just one and it has room.
func (s *sheet) drawSkipped() {
	var bands []draw.Box
	for place, row := range s.rows {
		if s.IsSkipped(row) {
			bands = draw.Joined(bands, s.across(s.grid, place, 1))
		}
	}
	if bands == nil || s.isGliding {
		return
	}
	s.figure.FillAll(bands, draw.Ink).Fade = 0.88
	const largest = 20
	band, text := bands[0], stage.Cross+" "+s.SkippedCount()
	size := min(largest, band.H-2, 0.9*band.W/draw.BoldWidth(text, 1))
	if len(bands) == 1 && !s.hasNumbers && size >= draw.SmallestType {
		s.figure.Text(band.MidX(), band.MidY(), size, "middle", draw.Ink, text).Bold = true
	}
}
