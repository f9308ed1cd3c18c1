// Package solver defines the Dominating Subset with Minimal Weight problem.
//
// A [Matrix] has entries that are not negative. Picking an [Entry] covers every
// row whose entry in the same column is not larger. A [Cover] is a list of
// picks that covers all rows, and the problem is to find the lightest.
//
// This package holds the matrix, the check of a cover, and the definitions and
// properties of the paper by U. G. Nuriyev and B. Ordin, under its numbers. The
// tutorial below also uses the packages under it, such as dsmw/solver/exact.
//
// # Read a matrix
//
// Say that the columns are masts, the rows are places, and an entry is the power that
// a mast needs to reach a place. Package format reads that from CSV and many other
// forms. [New] and [NewSparse] make a matrix from Go values instead.
//
//	const table = `
//	Place,   North, East, West
//	Mill,       14,    4,    7
//	Harbour,    19,   12,    5
//	School,     13,   11,    6
//	Farm,        1,   10,   15`
//	m, err := format.Read(strings.NewReader(table))
//	if err != nil {
//		log.Fatal(err)
//	}
//
// # Solve it
//
// Package exact finds a lightest cover, and says whether it has proved it so.
//
//	ctx := context.Background()
//	result, err := exact.Solve(ctx, m, exact.Options{})
//	if err != nil {
//		log.Fatal(err)
//	}
//	fmt.Println("weight", result.Weight, "optimal", result.Optimal)
//
// This prints:
//
//	weight 8 optimal true
//
// # See what each pick covers
//
// Rows and columns count from 0 here, and from 1 in all that a user reads.
//
//	for _, pick := range result.Picks {
//		fmt.Println(m.ColName(pick.Col), "at", m.Value(pick), "covers rows", m.Covered(pick))
//	}
//
// This prints:
//
//	West at 7 covers rows [0 1 2]
//	North at 1 covers rows [3]
//
// # Limit the time, and watch the progress
//
// A large matrix can take long. A search that reaches its time limit returns the best
// cover so far, with a lower bound and no error. One whose context ends returns that
// cover too, with the context's error.
//
//	lightest := math.Inf(1)
//	show := func(r exact.Result) {
//		if r.Weight < lightest {
//			lightest = r.Weight
//			fmt.Println("found a cover of weight", r.Weight)
//		}
//	}
//	result, err = exact.Solve(ctx, m, exact.Options{TimeLimit: time.Minute, OnProgress: show})
//	if err != nil {
//		log.Fatal(err)
//	}
//	fmt.Println("the optimum lies between", result.LowerBound, "and", result.Weight)
//
// This prints:
//
//	found a cover of weight 11
//	found a cover of weight 8
//	the optimum lies between 8 and 8
//
// # Get a proof
//
// The search can record a proof of optimality. Package proof checks it, and shares no
// code with the search. There is none if the search is stopped, or its tree is too large.
//
//	result, err = exact.Solve(ctx, m, exact.Options{Proof: true})
//	if err != nil {
//		log.Fatal(err)
//	}
//	if result.Proof != nil {
//		fmt.Println("the proof holds:", proof.Check(m, result.Proof) == nil)
//	}
//
// This prints:
//
//	the proof holds: true
//
// # Run the paper's Algorithm A
//
// Package staged is the paper's heuristic. It always finds a cover, but here it misses
// the lightest. [Matrix.Verify] checks picks from any source.
//
//	picks := staged.Solve(m, nil)
//	fmt.Println("Algorithm A: weight", m.Weight(picks), "valid", m.Verify(picks) == nil)
//
// This prints:
//
//	Algorithm A: weight 11 valid true
//
// # The packages
//
//   - [dsmw/solver/problem] poses a whole problem, with its points and wishes, and solves it in one call.
//   - [dsmw/solver/exact] finds the optimum, by Lagrangian branch and bound.
//   - [dsmw/solver/proof] checks proofs of optimality.
//   - [dsmw/solver/staged] is the paper's heuristic, step by step.
//   - [dsmw/solver/format] reads and writes matrices and answers.
//   - [dsmw/solver/generate] draws random matrices.
//   - [dsmw/solver/link] packs a matrix into a link to the page.
//   - [dsmw/solver/saved] opens and writes the page's saved files.
//   - [dsmw/solver/experiment] repeats the paper's tables.
//   - [dsmw/solver/cutangle] is the Cutting Angle Method, whose subproblem this is.
//   - [dsmw/solver/formula] reads typed functions, for that method.
//   - [dsmw/solver/message] holds errors and notices that can be translated.
package solver
