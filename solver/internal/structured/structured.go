// Package structured draws matrices with a structure that a general solver can exploit:
// parts, copies, graphs, intervals, maps and ties. Tests and the benchmark use them.
package structured

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"dsmw/solver"
)

// A Family draws matrices of one kind.
type Family struct {
	Name string
	// Sizes are those of the benchmark, from one that every solver finds easy to one that some find hard.
	Sizes []int
	draw  func(random *rand.Rand, size int) *solver.Matrix
}

// Matrix is the same for the same size and seed. A size counts the family's own unit:
// its parts, vertices or points, or the side of its grid.
func (f Family) Matrix(size int, seed uint64) *solver.Matrix {
	return f.draw(rand.New(rand.NewPCG(seed, uint64(size))), size)
}

// Families lists them all.
var Families = []Family{
	{"triangles", []int{20, 500}, triangles},
	{"blocks", []int{20, 200}, blocks},
	{"steiner blocks", []int{6, 30}, steinerBlocks},
	{"chain", []int{30, 500}, chain},
	{"hub", []int{24, 300}, hub},
	{"copies", []int{5, 60}, copies},

	{"grid domination", []int{9, 13}, onGraph(grid, domination, unit)},
	{"weighted grid domination", []int{20, 40}, onGraph(grid, domination, weighted)},
	{"disc domination", []int{1000, 3000}, onGraph(discs(5), domination, unit)},
	{"dense disc domination", []int{500, 1500}, onGraph(discs(12), domination, unit)},
	{"random domination", []int{120, 250}, onGraph(randomGraph(4), domination, unit)},
	{"scale-free domination", []int{1000, 5000}, onGraph(scaleFree(2), domination, unit)},
	{"tree domination", []int{1000, 10000}, onGraph(scaleFree(1), domination, weighted)},
	{"random vertex cover", []int{150, 300}, onGraph(randomGraph(4), vertexCover, unit)},
	{"dense vertex cover", []int{60, 100}, onGraph(randomGraph(15), vertexCover, unit)},
	{"weighted vertex cover", []int{200, 500}, onGraph(randomGraph(5), vertexCover, weighted)},
	{"disc vertex cover", []int{300, 1000}, onGraph(discs(7), vertexCover, weighted)},
	{"scale-free vertex cover", []int{300, 1000}, onGraph(scaleFree(3), vertexCover, unit)},
	{"grid vertex cover", []int{20, 60}, onGraph(grid, vertexCover, weighted)},
	{"edge cover", []int{301, 2001}, onGraph(discs(8), edgeCover, weighted)},

	{"line", []int{300, 2000}, line},
	{"intervals", []int{500, 3000}, intervals},
	{"arcs", []int{300, 1500}, arcs},

	{"towns", []int{300, 600}, onMap(scattered, nearTowns)},
	{"valleys", []int{400, 1200}, onMap(valleys, nearTowns)},
	{"open map", []int{300, 500}, onMap(scattered, anyTown)},
	{"clustered map", []int{150, 400}, onMap(clustered, anyTown)},
	{"nested map", []int{128, 512}, onMap(nested, anyTown)},
	{"lattice map", []int{100, 256}, onMap(lattice, nearTowns)},

	{"ties", []int{60, 150}, ties},
	{"sparse ties", []int{150, 400}, sparseTies},
	{"sparse", []int{300, 1000}, sparse},
}

// Named returns one of the [Families], and panics if there is none of that name.
func Named(name string) Family {
	return Families[slices.IndexFunc(Families, func(f Family) bool { return f.Name == name })]
}

// A sketch is a matrix in the making, as the cells of each row in any order.
type sketch [][]solver.Cell

// matrix keeps the least of two cells in one place, and drops the rows that have none.
func (s sketch) matrix() *solver.Matrix {
	cols := 0
	s = slices.DeleteFunc(s, func(row []solver.Cell) bool { return len(row) == 0 })
	for i, row := range s {
		slices.SortFunc(row, func(a, b solver.Cell) int { return cmp.Or(a.Col-b.Col, cmp.Compare(a.Value, b.Value)) })
		s[i] = slices.CompactFunc(row, func(a, b solver.Cell) bool { return a.Col == b.Col })
		cols = max(cols, s[i][len(s[i])-1].Col+1)
	}
	m, err := solver.NewSparse(cols, s)
	if err != nil {
		panic(err)
	}
	return m
}

// alike returns a row with one value in some columns.
func alike(value float64, cols ...int) (row []solver.Cell) {
	for _, col := range cols {
		row = append(row, solver.Cell{Col: col, Value: value})
	}
	return row
}

// upTo draws a whole number from 1 to most.
func upTo(random *rand.Rand, most int) float64 { return float64(1 + random.IntN(most)) }
