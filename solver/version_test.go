package solver

import (
	"runtime/debug"
	"testing"
)

func TestVersionNamesTheCommitOnlyWhereItIsOurs(t *testing.T) {
	built := func(module, commit, modified string) *debug.BuildInfo {
		return &debug.BuildInfo{
			Main:     debug.Module{Path: module},
			Settings: []debug.BuildSetting{{Key: "vcs.revision", Value: commit}, {Key: "vcs.modified", Value: modified}},
		}
	}
	for _, c := range []struct {
		build *debug.BuildInfo
		want  string
	}{
		{nil, release},
		{&debug.BuildInfo{Main: debug.Module{Path: "dsmw"}}, release},
		{built("dsmw", "3f2a1c9e55", "false"), release + "+3f2a1c9"},
		{built("dsmw", "3f2a1c9e55", "true"), release + "+3f2a1c9.modified"},
		{built("example.org/planner", "3f2a1c9e55", "true"), release},
	} {
		if got := versionOf(c.build); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
