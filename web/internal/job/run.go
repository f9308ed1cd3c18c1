package job

import (
	"context"
	"errors"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/experiment"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/staged"
	"dsmw/web/internal/film"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
)

// replyInterval keeps a burst of better covers from flooding the page.
// Later replies are rarer still, since drawing them takes a core from the search.
const replyInterval, slowestReplies = 50 * time.Millisecond, 300 * time.Millisecond

// A Colleague is a further worker. It takes a request, and returns the one reply.
type Colleague = func(request []byte) ([]byte, error)

// Run carries out an encoded request, and sends encoded replies. A long search
// calls colleagues, which may be nil.
func Run(packed []byte, send func([]byte), colleagues func() []Colleague) {
	request := Request{colleagues: colleagues}
	reply := func(r Reply) {
		r.ID = request.ID
		send(join(r, r.Data))
	}
	defer func() {
		if fault := recover(); fault != nil {
			reply(Reply{News: Failed, Cause: Fault(fault)})
		}
	}()
	request.Data = split(packed, &request)
	if request.Task == Help {
		reply(Reply{News: Finished, Data: exact.Help(request.Data)})
	} else if err := run(request, reply); err != nil {
		reply(Failure(err))
	}
}

// Fault words a panic.
func Fault(fault any) message.Message {
	return message.New("something broke inside dsmw ({1}); your input is still here", fault)
}

// Failure takes an error apart into what the page can point at and translate.
func Failure(err error) Reply {
	r := Reply{News: Failed}
	if placed := (*format.Error)(nil); errors.As(err, &placed) {
		r.Place, r.Cause, r.Line, r.Sheets = placed.Place(), placed.Cause, placed.Line, placed.Sheets
	} else if !errors.As(err, &r.Cause) {
		r.Cause = Fault(err)
	}
	return r
}

func run(request Request, reply func(Reply)) error {
	switch request.Task {
	case Read:
		return read(request, reply)
	case Hunt:
		recipe, err := hunt()
		if err != nil {
			return err
		}
		return run(Request{Task: Generate, Recipe: &recipe}, reply)
	case Explain:
		return explain(Unpack(request.Data), !request.NoSearch, reply)
	case Minimize:
		return minimize(request.Function, reply)
	case Film:
		file, err := film.Encode(request.Data)
		if err == nil {
			reply(Reply{News: Written, Data: file})
		}
		return err
	case Generate:
		m, err := request.Recipe.Matrix()
		if err != nil {
			return err
		}
		reply(Reply{News: Loaded, Recipe: request.Recipe, Data: Pack(m)})
		return solve(m, request, reply)
	case Record:
		data, err := staged.Record(Unpack(request.Data)).Encode()
		if err == nil {
			reply(Reply{News: Recorded, Data: data})
		}
		return err
	case Export, Save:
		return write(request, reply)
	case Prove:
		return prove(Unpack(request.Data), request.Picks, reply)
	case Check:
		return checkProof(request.Data, reply)
	case Experiment:
		return runExperiment(request.Trials, reply)
	default:
		return solve(Unpack(request.Data), request, reply)
	}
}

// goingOnFrom takes in how far the search of a saved file had come. The file may be nil.
func (r Request) goingOnFrom(file *saved.State) Request {
	if file != nil && file.Picks != nil {
		r.Picks = file.Cover()
	}
	r.NoSearch = r.NoSearch || file != nil && file.Stopped
	return r
}

func solve(m *solver.Matrix, request Request, reply func(Reply)) error {
	picks := staged.Solve(m, nil)
	paper := &exact.Result{Picks: picks, Weight: m.Weight(picks), LowerBound: m.Value(m.LowerBound())}
	if request.NoSearch { // nothing vouches for the bound that a stopped search had, so find one
		paper.LowerBound = max(paper.LowerBound, exact.FairPrices(m).Bound)
	}
	reply(Reply{News: Paper, Result: paper})
	if request.NoSearch {
		reply(Reply{News: Finished})
		return nil
	}
	var history []state.Sample
	note := func(r exact.Result) {
		sample := state.Sample{Seconds: r.Elapsed.Seconds(), Weight: r.Weight, Bound: r.LowerBound}
		// A point for each 2% of the time keeps a long search's chart small.
		if last := len(history) - 1; last > 0 && sample.Seconds < 1.02*history[last-1].Seconds {
			history = history[:last]
		}
		history = append(history, sample)
	}
	due := replyInterval
	result, err := exact.Solve(context.Background(), m, exact.Options{Start: request.Picks, Helpers: request.helpers, OnProgress: func(r exact.Result) {
		if note(r); r.Elapsed >= due {
			due = r.Elapsed + min(r.Elapsed, slowestReplies)
			reply(Reply{News: Progress, Result: &r, History: history})
		}
	}})
	if err == nil {
		note(result)
		reply(Reply{News: Finished, Result: &result, History: history})
	}
	return err
}

func (r Request) helpers() (helpers []exact.Helper) {
	if r.colleagues == nil {
		return nil
	}
	for _, ask := range r.colleagues() {
		helpers = append(helpers, func(task []byte) ([]byte, error) {
			packed, err := ask(Request{Task: Help, Data: task}.Encode())
			if err != nil {
				return nil, err
			}
			reply := DecodeReply(packed)
			if reply.News == Failed {
				return nil, reply.Cause
			}
			return reply.Data, nil
		})
	}
	return helpers
}

func runExperiment(options experiment.Options, reply func(Reply)) error {
	var last time.Time
	tables, err := experiment.Run(context.Background(), options, func(tables []experiment.Table) {
		if time.Since(last) > 2*replyInterval {
			last = time.Now()
			reply(Reply{News: Tallied, Tables: tables})
		}
	})
	if err == nil {
		reply(Reply{News: Finished, Tables: tables})
	}
	return err
}
