package main

import (
	"strings"
	"testing"
)

func TestALinkThatIsCutAnywhereIsCalledIncomplete(t *testing.T) {
	_, fragment, _ := call("convert - --to link", worked)
	fragment = strings.TrimSpace(fragment)
	for _, page := range []string{"", "https://example.org/dsmw/", "dsmw.html"} {
		for end := len("#v"); end < len(fragment); end++ {
			if code, _, errs := call("solve -", page+fragment[:end]+"\n"); code != 1 || !strings.Contains(errs, "incomplete") {
				t.Fatalf("%s%s: exit %d: %s", page, fragment[:end], code, errs)
			}
		}
	}
	if _, out, errs := call("solve -", "#v1-draft\n1 9\n9 2\n"); !strings.Contains(out, "Weight 3,") {
		t.Errorf("a table under a comment gave %s%s", out, errs)
	}
}

func TestANoticeNamesTheFlagThatCuresIt(t *testing.T) {
	for flag, c := range map[string]struct{ input, before, after string }{
		"--zeros-missing": {"1 0 1\n0 1 0\n1 1 0", "Weight 0,", "Weight 2,"},
		"--as-written":    {",A,B\na,12,50\nb,47,20\nTotal,59,70", "Weight 32,", "Weight 59,"},
		"--mirror":        {"- 5 7\n- - 2\n- - 9", "Weight 9,", "Weight 7,"},
	} {
		if _, out, errs := call("solve -", c.input); !strings.Contains(errs, flag) || !strings.Contains(out, c.before) {
			t.Errorf("without %s: %s%s", flag, errs, out)
		}
		if _, out, errs := call("solve - "+flag, c.input); !strings.Contains(out, c.after) {
			t.Errorf("with %s: %s%s", flag, errs, out)
		}
	}
}
