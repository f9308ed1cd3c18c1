package link_test

import (
	"bytes"
	"maps"
	"net/url"
	"testing"

	"dsmw/solver/link"
)

// These are frozen: every release must read them so.
func TestAPlainLinkOpensAsEachUsualEncoderWritesIt(t *testing.T) {
	paper := map[string]string{"m": "paper"}
	for _, c := range []struct {
		address, text string
		settings      map[string]string
	}{
		{"#text=9%2C5%0A7%2C8&m=paper", "9,5\n7,8", paper},
		{"https://example.org/dsmw/?embed#text=9%205%0a7%208\n", "9 5\n7 8", nil},
		{"#text=9+5%0A7+1e%2B3", "9 5\n7 1e+3", nil},                 // urlencode, URLSearchParams
		{"#text=A+B,C%0A1e+05,2", "A+B,C\n1e+05,2", nil},             // encodeURI
		{"#text=1e+05%092", "1e+05\t2", nil},                         // the same, with tabs
		{"#text=A+B%20C", "A+B C", nil},                              // the same, with spaces
		{"#text=R&D,5%,#2%&m=paper", "R&D,5%,#2%", paper},            // written by hand
		{"#text=%C3%87orum%26m%3Dwhy&m=paper", "Çorum&m=why", paper}, // A setting in the text stays text.
		{"#text=%C7orum", "\xc7orum", nil},                           // R on an older Windows
		{"#text=1&t=0%2C0+1%2C1&s=2", "1", map[string]string{"t": "0,0 1,1", "s": "2"}},
		{"#text=", "", nil},
	} {
		plain, isPlain := link.ParsePlain(c.address)
		if !isPlain || string(plain.Text) != c.text || !maps.Equal(plain.Settings, c.settings) {
			t.Errorf("%s: %v, %q, %v", c.address, isPlain, plain.Text, plain.Settings)
		}
	}
}

func TestATableThatHoldsTheMarkIsNoPlainLink(t *testing.T) {
	for _, text := range []string{"#text=costs\n1 2\n3 4", "see #text=1", `{"rowLabels":["#text=a"],"entries":[[1]]}`, "1,2\n#text=3", "#v1-AAIC#text=1"} {
		if _, isPlain := link.ParsePlain(text); isPlain {
			t.Errorf("%q was taken for one", text)
		}
	}
}

func FuzzParsePlain(f *testing.F) {
	f.Add([]byte("name,x\nÇorum & co,1e+3 5%\n"))
	f.Add([]byte("#text=%&a=%4"))
	f.Fuzz(func(t *testing.T, data []byte) {
		link.ParsePlain(string(data))
		escaped := bytes.ReplaceAll([]byte(url.QueryEscape(string(data))), []byte("+"), []byte("%20"))
		plain, isPlain := link.ParsePlain("#text=" + string(escaped) + "&m=why")
		if !isPlain || !bytes.Equal(plain.Text, data) || len(plain.Settings) != 1 {
			t.Errorf("%q came back as %q, with %v", data, plain.Text, plain.Settings)
		}
	})
}
