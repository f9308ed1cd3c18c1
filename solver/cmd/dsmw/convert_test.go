package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestALinkThatNoBrowserOpensComesWithANotice(t *testing.T) {
	// The labels make it long: there are only 12,000 entries.
	random := rand.New(rand.NewPCG(1, 1))
	var long strings.Builder
	long.WriteString(",North,South\n")
	for range 6000 {
		long.WriteString("site-")
		for range 40 {
			fmt.Fprintf(&long, "%016x", random.Uint64())
		}
		long.WriteString(",3,4\n")
	}
	for text, wantNotice := range map[string]bool{worked: false, long.String(): true} {
		code, out, errs := call("convert - --to link", text)
		if code != exitAnswer || strings.Contains(errs, "2 MB that browsers open") != wantNotice {
			t.Errorf("a link of %d characters: exit %d, %q", len(out), code, errs)
		}
	}
}
