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
		_, err := w.Write(m.text)
		return err
	})
}

type markup struct {
	text     []byte
	isOnPage bool // The shapes then follow the theme, and have their behaviour.
}

var elements = map[string]string{"rect": "rect", "circle": "circle", "line": "polyline", "path": "path", "text": "text", "image": "image"}

func (m *markup) shape(s *Shape) {
	isTarget := s.Kind != "image" && s.Fill == "" && s.Stroke == ""
	if isTarget && !m.isOnPage || s.Kind == "path" && s.Text == "" {
		return
	}
	element := elements[s.Kind]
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
		m.attribute("transform", "translate("+Coordinate(s.X)+" "+Coordinate(baseline)+")")
	} else {
		m.length("x", s.X)
		m.length("y", baseline)
	}
	m.length("font-size", s.Size)
	m.attribute("text-anchor", s.Anchor)
}

func (m *markup) paints(s *Shape) {
	m.attribute("fill", s.Fill.css(m.isOnPage))
	if s.Stroke != "" {
		m.attribute("stroke", s.Stroke.css(m.isOnPage))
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
