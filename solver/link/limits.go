package link

import (
	"maps"
	"strconv"
	"strings"

	"dsmw/solver"
)

// Limits travel among the settings, under these keys, so that a plain link can have them too.
const (
	maxPicksKey = "max_picks"
	reachKey    = "reach"
	ownReachKey = "own_reach"
	coverKey    = "cover"
)

// settingsWith returns a copy of some settings, with the limits.
func settingsWith(settings map[string]string, l solver.Limits) map[string]string {
	all := map[string]string{}
	maps.Copy(all, settings)
	if l.MaxPicks != 0 {
		all[maxPicksKey] = strconv.Itoa(l.MaxPicks)
	}
	if l.Reach != nil {
		all[reachKey] = solver.FormatValue(*l.Reach)
	}
	if l.OwnReach {
		all[ownReachKey] = "1"
	}
	if l.Cover != 0 {
		all[coverKey] = solver.FormatValue(l.Cover)
	}
	return all
}

// takeLimits is the inverse. To pass over a bad value would pose another problem, so it becomes one that [solver.Limits.Check] refuses.
func takeLimits(settings map[string]string) (l solver.Limits) {
	const bad = -1
	take := func(key string, isGood func(float64) bool) (value float64, isSet bool) {
		text, isSet := settings[key]
		delete(settings, key)
		value, err := strconv.ParseFloat(strings.TrimSuffix(text, "%"), 64)
		if err != nil || !(value <= solver.MaxValue) || !isGood(value) {
			value = bad
		}
		return value, isSet
	}
	if picks, isSet := take(maxPicksKey, func(picks float64) bool { return picks >= 1 && picks <= solver.MaxCols && picks == float64(int(picks)) }); isSet {
		l.MaxPicks = int(picks)
	}
	if reach, isSet := take(reachKey, func(reach float64) bool { return reach >= 0 }); isSet {
		l.Reach = &reach
	}
	if share, isSet := take(coverKey, func(share float64) bool { return share > 0 }); isSet {
		l.Cover = share
	}
	l.OwnReach = settings[ownReachKey] == "1"
	delete(settings, ownReachKey)
	return l
}
