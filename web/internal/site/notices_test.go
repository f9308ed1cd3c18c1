package site

import (
	"strings"
	"testing"
	"testing/fstest"
)

func module(folders []string, names ...string) *component {
	files := fstest.MapFS{}
	for _, name := range names {
		files[name] = &fstest.MapFile{Data: []byte("<" + name + ">")}
	}
	return &component{title: "example.org/m v1.0.0", usedIn: []string{"the page"}, files: files, folders: folders}
}

func TestNoticesHoldTheLicencesOfTheFoldersInUse(t *testing.T) {
	wanted := []string{"COPYING", "NOTICE.md", "a/LICENSE.txt", "a/b/LICENSE-MIT"}
	unwanted := []string{"README.md", "license.go", "a/b/c/LICENSE", "unused/LICENSE"}
	text, err := noticesOf([]*component{module([]string{"a/b"}, append(wanted, unwanted...)...)})
	if err != nil {
		t.Fatal(err)
	}
	for i, name := range append(wanted, unwanted...) {
		if holds := strings.Contains(string(text), "<"+name+">"); holds != (i < len(wanted)) {
			t.Errorf("the text of %s is in the notices: %v", name, holds)
		}
	}
}

func TestAModuleWithoutALicenceFailsTheBuild(t *testing.T) {
	for _, names := range [][]string{{"a/a.go"}, {"a/a.go", "PATENTS", "license.go"}, {"a/LICENSE"}} {
		_, err := noticesOf([]*component{module([]string{"a"}, names...)})
		if err == nil || !strings.Contains(err.Error(), "example.org/m v1.0.0 has no licence") {
			t.Errorf("with %q the error is %v", names, err)
		}
	}
}
