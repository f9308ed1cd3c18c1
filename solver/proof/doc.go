// Package proof holds proofs of optimality, and checks them. Most callers need only
// [Check], and [Parse] for a proof in a file.
//
// A proof is a certificate of a branch and bound: the search tree, with the prices
// (Lagrange multipliers) used at each node. The checker shares no code with the
// search, and replays the tree in whole numbers.
//
// It argues by contradiction. Suppose that some cover is lighter than the proof's,
// and take a lightest one. Each column has a domain: the levels at which it could
// stand in that cover. Branching, reduced-cost fixing and propagation remove levels
// from the domains, and every leaf of the tree must end in a contradiction. Dominance
// first shrinks the matrix, cuts add rows to it, and a node may fall into parts.
// docs/exact.md explains the rules, and docs/stored-formats.md gives the format.
//
// # The files
//
//	proof.go      the types, and a matrix's fingerprint
//	file.go       a proof as JSON
//	check.go      Check, and the walk of the tree
//	claim.go      the unit, the picks and their weight, and the cutoff
//	domains.go    each column's levels, with a trail for backtracking
//	dominance.go  the steps that shrink the matrix
//	cuts.go       the rows that are derived from others
//	parts.go      the columns and rows that a subtree is about
//	fixing.go     the Lagrangian bound, and reduced-cost fixing
//	propagate.go  the rules that need no prices
//	limits.go     the limits that a proof assumes, and the claim that no cover keeps them
//	limited.go    the rules of a tree under limits
package proof
