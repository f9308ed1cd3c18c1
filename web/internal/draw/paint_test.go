package draw

import (
	"fmt"
	"strings"
	"testing"

	"dsmw/static"
)

func TestTheStylesheetHasThePalette(t *testing.T) {
	tokens, err := static.Files.ReadFile("css/1-tokens.css")
	for i, colour := range Palette {
		if want := fmt.Sprintf("--pick-%d: #%06x;", i+1, colour); !strings.Contains(string(tokens), want) {
			t.Errorf("no %q (%v)", want, err)
		}
	}
}
