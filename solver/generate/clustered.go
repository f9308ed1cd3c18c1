package generate

const (
	rowsPerCluster = 3 // until there are mostClusters
	mostClusters   = 8
	colsPerCluster = 2 // at most, as more make a large matrix slow to solve
)

// clusteredRows draws rows with entries in 0..top. The rows and the columns are
// dealt into clusters, and a row is cheap in the columns of its own.
//
// One cheap pick for each cluster weighs at most three quarters of top, so it
// seldom pays to cover every row with one pick, as it does in the other families.
func clusteredRows(r *random, rows, cols, top int) [][]float64 {
	wanted := max(2, (rows+rowsPerCluster-1)/rowsPerCluster)
	clusters := min(wanted, mostClusters, cols)
	cheap := (top - top/4) / clusters
	drawn := make([][]float64, rows)
	for row := range drawn {
		drawn[row] = make([]float64, cols)
		for col := range cols {
			if col < colsPerCluster*clusters && col%clusters == row%clusters {
				drawn[row][col] = float64(r.below(cheap + 1))
			} else {
				drawn[row][col] = float64(cheap/2 + r.below(top-cheap/2+1))
			}
		}
	}
	shuffle(r, drawn)
	return drawn
}
