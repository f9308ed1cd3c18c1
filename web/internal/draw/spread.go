package draw

// Spread moves labels along a line, as little as it can, until none overlaps another and all lie from low to
// high. It takes their wanted centres, in rising order, and their lengths, which must fit; it returns their centres.
func Spread(wanted, lengths []float64, low, high float64) []float64 {
	// Labels that touch move as one run, to the mean of where each would have it start.
	type run struct {
		labels         int
		starts, length float64 // the sum of those starts, and its own length
	}
	start := func(r run) float64 { return max(low, min(r.starts/float64(r.labels), high-r.length)) }
	var runs []run
	for i, centre := range wanted {
		r := run{1, centre - lengths[i]/2, lengths[i]}
		for len(runs) > 0 && start(runs[len(runs)-1])+runs[len(runs)-1].length > start(r) {
			before := runs[len(runs)-1]
			r = run{before.labels + r.labels, before.starts + r.starts - float64(r.labels)*before.length, before.length + r.length}
			runs = runs[:len(runs)-1]
		}
		runs = append(runs, r)
	}
	var centres []float64
	for _, r := range runs {
		at := start(r)
		for range r.labels {
			length := lengths[len(centres)]
			centres = append(centres, at+length/2)
			at += length
		}
	}
	return centres
}
