// Package experiment repeats Tables 1–4 of the paper on seeded matrices of its
// family, with entries in 0..10000, and sets the results beside the paper's.
package experiment

import (
	"context"
	"slices"
	"time"

	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/solver/message"
	"dsmw/solver/staged"
)

// MaxTrials is the limit on Options.Trials.
const MaxTrials = 10_000

// Options choose the experiment. All but the times follow from them.
type Options struct {
	Seed   uint64
	Trials int   // for each size; the paper has 10
	Tables []int // of 1 to 4; nil for all
}

// A Table is one of the paper's, repeated.
type Table struct {
	Number int    `json:"table"`
	Sizes  []Size `json:"sizes"`
}

// A Size is the outcome of the trials at one size, so far.
type Size struct {
	Rows    int `json:"rows"`
	Cols    int `json:"cols"`
	Trials  int `json:"trials"`
	Optimal int `json:"optimal"` // how often Algorithm A was

	// Errors are (Algorithm A's weight − the optimum) / the optimum.
	MeanError  float64 `json:"meanError"`
	WorstError float64 `json:"worstError"`
	WorstSeed  uint64  `json:"worstSeed"`

	// Mean times, on one thread.
	PaperSeconds float64 `json:"paperSeconds"`
	ExactSeconds float64 `json:"exactSeconds"`
}

// Worst returns the recipe of the matrix with the worst error.
func (s Size) Worst() generate.Recipe { return s.recipe(s.WorstSeed) }

func (s Size) recipe(seed uint64) generate.Recipe {
	return generate.Recipe{Family: generate.Paper, Rows: s.Rows, Cols: s.Cols, Seed: seed, Max: generate.Paper.DefaultMax()}
}

// Plan returns the tables with their sizes, and no trials yet.
// It exists for the page; other programs rarely need it.
func Plan(numbers []int) []Table {
	tables := []Table{{Number: 1}, {Number: 2}, {Number: 3, Sizes: []Size{{Rows: 35, Cols: 25}}}, {Number: 4}}
	for rows := 5; rows <= 20; rows += 5 {
		tables[0].Sizes = append(tables[0].Sizes, Size{Rows: rows, Cols: 5})
		tables[1].Sizes = append(tables[1].Sizes, Size{Rows: rows, Cols: 10})
	}
	for cols := 5; cols <= 95; cols += 10 {
		tables[3].Sizes = append(tables[3].Sizes, Size{Rows: 1000, Cols: cols})
	}
	return slices.DeleteFunc(tables, func(t Table) bool { return numbers != nil && !slices.Contains(numbers, t.Number) })
}

// Check returns a [message.Message] if an option is out of range.
func (o Options) Check() error {
	if o.Trials < 1 || o.Trials > MaxTrials {
		return message.New("the number of trials must be from 1 to {1}, not {2}", MaxTrials, o.Trials)
	}
	for _, number := range o.Tables {
		if number < 1 || number > 4 {
			return message.New("the paper has Tables 1 to 4, and no Table {1}", number)
		}
	}
	return nil
}

// Run carries out the experiment. After each trial it calls progress, if that is
// not nil, with tables that are valid until it returns. If ctx ends first, Run
// returns its error along with the trials made.
func Run(ctx context.Context, o Options, progress func([]Table)) ([]Table, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	tables := Plan(o.Tables)
	for _, table := range tables {
		for i := range table.Sizes {
			for trial := range o.Trials {
				// The digits spell out the seed, the table, the size and the trial.
				seed := (o.Seed*100+uint64(10*table.Number+i))*MaxTrials + uint64(trial)
				if err := table.Sizes[i].try(ctx, seed); err != nil {
					return tables, err
				}
				if progress != nil {
					progress(tables)
				}
			}
		}
	}
	return tables, nil
}

func (s *Size) try(ctx context.Context, seed uint64) error {
	m, err := s.recipe(seed).Matrix()
	if err != nil {
		return err
	}
	start := time.Now()
	picks := staged.Solve(m, nil)
	elapsed := time.Since(start)
	best, err := exact.Solve(ctx, m, exact.Options{Threads: 1})
	if err != nil {
		return err
	}
	excess := 0.0
	if weight := m.Weight(picks); weight > best.Weight {
		excess = (weight - best.Weight) / best.Weight
	} else {
		s.Optimal++
	}
	s.Trials++
	if s.Trials == 1 || excess > s.WorstError {
		s.WorstError, s.WorstSeed = excess, seed
	}
	s.MeanError += (excess - s.MeanError) / float64(s.Trials)
	s.PaperSeconds += (elapsed.Seconds() - s.PaperSeconds) / float64(s.Trials)
	s.ExactSeconds += (best.Elapsed.Seconds() - s.ExactSeconds) / float64(s.Trials)
	return ctx.Err()
}
