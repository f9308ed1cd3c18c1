//go:build browser

package e2e

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver/format"
)

func TestTheFilesOfAStoppedSearchGiveThePagesBound(t *testing.T) {
	t.Parallel()
	p := open(t, site)
	p.startLongSearch()
	p.press("Stop")
	p.expect("#verdict", "stopped")
	shown, err := strconv.ParseFloat(p.text("#bound"), 64)
	p.check(err)
	claim := regexp.MustCompile(`(?i)not proved optimal: .*?the optimum is at least (\d+)`)
	for _, button := range []string{"SVG", "Answer as CSV"} {
		file := p.export(button)
		if found := claim.FindSubmatch(file); found == nil || string(found[1]) != strconv.Itoa(int(shown)) {
			t.Errorf("%s says %q, and the page's bound is %v", button, found, shown)
		}
		if strings.HasSuffix(button, "CSV") {
			if m, err := format.Read(bytes.NewReader(file)); err != nil || m.Rows() != 3000 || m.Cols() != 300 {
				t.Errorf("the file does not read back (error %v)", err)
			}
		}
	}
}
