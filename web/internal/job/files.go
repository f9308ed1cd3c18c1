package job

import (
	"bytes"

	"dsmw/solver/format"
	"dsmw/web/internal/saved"
)

func read(request Request, reply func(Reply)) error {
	reading, err := format.Parse(request.Data, request.Options)
	if err != nil {
		return err
	}
	loaded := Reply{News: Loaded, Reading: reading, Data: Pack(reading.Matrix)}
	if reading.Used.From == "json" && request.Options == (format.Options{}) {
		if loaded.State, err = saved.StateIn(request.Data, reading.Matrix); err != nil {
			return err
		}
		request = request.goingOnFrom(loaded.State)
	}
	reply(loaded)
	return solve(reading.Matrix, request, reply)
}

func write(request Request, reply func(Reply)) (err error) {
	var file bytes.Buffer
	written := Reply{News: Written, Name: request.As}
	switch m := Unpack(request.Data); {
	case request.Task == Save:
		written.Data, err = request.State.File(m)
	case request.Picks != nil:
		err = format.WriteResult(&file, m, request.Picks, request.Standing, request.As)
		written.Data = file.Bytes()
	default:
		err = format.Write(&file, m, request.As)
		written.Data = file.Bytes()
	}
	if err == nil {
		reply(written)
	}
	return err
}
