package problem_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
	"dsmw/solver/internal/structured"
	"dsmw/solver/points"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
)

func ExampleSolve_limits() {
	m, _ := solver.New([][]float64{{1, 9}, {2, 8}, {7, 3}})
	for _, limits := range []solver.Limits{{}, {MaxPicks: 1}, {Cover: 60}, {MaxPicks: 1, Reach: new(5.0)}} {
		p := problem.Problem{Source: problem.Source{Matrix: m}, Limits: limits}
		answer, err := problem.Solve(context.Background(), p, problem.Options{})
		fmt.Println(answer.Weight, answer.Skipped, err)
	}
	// Output:
	// 5 [] <nil>
	// 7 [] <nil>
	// 2 [2] <nil>
	// 0 [] no cover keeps these limits: at least 2 picks are needed
}

func problemOf(q sample.Question) problem.Problem {
	return problem.Problem{Source: problem.Source{Matrix: q.Matrix}, Wishes: q.Wishes, Limits: q.Limits}
}

// checked takes a proof through its file.
func checked(s problem.Source, p *proof.Proof) (problem.Problem, error) {
	var file bytes.Buffer
	if err := p.Write(&file); err != nil {
		return problem.Problem{}, err
	}
	read, err := proof.Parse(file.Bytes())
	if err != nil {
		return problem.Problem{}, err
	}
	return problem.Check(s, read)
}

func TestTheOptimumUnderLimitsIsThatOfAnExhaustiveSearchAndIsProved(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		q := sample.DrawLimited(t, 7, 4)
		p, plans := problemOf(q), q.MinimalPlans()
		a, err := problem.Solve(context.Background(), p, problem.Options{Proof: true})
		if a.Proof == nil {
			t.Fatal("no proof:", err)
		}
		if proved, err := checked(p.Source, a.Proof); err != nil || !proved.HasSameConditions(p) || a.Proof.NoCover != (plans == nil) {
			t.Fatalf("the proof: %v, %+v", err, a.Proof)
		}
		if plans == nil {
			checkWayOut(t, q, a.Obstacle, err)
			return
		}
		levels := q.Levels(a.Picks)
		isMinimal := slices.ContainsFunc(plans, func(plan []float64) bool { return slices.Equal(plan, levels) })
		if err != nil || !a.Optimal || !isMinimal || !sample.SameWeight(q.Matrix, a.Weight, q.Weight(plans[0])) || a.LowerBound > q.Weight(plans[0]) {
			t.Fatalf("got %+v, %v; want %v", a, err, plans[0])
		}
		if !slices.Equal(a.Skipped, q.Skipped(levels)) {
			t.Fatalf("skipped %v, want %v", a.Skipped, q.Skipped(levels))
		}
	})
}

// checkWayOut sees that the figure helps, and for the picks that no smaller one would.
func checkWayOut(t *rapid.T, q sample.Question, o *problem.Obstacle, err error) {
	if o == nil || !errors.Is(err, o.Cause) {
		t.Fatalf("there is no cover, but got %v, %v", o, err)
	}
	helps := func(change func(*solver.Limits)) bool {
		eased := q
		eased.Limits.MaxPicks = 0
		change(&eased.Limits)
		return eased.MinimalPlans() != nil
	}
	switch {
	case o.LeastPicks > 0 && !helps(func(l *solver.Limits) { l.MaxPicks = o.LeastPicks }),
		o.LeastPicks > 0 && helps(func(l *solver.Limits) { l.MaxPicks = o.LeastPicks - 1 }),
		o.MostCover > 0 && !helps(func(l *solver.Limits) { l.Cover = o.MostCover }),
		o.LeastReach > 0 && !helps(func(l *solver.Limits) { l.Reach = &o.LeastReach }):
		t.Fatalf("a wrong way out: %+v", o)
	}
}

func TestThePlansAreTheLightestMinimalOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		q := sample.DrawLimited(t, 6, 4)
		count := []int{1, 2, 5, 100}[rapid.IntRange(0, 3).Draw(t, "count")]
		want, streamed := q.MinimalPlans(), 0
		a, err := problem.Solve(context.Background(), problemOf(q), problem.Options{Plans: count, OnProgress: func(a problem.Answer) { streamed = len(a.Plans) }})
		if (err != nil) != (want == nil) || len(a.Plans) != min(count, len(want)) || streamed != len(a.Plans) {
			t.Fatalf("got %d plans, %v; want %v", len(a.Plans), err, want)
		}
		unseen := slices.Clone(want)
		for i, plan := range a.Plans {
			at := slices.IndexFunc(unseen, func(levels []float64) bool { return slices.Equal(levels, q.Levels(plan.Picks)) })
			if at < 0 || !sample.SameWeight(q.Matrix, plan.Weight, q.Weight(want[i])) {
				t.Fatalf("plan %d is %+v; want %v", i+1, plan, want)
			}
			unseen = slices.Delete(unseen, at, at+1)
		}
		if count > 1 && want != nil && a.Tolerance == 0 && *a.Unique != (len(want) == 1 || q.Weight(want[1]) > a.Weight) {
			t.Fatalf("unique is %v, of %v", *a.Unique, want)
		}
	})
}

func TestTheExampleHasTheKnownFigures(t *testing.T) {
	p := problem.Problem{Source: problem.Source{Matrix: sample.Worked()}}
	for limits, want := range map[solver.Limits]float64{{MaxPicks: 1}: 33, {MaxPicks: 2}: 22, {MaxPicks: 3}: 18, {Cover: 80}: 15, {Cover: 60}: 10, {Cover: 50}: 6} {
		limited := p
		limited.Limits = limits
		if a, err := problem.Solve(context.Background(), limited, problem.Options{}); err != nil || a.Weight != want {
			t.Errorf("%+v: got %v, %v; want %v", limits, a.Weight, err, want)
		}
	}
	a, _ := problem.Solve(context.Background(), p, problem.Options{Plans: 5})
	var weights []float64
	for _, plan := range a.Plans {
		weights = append(weights, plan.Weight)
	}
	if !slices.Equal(weights, []float64{18, 19, 21, 22, 23}) || !*a.Unique {
		t.Errorf("the plans weigh %v", weights)
	}
}

func TestEachPointOfACurveIsTheOptimumUnderItsLimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		q := sample.DrawLimited(t, 5, 3)
		over, limits := problem.OverPicks, []float64{1, 2, 3}
		if rapid.IntRange(0, 4).Draw(t, "axis") == 4 {
			over, limits = problem.OverCover, nil
			for share := 5.0; share <= 100; share += 5 {
				limits = append(limits, share)
			}
		}
		curve, err := problem.TradeOff(context.Background(), problemOf(q), over, problem.Options{}, nil)
		var want []problem.Point
		for _, limit := range limits {
			q.Limits = over.With(q.Limits, limit)
			if plans := q.MinimalPlans(); plans != nil {
				want = append(want, problem.Point{Limit: limit, Standing: problem.Standing{Weight: q.Weight(plans[0])}})
			}
		}
		for over == problem.OverPicks && len(want) > 1 && sample.SameWeight(q.Matrix, want[len(want)-2].Weight, want[len(want)-1].Weight) {
			want = want[:len(want)-1]
		}
		isRight := func(got, want problem.Point) bool {
			q.Limits = over.With(q.Limits, got.Limit)
			return got.Limit == want.Limit && got.Optimal && sample.SameWeight(q.Matrix, got.Weight, want.Weight) && q.Keeps(q.Levels(got.Picks))
		}
		_, isExact := q.Matrix.Decimals()
		if isExact && (!slices.EqualFunc(curve.Points, want, isRight) || (err == nil) != (want != nil) || curve.IsFinished != (err == nil)) {
			t.Fatalf("got %+v, %v; want %+v", curve, err, want)
		}
	})
}

func TestTheBargainIsNamed(t *testing.T) {
	s := problem.Source{Matrix: sample.Worked()}
	curve := problem.Curve{Over: problem.OverPicks}
	for picks, weight := range []float64{2000, 1500, 1200, 1015, 1010, 1004, 1000} {
		curve.Points = append(curve.Points, problem.Point{Limit: float64(picks + 1), Standing: problem.Standing{Weight: weight, Optimal: true}})
	}
	if _, sentence, _ := curve.Bargain(s); sentence.Error() != "4 picks cost 1.5% more than 7." {
		t.Error(sentence)
	}
	curve.Points[6].Optimal = false
	if _, sentence, exists := curve.Bargain(s); exists {
		t.Error("a weight that is not proved gave", sentence)
	}
}

