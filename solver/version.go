package solver

import "runtime/debug"

// release is the one place where the version's number is written.
const release = "1.1.0"

// Version returns the release's number, such as "1.1.0". In a program that Go
// built from a git clone of dsmw it goes on with the commit, "1.1.0+3f2a1c9", and
// with ".modified" if the clone had changes.
func Version() string {
	build, _ := debug.ReadBuildInfo()
	return versionOf(build)
}

func versionOf(build *debug.BuildInfo) string {
	const module, shortHash = "dsmw", 7
	// Where dsmw is a library, the commit is that of the program that imports it.
	if build == nil || build.Main.Path != module {
		return release
	}
	settings := map[string]string{}
	for _, setting := range build.Settings {
		settings[setting.Key] = setting.Value
	}
	commit := settings["vcs.revision"]
	if len(commit) < shortHash {
		return release
	}
	version := release + "+" + commit[:shortHash]
	if settings["vcs.modified"] == "true" {
		version += ".modified"
	}
	return version
}
