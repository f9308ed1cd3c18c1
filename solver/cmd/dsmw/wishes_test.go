package main

import (
	"path/filepath"
	"strings"
	"testing"
)

const (
	depots = ",North,South,\"A,B\"\nMill,12,50,-\nQuay,47,2,30\n"
	masts  = "name,x,y,role\nM,0,0,site\nN,10,0,site\nF,3,4,client\nG,10,1,client\n"
)

func TestWishesAndPointsHaveTheirAnswersAndMessages(t *testing.T) {
	for _, c := range []struct {
		args, stdin string
		code        int
		want        string
	}{
		{"solve - --forbid 3", worked, 0, "Weight 33, proved optimal, with column C forbidden"},
		{"solve - --forbid c --forbid 1", worked, 0, "with column C forbidden, and column A forbidden"},
		{"solve - --pin Mill,South", depots, 0, "Weight 50, proved optimal, with column South pinned at row Mill"},
		{"solve - --pin Quay,A,B --pin 2,2", depots, 0, "Weight 44,"},
		{"solve - --forbid South --method paper", depots, 0, "Weight 42,"},
		{"solve - --forbid North --forbid South", depots, 1, "nothing can cover row 1 (Mill)"},
		{"solve - --forbid West", depots, 1, `no column "West"`},
		{"solve - --pin 9,1", depots, 1, `no row "9"`},
		{"solve - --pin 1", depots, 2, "--pin needs a row and a column"},
		{"solve - --forbid South --json", depots, 0, `"wishes":{"forbid":[2]}`},
		{"solve - --forbid South --csv", depots, 0, "Weight,,42,proved optimal,with column South forbidden"},
		{"convert - --forbid South --to latex", depots, 0, "with column South forbidden"},
		{"solve -", masts, 0, "Weight 26, proved optimal"},
		{"solve -", masts, 0, "the distance to the power 2"},
		{"solve - --exponent 1 --opening-cost 10", masts, 0, "Weight 18.06226,"},
		{"solve - --geojson", masts, 0, `"Polygon"`},
		{"solve - --geojson", worked, 1, "needs a list of points"},
		{"solve - --exponent 0", masts, 2, "--exponent"},
		{"solve - --opening-cost=-1", masts, 2, "--opening-cost"},
		{"solve -", "n,x,y\na,1,2\nb,3,4\nc,9,1", 0, "see --from points"},
		{"solve -", "A,43.65,-79.38\nB,43.71,-79.41", 1, "give --latitude 2 --longitude 3, or --latitude 3 --longitude 2, or --x 2 --y 3"},
		{"solve - --latitude 2 --longitude 3 --exponent 1 --opening-cost 100", "A,0,-1\nB,0,-1.5", 0, "Weight 155.5975,"},
		{"solve - --separator semicolon --lon-lat at --cost rent --exponent 1", "n;at;rent\nA;-1 0;100\nB;-1.5 0;200", 0, "Weight 155.5975,"},
		{"solve -", "Job,P1,P2,P3,Priority\na,12,50,31,3\nb,47,20,45,1\nc,35,60,8,2", 0, "see --skip-columns 5"},
		{"solve - --skip-columns Priority --skip-rows 3-4", "Job,P1,P2,Priority\na,12,50,3\nb,47,20,1\nc,35,60,2", 0, "Weight 12,"},
		{"solve - --skip-columns Rank", depots, 1, `no row or column "Rank"`},
		{"solve - --from points", "n,x,y\na,1,2\nb,3,4", 0, "see --opening-cost"},
	} {
		if code, out, errs := call(c.args, c.stdin); code != c.code || !strings.Contains(out+errs, c.want) {
			t.Errorf("%s: exit %d, want %d and %q:\n%s%s", c.args, code, c.code, c.want, out, errs)
		}
	}
}

func TestALinkAndASavedFileKeepTheirPointsAndWishes(t *testing.T) {
	_, fragment, _ := call("convert - --to link --forbid M --exponent 1", masts)
	const file = `{"dsmwState": {"version":3,"settings":{},"wishes":{"forbid":[1]},"points":{"exponent":1,"openingCost":0,"points":[
		{"name":"M","x":0,"y":0,"role":"site"},{"name":"N","x":10,"y":0,"role":"site"},{"name":"F","x":3,"y":4,"role":"client"}]}},
		"version":1,"entries":[[5,8.06226]]}`
	for _, stored := range []string{fragment, file} {
		for flags, want := range map[string]float64{"": 8.06226, "--exponent 2": 65} {
			if got := callJSON[report](t, "solve - --json "+flags, stored); got.Weight != want || got.Wishes == nil {
				t.Errorf("%s %s: %+v", stored, flags, got)
			}
		}
	}
}

func TestAProofSaysWhichWishesItAssumes(t *testing.T) {
	name := filepath.Join(t.TempDir(), "proof.json")
	call("solve - --forbid 3 --pin 1,1 --proof "+name, worked)
	for flags, want := range map[string]string{
		"":                     "The proof holds: with column C forbidden, and column A pinned at row 1, the optimum is 33.",
		"--pin 1,A --forbid C": "The proof holds",
		"--forbid 3":           "assumes other wishes",
	} {
		if _, out, errs := call("check - "+name+" "+flags, worked); !strings.Contains(out+errs, want) {
			t.Errorf("%q: %s%s", flags, out, errs)
		}
	}
}

func TestASavedFileThatThePageRefusesIsRefused(t *testing.T) {
	for state, want := range map[string]string{`{"version":3,"wishes":{"forbid":"A"}}`: "damaged", `{"version":5}`: "newer release"} {
		if code, out, errs := call("solve -", `{"dsmwState": `+state+`, "version":1,"entries":[[5,8]]}`); code != exitBadInput || !strings.Contains(errs, want) {
			t.Errorf("%s: exit %d: %s%s", state, code, out, errs)
		}
	}
}
