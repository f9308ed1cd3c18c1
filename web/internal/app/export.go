package app

import (
	"bytes"
	"context"
	"encoding/json"
	"path"

	"dsmw/solver/experiment"
	"dsmw/solver/message"
	"dsmw/web/internal/figure"
	"dsmw/web/internal/job"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
	"dsmw/web/internal/view"
)

const pngWidth = 2560

// export makes the file of that name. What can take long is left to a worker.
func (a *App) export(e Event) {
	s := a.Exportable()
	switch name := e.Value; name {
	case "experiment.csv":
		var file bytes.Buffer
		must(experiment.WriteCSV(&file, s.Experiment.Tables))
		a.download(name, file.Bytes())
	case "proof.json":
		a.exportProof(name)
	case "state.json":
		a.exportByWorker(name, job.Request{Task: job.Save, State: a.savedState(&s)})
	case "matrix.csv":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "csv"})
	case "matrix.tex":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "latex"})
	case "answer.csv":
		a.exportAnswer(name, "csv")
	case "answer.tex":
		a.exportAnswer(name, "latex")
	case "picture.svg":
		var file bytes.Buffer
		must(view.SVG(a.slide(&s)).Render(context.Background(), &file))
		a.download(name, file.Bytes())
	case "picture.png":
		a.do(Effect{Name: "photograph", Target: "dsmw-" + name, Text: asJSON(a.slide(&s)), Number: pngWidth})
	case "run.gif":
		a.startFilm(s)
	case "model.lp":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "lp"})
	}
}

var errAnswerHidden = message.New("the answer is hidden, so it cannot be exported")

func (a *App) exportProof(name string) {
	if a.Attempt.Hidden {
		a.refuseExport(errAnswerHidden)
		return
	}
	a.exportByWorker(name, job.Request{Task: job.Prove, Picks: a.Answer.Picks})
}

func (a *App) exportAnswer(name, as string) {
	switch {
	case a.Attempt.Hidden:
		a.refuseExport(errAnswerHidden)
	case a.Answer.Picks == nil:
		a.refuseExport(message.New("the search has no cover to export yet"))
	default:
		a.exportByWorker(name, job.Request{Task: job.Export, As: as, Picks: a.Answer.Picks, Standing: a.Standing()})
	}
}

func (a *App) refuseExport(cause message.Message) {
	a.closePanel() // it would lie over the message
	a.warn(cause)
}

func (a *App) savedState(s *state.State) saved.State {
	file := saved.State{Recipe: s.Recipe, Stopped: a.Answer.Status == state.Stopped, Settings: a.link().Settings}
	if s.Answer.Picks != nil {
		known := s.Standing()
		file.SetCover(s.Answer.Picks)
		file.Standing = &saved.Standing{Weight: s.Answer.Weight, Optimal: known.Optimal, LowerBound: known.LowerBound, Tolerance: known.Tolerance}
	}
	if s.Input.Typed {
		file.Typed = s.Input.Text
	}
	return file
}

func (a *App) slide(s *state.State) *figure.Figure {
	return figure.Slide(s, a.director.Scene(s), &a.screen.painter)
}

func asJSON(f *figure.Figure) string {
	text, err := json.Marshal(f)
	must(err)
	return string(text)
}

// must is for what only a fault of the program can make fail. Handle reports it.
func must(err error) {
	if err != nil {
		panic(err)
	}
}

func (a *App) exportByWorker(name string, request job.Request) {
	a.cancelExport(Event{}) // a film would go on, and then take this worker
	if request.Data = job.Pack(a.Matrix); request.Task == job.Save {
		request.Data = job.Pack(a.Source())
	}
	a.Exporting, a.jobs.file = true, name
	a.send(fileWorker, request)
}

func (a *App) cancelExport(Event) {
	a.halt(fileWorker)
	a.Exporting, a.shoot = false, nil
}

func (a *App) download(name string, data []byte) {
	mediaType := map[string]string{".csv": "text/csv", ".json": "application/json", ".svg": "image/svg+xml", ".gif": "image/gif"}[path.Ext(name)]
	if mediaType == "" {
		mediaType = "application/octet-stream" // or browsers would add ".txt"
	}
	a.do(Effect{Name: "download", Target: "dsmw-" + name, Text: mediaType, Data: data})
}
