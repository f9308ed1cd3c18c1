//go:build !js

package main

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func TestCBCReadsTheModelAndAgrees(t *testing.T) {
	matrices := []string{worked, "0.1 9\n9 0.2", "12 - 31\n- 20 45\n35 60 -\n9 - 66", "0 5\n0 3", "4 4\n4 4\n4 2"}
	for seed, family := range []string{"paper", "uniform", "radius", "power"} {
		_, matrix, _ := call(fmt.Sprint("generate --rows 14 --cols 7 --family ", family, " --seed ", seed), "")
		matrices = append(matrices, matrix)
	}
	for _, matrix := range matrices {
		expectCBCToAgree(t, matrix, "")
	}
}

func TestCBCAgreesUnderLimits(t *testing.T) {
	towns, _ := os.ReadFile(region)
	inputs := map[string]string{string(towns): "90"}
	for seed, family := range []string{"uniform", "radius", "power", "clustered"} {
		_, matrix, _ := call(fmt.Sprint("generate --rows 24 --cols 9 --min 0 --max 60 --family ", family, " --seed ", seed), "")
		inputs[matrix] = "14"
	}
	for input, reach := range inputs {
		for _, flags := range []string{"--max-picks 2", "--cover 85%", "--reach " + reach, "--max-picks 3 --cover 60% --reach " + reach, "--cover 70% --pin 3,2 --pin 3,4 --forbid 1"} {
			expectCBCToAgree(t, input, flags)
		}
	}
}

func expectCBCToAgree(t *testing.T, input, flags string) {
	t.Helper()
	file := filepath.Join(t.TempDir(), "model.lp")
	_, model, _ := call("convert - --to lp "+flags, input)
	if err := os.WriteFile(file, []byte(model), 0o600); err != nil {
		t.Fatal(err)
	}
	output, err := exec.Command("cbc", file, "-solve").Output()
	match := regexp.MustCompile(`Objective value:\s+(\S+)`).FindSubmatch(output)
	if _, _, errs := call("solve - "+flags, input); match == nil && bytes.Contains(output, []byte("infeasible")) && strings.Contains(errs, "no cover keeps") {
		return
	}
	if match == nil {
		t.Fatalf("cbc, which ./build.sh test installs: %v\n%s", err, output)
	}
	theirs, _ := strconv.ParseFloat(string(match[1]), 64)
	if ours := callJSON[report](t, "solve - --json "+flags, input).Weight; !(math.Abs(ours-theirs) <= 1e-6) {
		t.Errorf("%q %s: %v, but CBC finds %v", input, flags, ours, theirs)
	}
}
