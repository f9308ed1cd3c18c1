package job

import (
	"context"
	"errors"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/staged"
)

// replyInterval keeps a burst of better covers from flooding the page.
const replyInterval = 50 * time.Millisecond

// Run carries out an encoded request, and sends encoded replies.
func Run(packed []byte, send func([]byte)) {
	var request Request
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
	if err := run(request, reply); err != nil {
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
		r.Place, r.Cause, r.Line = placed.Place(), placed.Cause, placed.Line
	} else if !errors.As(err, &r.Cause) {
		r.Cause = Fault(err)
	}
	return r
}

func run(request Request, reply func(Reply)) error {
	switch request.Task {
	case Read:
		reading, err := format.Parse(request.Data, request.Options)
		if err != nil {
			return err
		}
		reply(Reply{News: Loaded, Reading: reading, Data: Pack(reading.Matrix)})
		return solve(reading.Matrix, request, reply)
	case Generate:
		m, err := request.Recipe.Matrix()
		if err != nil {
			return err
		}
		reply(Reply{News: Loaded, Data: Pack(m)})
		return solve(m, request, reply)
	case Record:
		data, err := staged.Record(Unpack(request.Data)).Encode()
		if err == nil {
			reply(Reply{News: Recorded, Data: data})
		}
		return err
	default:
		return solve(Unpack(request.Data), request, reply)
	}
}

func solve(m *solver.Matrix, request Request, reply func(Reply)) error {
	picks := staged.Solve(m, nil)
	reply(Reply{News: Paper, Result: &exact.Result{Picks: picks, Weight: m.Weight(picks), LowerBound: m.Value(m.LowerBound())}})
	if request.NoSearch {
		reply(Reply{News: Finished})
		return nil
	}
	due := replyInterval
	result, err := exact.Solve(context.Background(), m, exact.Options{OnProgress: func(r exact.Result) {
		if r.Elapsed >= due {
			due = r.Elapsed + replyInterval
			reply(Reply{News: Progress, Result: &r})
		}
	}})
	if err == nil {
		reply(Reply{News: Finished, Result: &result})
	}
	return err
}
