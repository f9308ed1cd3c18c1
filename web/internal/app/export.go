package app

import (
	"bytes"
	"path"

	"dsmw/solver/experiment"
	"dsmw/web/internal/job"
)

// export makes the file of that name. What can take long is left to a worker.
func (a *App) export(e Event) {
	switch name := e.Value; name {
	case "experiment.csv":
		var file bytes.Buffer
		if err := experiment.WriteCSV(&file, a.Experiment.Tables); err != nil {
			panic(err)
		}
		a.download(name, file.Bytes())
	case "proof.json":
		a.exportByWorker(name, job.Request{Task: job.Prove})
	case "model.lp":
		a.exportByWorker(name, job.Request{Task: job.Export, As: "lp"})
	}
}

func (a *App) exportByWorker(name string, request job.Request) {
	request.Data = job.Pack(a.Matrix)
	a.Exporting, a.jobs.file = true, name
	a.send(fileWorker, request)
}

func (a *App) cancelExport(Event) {
	a.halt(fileWorker)
	a.Exporting = false
}

func (a *App) download(name string, data []byte) {
	mediaType := map[string]string{".csv": "text/csv", ".json": "application/json", ".svg": "image/svg+xml", ".gif": "image/gif"}[path.Ext(name)]
	if mediaType == "" {
		mediaType = "application/octet-stream" // or browsers would add ".txt"
	}
	a.do(Effect{Name: "download", Target: "dsmw-" + name, Text: mediaType, Data: data})
}
