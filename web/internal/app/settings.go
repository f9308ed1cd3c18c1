package app

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/state"
)

// The keys of a link's settings. Released keys keep their meaning for good.
const (
	modeKey       = "m"
	stepKey       = "s" // absent for the last step
	stoppedKey    = "x"
	trialsKey     = "e"
	viewKey       = "v"
	presentKey    = "p"
	languageKey   = "l"
	guideKey      = "n"
	subjectKey    = "j"
	attemptKey    = "t"
	hiddenKey     = "h"
	subproblemKey = "q" // the matrix is an l
	keptKey       = "k" // the matrix is in this browser's storage
	cursorKey     = "c" // the next three are for a heat map
	windowKey     = "w"
	originKey     = "o"
	zoomKey       = "z"
)

// link returns what is on screen, as a link.
func (a *App) link() link.Link {
	settings := map[string]string{}
	if a.Mode != state.AnswerMode {
		settings[modeKey] = string(a.Mode)
	}
	if a.Step != state.End {
		settings[stepKey] = strconv.Itoa(a.Step)
	}
	if a.Answer.Status == state.Stopped {
		settings[stoppedKey] = "1"
	}
	if a.Mode == state.ExperimentMode && a.trialsSetting() != "" {
		settings[trialsKey] = a.trialsSetting()
	}
	if a.ShowsHeatMap() && !a.Attempt.Hidden && (!a.address.follow || a.Grid.Zoom > 0) {
		table, heatMap := a.Table(), a.Map()
		settings[cursorKey] = place(a.Grid.Cursor.Row, a.Grid.Cursor.Col)
		settings[windowKey] = place(table.Row, table.Col)
		settings[originKey] = place(heatMap.Row, heatMap.Col)
		settings[zoomKey] = strconv.Itoa(a.Grid.Zoom)
	}
	a.addLectureSettings(settings)
	l := link.Link{Matrix: a.Source(), Recipe: a.Recipe, Picks: a.Answer.Picks, Settings: settings}
	switch {
	case a.Mode == state.MinimizeMode:
		a.addFunctionSettings(settings)
		delete(settings, stoppedKey)
		delete(settings, hiddenKey)
		return link.Link{Settings: settings}
	case a.Subproblem != nil:
		settings[subproblemKey] = "1"
	}
	if a.Attempt.Hidden {
		l.Picks = nil
	}
	return l
}

func place(row, col int) string { return fmt.Sprint(row, ",", col) }

func (a *App) addLectureSettings(settings map[string]string) {
	set := func(key, value string, wanted bool) {
		if wanted && value != "" {
			settings[key] = value
		}
	}
	set(viewKey, string(a.Drawn()), true)
	set(guideKey, a.Guide, true)
	set(presentKey, "1", a.Presenting)
	set(languageKey, a.Lang.Tag(), a.LangChosen)
	set(attemptKey, a.attemptSetting(), a.Mode == state.TryMode && !a.Attempt.Hidden)
	set(hiddenKey, "1", a.Attempt.Hidden)
	if a.Subject != nil {
		set(subjectKey, place(a.Subject.Row, a.Subject.Col), a.Mode == state.DefineMode)
	}
}

func (a *App) applyLectureSettings(settings map[string]string) {
	a.View, a.Guide = state.View(settings[viewKey]), a.fittingGuide(settings[guideKey])
	a.setPresenting(settings[presentKey] != "")
	if tag := settings[languageKey]; tag != "" {
		a.chooseLanguage(Event{Value: tag})
	}
	if at, ok := a.entry(settings[subjectKey]); ok {
		a.Subject = &at
	}
	a.Attempt.Hidden = keepsSecret(a.Mode) && settings[hiddenKey] != ""
	a.dropTellingGuide()
	for pick := range strings.FieldsSeq(settings[attemptKey]) {
		if at, ok := a.entry(pick); ok && a.Matrix.Has(at) {
			a.setLevel(at)
		}
	}
}

// applySettings trusts nothing: a value that makes no sense counts as absent.
func (a *App) applySettings(settings map[string]string) {
	a.Mode = state.AnswerMode
	if mode := state.Mode(settings[modeKey]); slices.Contains(state.Modes, mode) && (mode != state.SubproblemMode || a.Subproblem != nil) {
		a.Mode = mode
	}
	a.applyLectureSettings(settings)
	if seed, trials, given := strings.Cut(settings[trialsKey], ","); given && settings[trialsKey] != a.trialsSetting() {
		a.runExperiment(Event{Fields: map[string]string{"seed": seed, "trials": trials}})
	}
	if step, err := strconv.Atoi(settings[stepKey]); err == nil && step >= 0 {
		a.Step = min(step, state.End)
	}
	if a.Mode == state.MinimizeMode {
		a.applyFunctionSettings(settings)
	}
	for key, place := range map[string]*solver.Entry{cursorKey: &a.Grid.Cursor, windowKey: &a.Grid.Window, originKey: &a.Grid.Origin} {
		if at, ok := a.entry(settings[key]); ok {
			*place, a.address.follow = at, false
		}
	}
	if zoom, err := strconv.Atoi(settings[zoomKey]); err == nil {
		a.Grid.Zoom = max(0, min(zoom, a.MaxZoom()))
	}
}
