package sample

import (
	"flag"
	"os"
	"testing"
)

// Main runs a package's tests with a fixed seed and enough cases for properties.
// The flags -rapid.seed and -rapid.checks override both.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}
