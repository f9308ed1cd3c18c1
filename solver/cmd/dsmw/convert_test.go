package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// longTable has long labels, and so a link of about 500 characters a row.
func longTable(rows int) string {
	random := rand.New(rand.NewPCG(1, 1))
	var long strings.Builder
	long.WriteString(",North,South\n")
	for range rows {
		long.WriteString("site-")
		for range 40 {
			fmt.Fprintf(&long, "%016x", random.Uint64())
		}
		long.WriteString(",3,4\n")
	}
	return long.String()
}

func TestALinkThatABrowserWouldNotOpenComesWithANotice(t *testing.T) {
	for rows, want := range map[int]string{2000: "", 3000: "Firefox opens none past 1048576", 6000: "2 MB that browsers open"} {
		code, out, errs := call("convert - --to link", longTable(rows))
		if code != exitAnswer || !strings.Contains(errs, want) || strings.Contains(errs, "the link has") != (want != "") {
			t.Errorf("a link of %d characters: exit %d, %q", len(out), code, errs)
		}
	}
}
