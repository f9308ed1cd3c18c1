package search

import (
	"slices"
	"strings"
	"testing"
	"time"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// missed has the optimum 8, where Algorithm A ends on 11.
func missed() *stage.Instance {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	return stage.Plain(problem.Source{Matrix: m})
}

// stopped returns a search of missed that was stopped on the optimum after a second, with the bound 7.5.
func stopped(t *testing.T) (s *Search, lastRequest *[]byte) {
	lastRequest = new([]byte)
	warn := func(m message.Message) { t.Error(m) }
	pool := work.NewPool(func(_ string, request []byte) { *lastRequest = request }, func(string) {}, warn)
	s = New(missed(), pool.Worker("solve"), pool.Worker("paper"), warn)
	s.Begin(s.instance, Start{})
	s.advance(paperNews(question{Problem: s.instance.Problem}))
	s.advance(news{Best: &problem.Answer{Method: problem.Exact, Picks: solver.Cover{{Row: 0, Col: 2}, {Row: 3, Col: 0}}, Standing: problem.Standing{Weight: 8, LowerBound: 7.5}, Elapsed: time.Second}})
	s.Stop()
	if answer := s.instance.Answer; answer.Status != stage.Stopped || answer.Weight != 8 {
		t.Fatalf("got %+v", answer)
	}
	return s, lastRequest
}

func TestGoingOnAfterStopNeverShowsAWorseCoverOrBound(t *testing.T) {
	other, _ := solver.New([][]float64{{1}})
	for name, meanwhile := range map[string]func(*Search){
		"at once":           func(*Search) {},
		"after another try": func(s *Search) { s.Begin(s.instance, Start{Known: s.instance.Answer}); s.Stop() },
		"after another matrix": func(s *Search) {
			s.Begin(stage.Plain(problem.Source{Matrix: other}), Start{})
			s.Stop()
		},
	} {
		s, request := stopped(t)
		left := s.instance
		meanwhile(s)
		in := missed()
		s.Begin(in, Start{Known: left.Answer})
		if !strings.Contains(string(*request), `"Picks":[{"Row":0,"Col":2},{"Row":3,"Col":0}]`) {
			t.Errorf("%s: the worker was not given the cover", name)
		}
		work.Serve(*request, func(reply []byte) {
			s.worker.Receive(reply)
			if in.Answer.Weight != 8 || in.Answer.LowerBound < 7.5 {
				t.Errorf("%s: the page shows %+v", name, in.Answer)
			}
		}, nil)
		isWorse := func(s stage.Sample) bool { return s.Weight > 8 || s.Bound < 7.5 || s.Seconds < 1 }
		if in.Answer.Status != stage.Proved || slices.ContainsFunc(in.Answer.History, isWorse) {
			t.Errorf("%s: it ends on %+v", name, in.Answer)
		}
	}
}
