package app

import (
	"bytes"
	"context"
	"encoding/json"
	"path"

	"dsmw/solver/experiment"
	"dsmw/web/internal/figure"
	"dsmw/web/internal/job"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
	"dsmw/web/internal/view"
)

const pngWidth = 2560

// export makes the file of that name. What can take long is left to a worker.
func (a *App) export(e Event) {
	switch name := e.Value; name {
	case "experiment.csv":
		var file bytes.Buffer
		must(experiment.WriteCSV(&file, a.Experiment.Tables))
		a.download(name, file.Bytes())
	case "proof.json":
		a.exportByWorker(name, job.Request{Task: job.Prove})
	case "state.json":
		file := saved.State{Recipe: a.Recipe, Stopped: a.Answer.Status == state.Stopped, Settings: a.link().Settings}
		if file.SetCover(a.Answer.Picks); a.Input.Typed {
			file.Typed = a.Input.Text
		}
		a.exportByWorker(name, job.Request{Task: job.Save, State: file})
	case "matrix.csv":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "csv"})
	case "answer.csv":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "csv", Picks: a.Answer.Picks})
	case "answer.tex":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "latex", Picks: a.Answer.Picks})
	case "picture.svg":
		var file bytes.Buffer
		must(view.SVG(a.slide()).Render(context.Background(), &file))
		a.download(name, file.Bytes())
	case "picture.png":
		a.do(Effect{Name: "photograph", Target: "dsmw-" + name, Text: asJSON(a.slide()), Number: pngWidth})
	case "run.gif":
		a.startFilm()
	case "model.lp":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "lp"})
	}
}

func (a *App) slide() *figure.Figure { return figure.Slide(&a.State, a.director.Scene(&a.State)) }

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
