package cutangle

// minCoordinate keeps a coordinate that creeps toward 0 from overflowing its row of l.
const minCoordinate = 1e-12

// dropToFace cures the textbook loop's stall. A row made inside the simplex says
// nothing about its faces, so the points would creep toward a face for ever. Instead
// y's smallest coordinate is set to 0, for as long as two others remain and 1/Σy
// stays under target. Any value from target up then gives a row that cuts y off.
func dropToFace(y []float64, target float64) {
	for left := len(y); left > 2; left-- {
		smallest := smallestPositive(y)
		if 1/(sum(y)-y[smallest]) >= target {
			return
		}
		y[smallest] = 0
	}
}

// smallestPositive returns the index of y's smallest positive coordinate, the first in a tie.
func smallestPositive(y []float64) int {
	smallest := -1
	for i, value := range y {
		if value > 0 && (smallest < 0 || value < y[smallest]) {
			smallest = i
		}
	}
	return smallest
}

// clearOfFaces returns y's point of the simplex, with each coordinate 0 or clear of 0.
func clearOfFaces(y []float64) []float64 {
	least := minCoordinate * sum(y)
	for i, value := range y {
		if value > 0 && value < least {
			y[i] = least
		}
	}
	return onSimplex(y)
}
