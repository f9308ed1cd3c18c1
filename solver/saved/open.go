package saved

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
)

// Open reads a saved file, or a link in a file, and makes its matrix if it has one. It returns no file and
// no error for any other data, which is for [format.Parse]. The reading is that of a saved file's entries,
// or of a plain link's text.
// An exponent or an opening cost among the options overrules that of the points.
func Open(data []byte, options format.Options) (f *File, reading *format.Reading, err error) {
	text := textOf(data)
	if plain, isPlain := link.ParsePlain(text); isPlain {
		return openPlain(plain, options)
	}
	return open(data, text, options)
}

// openPlain reads the text of a plain link, whose settings go before any that the text has.
func openPlain(plain link.Plain, options format.Options) (*File, *format.Reading, error) {
	f, reading, err := open(plain.Text, textOf(plain.Text), options)
	if f == nil && err == nil {
		if reading, err = format.Parse(plain.Text, options); err == nil {
			f = &File{Link: link.Link{Matrix: reading.Matrix, Points: reading.Points}}
		}
	}
	if err != nil {
		return nil, nil, err
	}
	settings := map[string]string{}
	maps.Copy(settings, f.Link.Settings)
	maps.Copy(settings, plain.Settings)
	f.Link.Settings, f.Link.Limits = settings, cmp.Or(plain.Limits, f.Link.Limits)
	return f, reading, nil
}

func open(data []byte, text string, options format.Options) (*File, *format.Reading, error) {
	if l, isLink, err := link.Find(text); isLink {
		if p := l.Problem(); err == nil && p.Source != (problem.Source{}) {
			p.Source, err = overruled(p.Source, options).Made()
			l = l.With(p)
		}
		return &File{Link: l}, nil, err
	}
	s, err := stateIn(text)
	if s == nil {
		return nil, nil, err
	}
	return s.open(data, options)
}

// textOf spares decoding most large inputs, as their start shows that they are neither JSON nor a link.
func textOf(data []byte) string {
	const headSize = 1 << 16
	var content io.Reader = bytes.NewReader(data)
	if unpacked, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
		content = io.LimitReader(unpacked, format.MaxBytes)
	}
	head, _ := io.ReadAll(io.LimitReader(content, headSize)) // The reader of matrices reports damage.
	if !bytes.ContainsAny(head, "{#") {
		return ""
	}
	rest, _ := io.ReadAll(content)
	text, _ := format.Decode(append(head, rest...), "")
	return text
}

// stateIn returns nil if a text has none.
func stateIn(text string) (*state, error) {
	for isKey := false; !isKey; {
		var found bool
		if _, text, found = strings.Cut(text, `"dsmwState"`); !found {
			return nil, nil
		}
		text, isKey = strings.CutPrefix(strings.TrimSpace(text), ":")
	}
	// The version is read by itself, as a later one may give any other field another form.
	var head struct{ Version int }
	if _ = json.NewDecoder(strings.NewReader(text)).Decode(&head); head.Version > describedVersion {
		return nil, message.New("this file was saved by a newer release of dsmw")
	}
	var s state
	err := json.NewDecoder(strings.NewReader(text)).Decode(&s)
	if misfit, is := errors.AsType[*json.UnmarshalTypeError](err); is && misfit.Field != "" {
		return nil, message.New(`the field "dsmwState" is damaged at "{1}"`, misfit.Field[strings.LastIndex(misfit.Field, ".")+1:])
	} else if err != nil {
		return nil, message.New(`the field "dsmwState" is damaged`)
	}
	return &s, nil
}

func (s *state) open(data []byte, options format.Options) (*File, *format.Reading, error) {
	ofEntries := options
	if s.Points != nil {
		ofEntries.Exponent, ofEntries.OpeningCost = 0, nil
	}
	reading, err := format.Parse(data, ofEntries)
	if err != nil {
		return nil, nil, err
	}
	if isReshaped := options.Transpose || options.Rows+options.Columns != ""; isReshaped && s.Wishes != nil {
		return nil, reading, message.New("the file's wishes name its own rows and columns, so it cannot be transposed or cut")
	}
	source, err := overruled(s.sourceOf(reading), options).Made()
	if err != nil {
		return nil, reading, err
	}
	l := link.To(s.on(source))
	l.Picks = fromZero(s.Picks)
	maps.Copy(l.Settings, s.Settings)
	if s.Stopped {
		l.Settings[stoppedKey] = "1"
	}
	l.Slides, err = s.slides(source)
	return &File{Link: l, Typed: s.Typed}, reading, err
}

// sourceOf keeps the recipe or the points only if they give the entries, which someone may have edited.
func (s *state) sourceOf(reading *format.Reading) problem.Source {
	m := reading.Matrix
	source := problem.Source{Matrix: m}
	if r := s.Recipe; r != nil && r.Rows == m.Rows() && r.Cols == m.Cols() && !m.HasDemands() && gives(problem.Source{Recipe: r}, m) {
		source.Recipe = r
	}
	if s.Points != nil && gives(problem.Source{Points: s.Points}, m) {
		source = problem.Source{Points: s.Points} // They have the demands too.
	} else if s.Points != nil {
		reading.Notices = append(reading.Notices, message.New("the file's points do not give its entries, and were left out"))
	}
	return source
}

func gives(s problem.Source, m *solver.Matrix) bool {
	made, err := s.Made()
	return err == nil && proof.Fingerprint(made.Matrix) == proof.Fingerprint(m)
}

func overruled(s problem.Source, options format.Options) problem.Source {
	if s.Points == nil || options.Exponent == 0 && options.OpeningCost == nil {
		return s
	}
	places := *s.Points
	places.Exponent = cmp.Or(options.Exponent, places.Exponent)
	places.OpeningCost = *cmp.Or(options.OpeningCost, &places.OpeningCost)
	return problem.Source{Points: &places}
}
