// Package catalog lists the page's modes, pictures and exports. Nothing else imports a mode or a picture.
package catalog

import (
	"dsmw/web/internal/export"
	"dsmw/web/internal/mode/answer"
	"dsmw/web/internal/mode/define"
	"dsmw/web/internal/mode/experiment"
	"dsmw/web/internal/mode/minimize"
	"dsmw/web/internal/mode/paper"
	"dsmw/web/internal/mode/subproblem"
	"dsmw/web/internal/mode/try"
	"dsmw/web/internal/mode/whatif"
	"dsmw/web/internal/mode/why"
	"dsmw/web/internal/picture/coverage"
	"dsmw/web/internal/picture/lanes"
	"dsmw/web/internal/picture/levels"
	"dsmw/web/internal/picture/sorted"
	"dsmw/web/internal/picture/table"
	"dsmw/web/internal/stage"
)

// Modes is in the order of their tabs. A link that names no mode means the first.
var Modes = []*stage.ModeKind{
	&answer.Kind,
	&paper.Kind,
	&define.Kind,
	&why.Kind,
	&try.Kind,
	&whatif.Kind,
	&experiment.Kind,
	&subproblem.Kind,
	&minimize.Kind,
}

// Pictures is in the order of their tabs. A link that names no picture means the first, which fits every matrix.
var Pictures = []*stage.PictureKind{
	&table.Kind,
	&sorted.Kind,
	&lanes.Kind,
	&levels.Kind,
	&coverage.Kind,
}

// Exports is in the order of their menu.
var Exports = []*export.Kind{
	&export.Report,
	&export.Assignments,
	&export.SVG,
	&export.PNG,
	&export.Handout,
	&export.GIF,
	&export.Data,
	&export.AnswerCSV,
	&export.AnswerLaTeX,
	&export.GeoJSON,
	&export.MatrixLaTeX,
	&export.MatrixCSV,
	&export.SavedFile,
	&export.Proof,
	&export.ProofCheck,
	&export.LPModel,
}
