package request

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/problem"
)

// Limits are the flags of [solver.Limits].
type Limits struct {
	MaxPicks *int     `group:"What if" placeholder:"K" help:"Have a pick in at most so many columns, or open at most so many sites."`
	Reach    *float64 `group:"What if" placeholder:"R" help:"Use no entry above this. With points it is a distance, in kilometres on the Earth."`
	OwnReach bool     `group:"What if" help:"Hold each site to the reach that its own column gives it."`
	Cover    *string  `group:"What if" placeholder:"95%" help:"Cover only this share of the demand. Without demands, each row counts as 1."`
}

// Check refuses what is wrong whatever the matrix.
func (l Limits) Check() error {
	_, err := l.over(solver.Limits{})
	return err
}

// over returns some limits, with those of the flags in place of their own.
func (l Limits) over(own solver.Limits) (_ solver.Limits, err error) {
	if l.MaxPicks != nil {
		if own.MaxPicks = *l.MaxPicks; own.MaxPicks < 1 || own.MaxPicks > solver.MaxCols {
			return own, fmt.Errorf("--max-picks must be a whole number from 1 to %d", solver.MaxCols)
		}
	}
	if l.Reach != nil {
		if own.Reach = l.Reach; (solver.Limits{Reach: l.Reach}).Check() != nil {
			return own, errors.New("--reach must be a number from 0 up")
		}
	}
	if l.Cover != nil {
		own.Cover, err = percentage(*l.Cover)
	}
	own.OwnReach = own.OwnReach || l.OwnReach
	return own, err
}

// percentage needs no sign, unless the number could be meant as a fraction.
func percentage(text string) (float64, error) {
	number := strings.Trim(text, "% ")
	share, err := strconv.ParseFloat(number, 64)
	switch {
	case err != nil || !(share > 0 && share <= 100):
		return 0, fmt.Errorf("--cover must be a share above 0%% and at most 100%%, such as 95%%, but is %q", text)
	case share <= 1 && !strings.Contains(text, "%"):
		return 0, fmt.Errorf("--cover %[1]s could mean %.10[2]g%% or %[1]s%%: write the percent sign", number, 100*share)
	}
	return share, solver.Limits{Cover: share}.Check()
}

// Conditions are all the flags that narrow a problem.
type Conditions struct {
	Wishes `embed:""`
	Limits `embed:""`
}

// Check refuses what is wrong whatever the matrix.
func (c Conditions) Check() error { return errors.Join(c.Wishes.Check(), c.Limits.Check()) }

// AddTo returns the problem with the conditions that came with it, and then these.
func (c Conditions) AddTo(p problem.Problem, notify Notify) (_ problem.Problem, err error) {
	if p.HasConditions() {
		notify("the input has " + KindOfConditions(p) + " of its own: " + Assumption(p))
	}
	if p.Limits, err = c.over(p.Limits); err != nil {
		return p, err
	}
	if p.Points.HasReaches() && !p.Limits.OwnReach {
		notify("the sites' own reaches are not kept to; see --own-reach")
	}
	if p.Wishes, err = c.addTo(p, notify); err != nil {
		return p, err
	}
	_, err = p.Reduce()
	return p, err
}

// KindOfConditions says whether a problem has wishes, limits or both.
func KindOfConditions(p problem.Problem) string {
	switch {
	case p.Limits.IsZero():
		return "wishes"
	case p.Wishes.IsZero():
		return "limits"
	}
	return "wishes and limits"
}

// Assumption words conditions as "with column B forbidden, and at most 3 picks".
func Assumption(p problem.Problem) string {
	var clauses []string
	limited := problem.Problem{Source: p.Source, Limits: p.Limits}
	for _, clause := range append(p.Wishes.Clauses(p.Matrix), limited.Conditions()...) {
		clauses = append(clauses, clause.Error())
	}
	return "with " + strings.Join(clauses, ", and ")
}

// CheckPlans refuses a number of plans that is out of range, or a method that cannot do what is asked.
func CheckPlans(plans *int, method problem.Method, l Limits) error {
	switch {
	case plans != nil && (*plans < 1 || *plans > problem.MaxPlans):
		return fmt.Errorf("--plans must be a whole number from 1 to %d", problem.MaxPlans)
	case method == problem.Paper && (plans != nil || l != Limits{}):
		return fmt.Errorf("%w: use --method exact", problem.ErrPaperHasNoLimits)
	}
	return nil
}
