package draw

import (
	"context"
	"io"

	"github.com/a-h/templ"
)

// shapes writes a figure's shapes as SVG elements. It is no template, as a picture has
// up to a thousand shapes, and templ takes several times as long over their attributes.
func shapes(f *Figure, isOnPage bool) templ.Component {
	return templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
		const bytesPerShape = 128
		m := markup{text: make([]byte, 0, bytesPerShape*len(f.Shapes)), isOnPage: isOnPage}
		for i := range f.Shapes {
			m.shape(&f.Shapes[i])
		}
		m.endLayer()
		_, err := w.Write(m.text)
		return err
	})
}

type markup struct {
	text      []byte
	isOnPage  bool // The shapes then follow the theme, and have their behaviour.
	isInLayer bool
}

func (m *markup) shape(s *Shape) {
	if s.Kind == "layer" {
		m.beginLayer(s.Key)
		return
	}
	isTarget := s.Kind != "image" && s.Fill == "" && s.Stroke == ""
	if isTarget && !m.isOnPage || s.Kind == "path" && s.Text == "" {
		return
	}
	element := s.Kind
	if element == "line" {
		element = "polyline"
	}
	m.write("<", element)
	if m.isOnPage {
		m.behaviour(&s.Behaviour)
	}
	m.geometry(s)
	m.paints(s)
	m.write(">")
	if s.Kind == "text" {
		m.write(templ.EscapeString(s.Text))
	}
	m.write("</", element, ">")
}

func (m *markup) beginLayer(id string) {
	m.endLayer()
	if m.isOnPage {
		m.write("<g data-layer")
		m.optional("id", id)
		m.write(">")
		m.isInLayer = true
	}
}

func (m *markup) endLayer() {
	if m.isInLayer {
		m.write("</g>")
		m.isInLayer = false
	}
}

func (m *markup) behaviour(b *Behaviour) {
	m.optional("id", b.Key)
	m.optional("data-spot", b.Spot)
	m.optional("data-click", b.Event)
	m.optional("data-value", b.Value)
	if b.Entrance != "" {
		m.optional("data-style", "--entrance:"+b.Entrance)
	}
}

func (m *markup) geometry(s *Shape) {
	switch s.Kind {
	case "rect":
		m.box(s)
		if s.R > 0 {
			m.length("rx", s.R)
		}
	case "circle":
		m.length("cx", s.X)
		m.length("cy", s.Y)
		m.length("r", s.R)
	case "line":
		m.attribute("points", pointList(s.Points))
	case "path":
		m.attribute("d", s.Text)
	case "text":
		m.typeSetting(s)
	case "image":
		m.box(s)
		m.attribute("preserveAspectRatio", "none")
		m.attribute("image-rendering", "pixelated")
		m.attribute("href", s.address())
	}
}

func (m *markup) box(s *Shape) {
	m.length("x", s.X)
	m.length("y", s.Y)
	m.length("width", max(0, s.W))
	m.length("height", max(0, s.H))
}

// typeSetting puts text on its baseline by hand, as not every program knows dominant-baseline.
func (m *markup) typeSetting(s *Shape) {
	baseline := s.Y + 0.36*s.Size
	if m.isOnPage && s.Key != "" { // A transform can glide, but a text's x and y cannot.
		m.text = appendCoordinate(append(m.text, ` transform="translate(`...), s.X)
		m.text = appendCoordinate(append(m.text, ' '), baseline)
		m.write(`)"`)
	} else {
		m.length("x", s.X)
		m.length("y", baseline)
	}
	m.length("font-size", s.Size)
	m.attribute("text-anchor", s.Anchor)
}

func (m *markup) paints(s *Shape) {
	m.paint("fill", s.Fill)
	if s.Stroke != "" {
		m.paint("stroke", s.Stroke)
		m.length("stroke-width", s.Line)
	}
	if s.Dashed {
		m.length("stroke-dasharray", 2*s.Line)
	}
	if s.Fade > 0 {
		m.attribute("opacity", Coordinate(100-100*s.Fade)+"%")
	}
	if s.Bold {
		m.attribute("font-weight", "bold")
	}
}

func (m *markup) paint(name string, p Paint) {
	if m.isOnPage && p.isThemed() {
		m.write(" ", name, `="var(--`, string(p), `)"`)
	} else {
		m.attribute(name, p.css())
	}
}

func (m *markup) write(texts ...string) {
	for _, text := range texts {
		m.text = append(m.text, text...)
	}
}

// attribute takes a value that this package has made, and that needs no escaping.
func (m *markup) attribute(name, value string) { m.write(" ", name, `="`, value, `"`) }

// optional takes any value, and leaves an empty one out.
func (m *markup) optional(name, value string) {
	if value != "" {
		m.attribute(name, templ.EscapeString(value))
	}
}

func (m *markup) length(name string, value float64) {
	m.write(" ", name, `="`)
	m.text = append(appendCoordinate(m.text, value), '"')
}
