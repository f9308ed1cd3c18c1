//go:build !js

package main

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
)

func TestCBCReadsTheModelAndAgrees(t *testing.T) {
	matrices := []string{worked, "0.1 9\n9 0.2", "12 - 31\n- 20 45\n35 60 -\n9 - 66", "0 5\n0 3", "4 4\n4 4\n4 2"}
	for seed, family := range []string{"paper", "uniform", "radius", "power"} {
		_, matrix, _ := call(fmt.Sprint("generate --rows 14 --cols 7 --family ", family, " --seed ", seed), "")
		matrices = append(matrices, matrix)
	}
	file := filepath.Join(t.TempDir(), "model.lp")
	for _, matrix := range matrices {
		_, model, _ := call("convert - --to lp", matrix)
		if err := os.WriteFile(file, []byte(model), 0o600); err != nil {
			t.Fatal(err)
		}
		output, err := exec.Command("cbc", file, "-solve").Output()
		match := regexp.MustCompile(`Objective value:\s+(\S+)`).FindSubmatch(output)
		if match == nil {
			t.Fatalf("cbc, which ./build.sh test installs: %v\n%s", err, output)
		}
		theirs, _ := strconv.ParseFloat(string(match[1]), 64)
		if ours := callJSON[report](t, "solve - --json", matrix).Weight; !(math.Abs(ours-theirs) <= 1e-6) {
			t.Errorf("%q: %v, but CBC finds %v", matrix, ours, theirs)
		}
	}
}