func TestAReachIsADistanceOnAMap(t *testing.T) {
	places := &points.Map{OnEarth: true, Exponent: 2, OpeningCost: 1e6, Points: []points.Point{
		{Name: "Penzance", X: -5.54, Y: 50.12, Role: points.Client},
		{Name: "Bath", X: -2.36, Y: 51.38, Role: points.Client},
		{Name: "Exeter", X: -3.53, Y: 50.72, Role: points.Site},
		{Name: "Bristol", X: -2.59, Y: 51.45, Role: points.Site},
	}}
	solve := func(limits solver.Limits) (problem.Answer, error) {
		return problem.Solve(context.Background(), problem.Problem{Source: problem.Source{Points: places}, Limits: limits}, problem.Options{})
	}
	a, err := solve(solver.Limits{Reach: new(100.0)})
	if fmt.Sprint(err) != "no cover keeps these limits: Penzance is 158 km from its nearest site" || a.Obstacle.LeastReach != 158 {
		t.Fatal(err)
	}
	if a, _ := solve(solver.Limits{Reach: new(100.0), Cover: 50}); !slices.Equal(a.Skipped, []int{0}) {
		t.Error("skipped", a.Skipped)
	}
	places.Points[2].Reach = new(120.0)
	if a, _ := solve(solver.Limits{}); a.Picks[0].Col != 0 {
		t.Error("a site's own reach counted before it was accepted")
	}
	if a, _ := solve(solver.Limits{OwnReach: true}); len(a.Picks) != 1 || a.Picks[0].Col != 1 {
		t.Error("under the sites' own reaches, the picks are", a.Picks)
	}
}

func TestAStoppedSearchGivesATrueBoundOrSaysThatItHasNoCover(t *testing.T) {
	p := problem.Problem{Source: problem.Source{Points: structured.Region(200, 40, 1)}, Limits: solver.Limits{MaxPicks: 4, Cover: 85}}
	var reports []problem.Answer
	best, _ := problem.Solve(context.Background(), p, problem.Options{OnProgress: func(a problem.Answer) { reports = append(reports, a) }})
	r, _ := p.Reduce()
	for _, a := range reports {
		if a.LowerBound > best.Weight || a.Weight < best.Weight || !r.Accepts(a.Picks) {
			t.Fatalf("reported %+v, where the optimum is %v", a, best.Weight)
		}
	}
	ctx, stop := context.WithCancel(context.Background())
	a, err := problem.Solve(ctx, p, problem.Options{OnProgress: func(problem.Answer) { stop() }})
	if !errors.Is(err, context.Canceled) || !a.Stopped || a.Optimal || a.LowerBound > best.Weight || !r.Accepts(a.Picks) {
		t.Errorf("a search that was stopped gave %+v, %v", a, err)
	}
	if a, err = problem.Solve(ctx, p, problem.Options{}); !errors.Is(err, problem.ErrStoppedEarly) || a.Picks != nil || a.Obstacle != nil {
		t.Errorf("a search that never began gave %+v, %v", a, err)
	}
}

