package markup_test

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"

	"dsmw/solver/format/internal/markup"
)

var documents = []string{
	`<a id="1 > 0"><b/>tail<c uid="no" id = 'say "hi"'>x &lt; y &#x11F;</c></a>`,
	"<k:a xmlns:k=\"u\"\n\tk:id=\"&amp;lt;\">one<!-- <b> -->two</k:a >",
	`<a><![CDATA[<b>&amp;]]>&amp;<c id="a/"/><d id="b=c" /></a>`,
}

func TestTagsAgreeWithEncodingXML(t *testing.T) {
	t.Parallel()
	for _, document := range documents {
		var got, want string
		decoder := xml.NewDecoder(strings.NewReader(document))
		for token, err := decoder.Token(); !errors.Is(err, io.EOF); token, err = decoder.Token() {
			switch token := token.(type) {
			case nil:
				t.Fatal(err)
			case xml.StartElement:
				want += "{" + token.Name.Local + " "
				for _, attribute := range token.Attr {
					if attribute.Name.Local == "id" {
						want += attribute.Value
					}
				}
				want += "}"
			case xml.EndElement:
				want += "{end of " + token.Name.Local + "}"
			case xml.CharData:
				want += string(token)
			}
		}
		for tag := range markup.Tags(document) {
			if !strings.HasPrefix(tag.Name, "/") {
				got += "{" + tag.Name + " " + tag.Get("id") + "}"
			}
			if tag.Closes() != "" {
				got += "{end of " + tag.Closes() + "}"
			}
			got += markup.Unescape(tag.Text)
		}
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", document, got, want)
		}
	}
}

func TestTheCodeUnitsOfAWorkbookAreDecodedOnce(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"a_x0020_b": "a b", "_xD835__xDED1_": "\U0001D6D1", "_x005F_x0020_": "_x0020_", "a_x000D_\nb": "a\nb", "_x00G0_": "_x00G0_",
	} {
		if got := markup.Unescape(text); got != want || markup.UnescapeHTML(text) != text {
			t.Errorf("%q: got %q, and %q as HTML, want %q", text, got, markup.UnescapeHTML(text), want)
		}
	}
}

func FuzzTagsFollowEachOtherInsideTheText(f *testing.F) {
	for _, seed := range append([]string{`x<a id="`, "<a><![CDATA[", "<>x<"}, documents...) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for tag := range markup.Tags(text) {
			if tag.Start < end || end > 0 && tag.Start > end || tag.End <= tag.Start || tag.End > len(text) {
				t.Fatalf("%+v follows the offset %d", tag, end)
			}
			source := text[tag.Start:tag.End]
			if source[0] != '<' || !strings.HasSuffix(source, tag.Text) || tag.Get("id") != "" && !strings.Contains(source, "id") {
				t.Fatalf("%+v is not %q", tag, source)
			}
			end = tag.End
		}
	})
}
