package coordinate_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver/format/internal/coordinate"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

func isNear(got, want float64) bool { return math.Abs(got-want) < 1e-8 }

func TestAHemisphereGivesTheSign(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		text string
		want float64
		axis draft.Part
	}{
		{"−12,25", -12.25, ""}, {"-0°30′", -0.5, ""}, {"12:15:36", 12.26, ""}, {"１２．５", 12.5, ""},
		{"S 12.25", -12.25, draft.Latitude}, {"-12.25 S", -12.25, draft.Latitude}, {"12º 7.5' north", 12.125, draft.Latitude},
		{"120-45-00W", -120.75, draft.Longitude}, {"7,5° Ost", 7.5, draft.Longitude}, {"7.5 ouest", -7.5, draft.Longitude},
	} {
		if got, axis := coordinate.Degrees(c.text); !isNear(got, c.want) || axis != c.axis {
			t.Errorf("%q: got %v %s, want %v %s", c.text, got, axis, c.want, c.axis)
		}
	}
}

func TestWhatIsNoAngleOrContradictsItselfHasNoValue(t *testing.T) {
	t.Parallel()
	for _, text := range []string{"", "N", "12 km", "7.5 O", "-12 N", "N 12 S", "12°60′", "12°5′60″", "12.5°30′", "1:2:3:4", "1.2.3"} {
		if got, _ := coordinate.Degrees(text); !math.IsNaN(got) {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestTheSignOfAHeadingYieldsToTheHemisphereOfACell(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		text  string
		axis  draft.Part
		want  float64
		cause string
	}{
		{"8,5", draft.Longitude, -8.5, ""}, {"8,5 E", draft.Longitude, 8.5, ""}, {"90", draft.Latitude, -90, ""}, {"-1.200,5", draft.X, -1200.5, ""},
		{"90,5", draft.Latitude, 0, "not from -90 to 90"}, {"8 N", draft.Longitude, 0, "other coordinate"}, {"8 N", draft.Y, 0, "not a number"},
	} {
		got, cause := coordinate.Parse(c.text, c.axis, number.Comma, -1)
		if !strings.Contains(cause.Error(), c.cause) || c.cause == "" && (got != c.want || cause.Template != "") {
			t.Errorf("%q as %s: got %v, %q", c.text, c.axis, got, cause)
		}
	}
}

func TestAPairHasAnOrderOnlyIfItSaysSo(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]coordinate.Pair{
		"8,5; -4,25":                     {First: 8.5, Second: -4.25},
		"8,5, -4,25":                     {First: 8.5, Second: -4.25},
		"8,5 -4,25":                      {First: 8.5, Second: -4.25},
		"(8.5/4.25)":                     {First: 8.5, Second: 4.25},
		"[8.5, 4.25, 300]":               {First: 8.5, Second: 4.25, IsList: true},
		"S 8°30′ E 4°15′":                {First: -8.5, Second: 4.25, Order: draft.LatLon},
		"8.5W 4.25N":                     {First: -8.5, Second: 4.25, Order: draft.LonLat},
		"SRID=3857;Point Z (850 -425 3)": {First: 850, Second: -425, Order: draft.LonLat, IsWKT: true, SRID: "3857"},
	} {
		if got, ok := coordinate.ParsePair(text); !ok || got != want {
			t.Errorf("%q: got %+v, %v, want %+v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "8.5", "8°30′ 15″", "8N 4S", "1, 2, 3", "MULTIPOINT (1 2, 3 4)", "LINESTRING (1 2)"} {
		if got, ok := coordinate.ParsePair(text); ok {
			t.Errorf("%q is taken for %+v", text, got)
		}
	}
}

func TestWebMercatorIsUndone(t *testing.T) {
	t.Parallel()
	const radius, radians = 6378137, math.Pi / 180
	for _, want := range [][2]float64{{0, 0}, {180, 85}, {-70.5, -33.25}} {
		x, y := radius*want[0]*radians, radius*math.Log(math.Tan((45+want[1]/2)*radians))
		if longitude, latitude := coordinate.FromMercator(x, y); longitude != want[0] || latitude != want[1] {
			t.Errorf("got %v, %v, want %v", longitude, latitude, want)
		}
	}
}

func TestOnlyFineNumbersWithinRangeLookLikeDegrees(t *testing.T) {
	t.Parallel()
	latitudes := []float64{48.137, 48.371, 49.013}
	for _, c := range []struct {
		others []float64
		want   coordinate.Likeness
	}{
		{[]float64{11.575, 10.898, 12.101}, coordinate.Strong}, {[]float64{-122.33, -80.19, -95.37}, coordinate.Strong},
		{[]float64{48.512, 47.903, 49.228}, coordinate.Slight}, {[]float64{11, 10, 12}, coordinate.Unlike},
		{[]float64{411.575, 410.898, 412.101}, coordinate.Unlike},
	} {
		if got, swapped := coordinate.LikenessOf(latitudes, c.others), coordinate.LikenessOf(c.others, latitudes); got != c.want || swapped != c.want {
			t.Errorf("%v: got %v and %v, want %v", c.others, got, swapped, c.want)
		}
	}
}

func FuzzAFormattedAngleReadsBack(f *testing.F) {
	f.Add(int32(-1), int32(647_999_999))
	f.Fuzz(func(t *testing.T, north, east int32) {
		const perDegree = 3_600_000 // The arguments are thousandths of a second.
		write := func(angle int32, hemispheres string) string {
			size, side := max(int64(angle), -int64(angle)), uint32(angle)>>31
			return fmt.Sprintf("%d°%02d′%02d.%03d″%c", size/perDegree, size/60_000%60, size/1000%60, size%1000, hemispheres[side])
		}
		latitude, longitude := float64(north)/perDegree, float64(east)/perDegree
		for _, halves := range [][2]string{{write(north, "NS"), write(east, "EW")}, {fmt.Sprintf("%.9f", latitude), fmt.Sprintf("%.9f", longitude)}} {
			if got, _ := coordinate.Degrees(halves[0]); !isNear(got, latitude) {
				t.Errorf("%q: got %v, want %v", halves[0], got, latitude)
			}
			for _, separator := range []string{" ", ",", ", ", "; ", " / "} {
				text := halves[0] + separator + halves[1]
				if got, ok := coordinate.ParsePair(text); !ok || !isNear(got.First, latitude) || !isNear(got.Second, longitude) {
					t.Errorf("%q: got %+v, %v", text, got, ok)
				}
			}
		}
	})
}

func FuzzAnyTextGivesFiniteDegreesOrNone(f *testing.F) {
	for _, seed := range []string{"-3.7", "1e2", "3°42′13″W", "N 1 E 2", "[1, 2, 3]", "SRID=1;POINT(1 2)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, _ := coordinate.Degrees(text)
		want, err := strconv.ParseFloat(text, 64)
		isDecimal := err == nil && strings.Trim(text, "-.0123456789") == "" && math.Abs(want) <= 360
		if math.IsInf(got, 0) || got == 0 && math.Signbit(got) || isDecimal && got != want {
			t.Errorf("%q is %v degrees", text, got)
		}
		if pair, ok := coordinate.ParsePair(text); ok && !(math.Abs(pair.First+pair.Second) <= math.MaxFloat64) {
			t.Errorf("%q is the pair %+v", text, pair)
		}
	})
}