// A forger has the true tree, and claims more than it shows.
func TestNoForgedProofUnderLimitsHolds(t *testing.T) {
	forged := 0
	rapid.Check(t, func(t *rapid.T) {
		q := sample.DrawLimited(t, 7, 4)
		p := problemOf(q)
		a, _ := problem.Solve(context.Background(), p, problem.Options{Proof: true, Plans: 6})
		forge := func(limits solver.Limits, change func(*proof.Proof)) {
			claim, under := *a.Proof, q
			change(&claim)
			under.Limits, claim.Limits = limits, nil
			_ = claim.AssumeLimits(q.Matrix, nil, q.Wishes, limits) // Limits that do not suit are refused below.
			plans := under.MinimalPlans()
			isTrue := claim.NoCover == (plans == nil) && (claim.NoCover || sample.SameWeight(q.Matrix, claim.Weight, under.Weight(plans[0])))
			if _, err := checked(p.Source, &claim); !isTrue && err == nil {
				t.Fatalf("accepted %+v under %+v", claim, limits)
			} else if !isTrue {
				forged++
			}
		}
		looser, tighter := q.Limits, q.Limits
		looser.MaxPicks, tighter.MaxPicks = q.Limits.MaxPicks+1, max(q.Limits.MaxPicks-1, 1)
		for _, limits := range []solver.Limits{looser, tighter, {Cover: q.Limits.Cover / 2, MaxPicks: q.Limits.MaxPicks, Reach: q.Limits.Reach}, {Cover: q.Limits.Cover}, {Cover: 100}} {
			forge(limits, func(*proof.Proof) {})
			forge(limits, func(p *proof.Proof) { p.Limited = !p.Limited })
		}
		forge(q.Limits, func(p *proof.Proof) { p.NoCover = !p.NoCover })
		r, _ := p.Reduce()
		for _, plan := range a.Plans {
			forge(q.Limits, func(p *proof.Proof) {
				p.Weight, p.Picks = plan.Weight, nil
				for _, pick := range r.ReducedPicks(plan.Picks) {
					p.Picks = append(p.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
				}
			})
		}
	})
	if forged == 0 {
		t.Error("no claim was false")
	}
}

func TestAProofIsNotTakenForOtherDemandsOrForNoLimits(t *testing.T) {
	m, _ := sample.Worked().WithDemands([]float64{5, 1, 1, 1, 1, 1})
	a, _ := problem.Solve(context.Background(), problem.Problem{Source: problem.Source{Matrix: m}, Limits: solver.Limits{Cover: 80}}, problem.Options{Proof: true})
	if _, err := checked(problem.Source{Matrix: m}, a.Proof); err != nil {
		t.Fatal(err)
	}
	_, err := checked(problem.Source{Matrix: sample.Worked()}, a.Proof)
	if err == nil || proof.Check(m, a.Proof) == nil || proof.CheckUnderWishes(m, a.Proof) == nil {
		t.Error("the proof was accepted for another question")
	}
}

func FuzzCheckUnderLimits(f *testing.F) {
	source := problem.Source{Matrix: sample.Worked()}
	for _, limits := range []solver.Limits{{MaxPicks: 2}, {Cover: 60, MaxPicks: 2}, {MaxPicks: 2, Reach: new(12.0)}, {Reach: new(3.0)}} {
		a, _ := problem.Solve(context.Background(), problem.Problem{Source: source, Limits: limits}, problem.Options{Proof: true})
		var file bytes.Buffer
		if err := a.Proof.Write(&file); err != nil {
			f.Fatal(err)
		}
		f.Add(file.Bytes())
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := proof.Parse(data)
		if err != nil {
			return
		}
		if proved, err := problem.Check(source, p); err == nil {
			q := sample.Question{Matrix: source.Matrix, Wishes: proved.Wishes, Limits: proved.Limits}
			if plans := q.MinimalPlans(); p.NoCover != (plans == nil) || plans != nil && p.Weight != q.Weight(plans[0]) {
				t.Fatalf("accepted %s", data)
			}
		}
	})
}

// Small matrices are mostly settled at the root, so here the trees have splits.
func TestATreeUnderLimitsProvesNothingHeavierThanTheOptimum(t *testing.T) {
	splits := 0
	for seed := range uint64(12) {
		p := problem.Problem{Source: problem.Source{Points: structured.Region(40, 12, seed)}, Limits: solver.Limits{MaxPicks: int(seed % 3 * 2), Cover: 85}}
		a, _ := problem.Solve(context.Background(), p, problem.Options{Proof: true, Plans: 2})
		if _, err := checked(p.Source, a.Proof); err != nil {
			t.Fatal(seed, err)
		}
		splits += len(a.Proof.Nodes) / 2
		a.Proof.Weight, a.Proof.Picks = a.Plans[1].Weight, nil
		for _, pick := range a.Plans[1].Picks {
			a.Proof.Picks = append(a.Proof.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
		}
		if _, err := checked(p.Source, a.Proof); (err == nil) == *a.Unique {
			t.Errorf("seed %d: the second plan's proof gives %v", seed, err)
		}
	}
	if splits < 12 {
		t.Errorf("there were only %d splits", splits)
	}
}
