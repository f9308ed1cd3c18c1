package work

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
)

var countTo = Declare("count", func(last int, run Run[int]) (int, error) {
	switch {
	case last < 0:
		return 0, message.New("too small")
	case last > 100:
		panic("too large")
	}
	for n := range last {
		run.Report(n)
	}
	return last, nil
})

// A host keeps what a pool posts.
type host struct {
	worker   *Worker
	requests [][]byte
	halts    int
	warnings []string
}

func newHost() *host {
	h := &host{}
	post := func(_ string, request []byte) { h.requests = append(h.requests, request) }
	warn := func(m message.Message) { h.warnings = append(h.warnings, m.Error()) }
	h.worker = NewPool(post, func(string) { h.halts++ }, warn).Worker("one")
	return h
}

func (h *host) serve() {
	for _, request := range h.requests {
		Serve(request, h.worker.Receive, nil)
	}
	h.requests = nil
}

func TestRepliesToAnEarlierRequestAreDropped(t *testing.T) {
	h := newHost()
	var heard []int
	hear := func(n int) { heard = append(heard, n) }
	countTo.With(50).Send(h.worker, Replies[int]{Progress: hear, Done: hear})
	countTo.With(2).Send(h.worker, Replies[int]{Progress: hear, Done: hear})
	h.serve()
	if !slices.Equal(heard, []int{0, 1, 2}) || h.halts != 1 || h.worker.Busy() {
		t.Errorf("heard %v, after %d halts", heard, h.halts)
	}
}

func TestAnErrorAPanicAndACrashAllReachTheUser(t *testing.T) {
	h := newHost()
	for _, last := range []int{-1, 101} {
		countTo.With(last).Send(h.worker, Replies[int]{})
		h.serve()
	}
	countTo.With(1).Send(h.worker, Replies[int]{})
	h.worker.pool.Crashed("one", true)
	for i, want := range []string{"too small", "something broke inside dsmw (too large)", "stopped unexpectedly"} {
		if i >= len(h.warnings) || !strings.Contains(h.warnings[i], want) {
			t.Fatalf("no %q in %q", want, h.warnings)
		}
	}
}

func TestACallerThatAsksForFailuresGetsThemInPlaceOfTheBanner(t *testing.T) {
	h := newHost()
	var got failure.Report
	countTo.With(-1).Send(h.worker, Replies[int]{Failed: func(p failure.Report) { got = p }})
	h.serve()
	if got.Cause.Error() != "too small" || h.warnings != nil {
		t.Errorf("got %v, and the warnings %q", got, h.warnings)
	}
}

func TestAPeerGivesItsResultOrItsError(t *testing.T) {
	peer := func(request []byte) (reply []byte, _ error) {
		Serve(request, func(last []byte) { reply = last }, nil)
		return reply, nil
	}
	if got, err := countTo.Ask(peer, 3); got != 3 || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
	_, err := countTo.Ask(peer, -1)
	if _, isMessage := errors.AsType[message.Message](err); !isMessage {
		t.Errorf("got %v", err)
	}
}

func TestBulkTravelsWholeBesideTheOtherFields(t *testing.T) {
	type parcel struct {
		Matrix, Absent *solver.Matrix
		Name           string
		Data           []byte
	}
	m, _ := solver.New([][]float64{{0.1, solver.Missing()}, {1e30, 0}})
	m, _ = m.WithLabels([]string{"a", "ğ"}, nil)
	got := unpack[parcel](openEnvelope(envelope(0, parcel{Matrix: m, Name: "x", Data: []byte{0, 255}}), new(int)))
	if got.Name != "x" || !slices.Equal(got.Data, []byte{0, 255}) || got.Absent != nil || got.Matrix.RowName(1) != "ğ" {
		t.Fatalf("got %+v", got)
	}
	for i := range 4 {
		if row, col := i/2, i%2; got.Matrix.At(row, col) != m.At(row, col) {
			t.Errorf("row %d, column %d is %v", row, col, got.Matrix.At(row, col))
		}
	}
}
