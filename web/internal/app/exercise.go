package app

import (
	"strings"

	"dsmw/web/internal/lesson"
	"dsmw/web/internal/state"
)

// hideAnswer sets an exercise, or ends it. The picks on screen may be the
// author's own solution, so they are put away; Undo brings them back.
func (a *App) hideAnswer(e Event) {
	a.Attempt.Hidden = e.Value != ""
	if !a.Attempt.Hidden {
		return
	}
	if len(a.Attempt.Picks) > 0 {
		a.clearPicks(Event{})
	}
	a.Grid, a.address.follow = state.Grid{}, true // the cursor rests on a pick
	a.dropTellingGuide()
}

// dropTellingGuide closes the guide of an example in an exercise, as it names the optimum.
func (a *App) dropTellingGuide() {
	if stop, _, _ := lesson.Find(a.Guide); a.Attempt.Hidden && stop.Mode != state.TryMode {
		a.Guide = ""
	}
}

// keepsSecret reports whether a mode shows nothing of the matrix's answer.
func keepsSecret(mode state.Mode) bool {
	return mode == state.TryMode || mode == state.ExperimentMode || mode == state.MinimizeMode
}

func (a *App) attemptSetting() string {
	picks := make([]string, len(a.Attempt.Picks))
	for i, pick := range a.Attempt.Picks {
		picks[i] = place(pick.Row, pick.Col)
	}
	return strings.Join(picks, " ")
}

// privateSettings returns what a reload needs and a link must not hold: the picks
// made in an exercise. The browser's history keeps them beside the address.
func (a *App) privateSettings() map[string]string {
	if !a.Attempt.Hidden || len(a.Attempt.Picks) == 0 {
		return nil
	}
	return map[string]string{attemptKey: a.attemptSetting()}
}
