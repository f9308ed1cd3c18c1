package structured

import (
	"math"
	"math/rand/v2"

	"dsmw/solver"
)

type graph struct {
	vertices int
	edges    [][2]int
}

type (
	graphKind func(random *rand.Rand, size int) graph
	// A question states a problem on a graph as rows. It draws the cost of each column.
	question func(g graph, cost func() float64) sketch
)

// The most that a column of a graph's matrix costs.
const (
	unit     = 1
	weighted = 100
)

func onGraph(kind graphKind, ask question, mostCost int) func(*rand.Rand, int) *solver.Matrix {
	return func(random *rand.Rand, size int) *solver.Matrix {
		return ask(kind(random, size), func() float64 { return upTo(random, mostCost) }).matrix()
	}
}

// grid has up to two more columns than rows, so that its seeds differ.
func grid(random *rand.Rand, side int) graph {
	width := side + random.IntN(3)
	g := graph{vertices: side * width}
	for v := range g.vertices {
		if v%width > 0 {
			g.edges = append(g.edges, [2]int{v - 1, v})
		}
		if v >= width {
			g.edges = append(g.edges, [2]int{v - width, v})
		}
	}
	return g
}

// discs joins the points that are near, so that each has about so many neighbours.
func discs(degree float64) graphKind {
	return func(random *rand.Rand, size int) graph {
		points := scattered(random, size)
		g := graph{vertices: size}
		for a := range points {
			for b := range a {
				if math.Pi*points[a].squaredDistance(points[b]) <= degree*spacing*spacing {
					g.edges = append(g.edges, [2]int{a, b})
				}
			}
		}
		return g
	}
}

func randomGraph(degree int) graphKind {
	return func(random *rand.Rand, size int) graph {
		g := graph{vertices: size}
		for range size * degree / 2 {
			if a, b := random.IntN(size), random.IntN(size); a != b {
				g.edges = append(g.edges, [2]int{a, b})
			}
		}
		return g
	}
}

// scaleFree links each new vertex to some older ones, drawn by their degrees. One link gives a tree.
func scaleFree(links int) graphKind {
	return func(random *rand.Rand, size int) graph {
		g := graph{vertices: max(size, 2), edges: [][2]int{{0, 1}}}
		for v := 2; v < size; v++ {
			older := len(g.edges)
			for range links {
				g.edges = append(g.edges, [2]int{g.edges[random.IntN(older)][random.IntN(2)], v})
			}
		}
		return g
	}
}

func (g graph) vertexCells(cost func() float64) []solver.Cell {
	cells := make([]solver.Cell, g.vertices)
	for v := range cells {
		cells[v] = solver.Cell{Col: v, Value: cost()}
	}
	return cells
}

// domination asks that each vertex be picked, or have a neighbour that is.
func domination(g graph, cost func() float64) sketch {
	cells := g.vertexCells(cost)
	s := make(sketch, g.vertices)
	for v := range s {
		s[v] = append(s[v], cells[v])
	}
	for _, e := range g.edges {
		s[e[0]] = append(s[e[0]], cells[e[1]])
		s[e[1]] = append(s[e[1]], cells[e[0]])
	}
	return s
}

// vertexCover asks that an end of each edge be picked.
func vertexCover(g graph, cost func() float64) (s sketch) {
	cells := g.vertexCells(cost)
	for _, e := range g.edges {
		s = append(s, []solver.Cell{cells[e[0]], cells[e[1]]})
	}
	return s
}

// edgeCover asks that an edge at each vertex be picked.
func edgeCover(g graph, cost func() float64) sketch {
	s := make(sketch, g.vertices)
	for col, e := range g.edges {
		cell := solver.Cell{Col: col, Value: cost()}
		s[e[0]] = append(s[e[0]], cell)
		s[e[1]] = append(s[e[1]], cell)
	}
	return s
}
