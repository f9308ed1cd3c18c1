package document

import (
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/problem"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A pageText is what the box holds for a matrix that came with no text.
type pageText struct {
	text *Text
	of   problem.Source
	// isUntried says that it has labels, of which only the engine can tell how plainly they may be written.
	isUntried bool
}

// writtenText returns a source's points, or else its matrix. It is empty where its layout in the box would hold up the page.
func writtenText(s problem.Source, writeMatrix func(*solver.Matrix) string) string {
	const mostPoints = 5000
	var text strings.Builder
	switch m := s.Matrix; {
	case stage.HasLongLabels(m, mostAddressLabelBytes):
	case s.Points != nil && len(s.Points.Points) <= mostPoints:
		stage.Must(format.WritePoints(&text, s.Points))
	case s.Points == nil && m.Rows()*m.Cols() <= filing.MostTextCells:
		return writeMatrix(m)
	}
	return text.String()
}

// write trusts the labels only if the engine is there to correct that at once.
func (d *Document) write(s problem.Source) {
	d.written = pageText{of: s}
	content := writtenText(s, func(m *solver.Matrix) string {
		rows, cols := m.Labels()
		d.written.isUntried = rows != nil || cols != nil
		return format.Text(m, d.hasEngine())
	})
	d.written.text = &Text{Content: content, IsWritten: true}
}

func (d *Document) hasEngine() bool { return d.frame.Workers().Engine() == work.EngineReady }

// tryLabels has the engine write the page's text again. That is not worth fetching it for.
func (d *Document) tryLabels() {
	text, worker := d.Text(), d.frame.Worker("text")
	if text != d.written.text || !d.written.isUntried || !d.hasEngine() || worker.Busy() {
		return
	}
	d.written.isUntried = false
	filing.Text.With(d.written.of.Matrix).Send(worker, work.Replies[string]{Done: func(content string) {
		if d.written.text == text && content != text.Content {
			d.written.text = &Text{Content: content, IsWritten: true}
		}
	}})
}
