package site

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func checkOne(name, source string) error {
	return checkFeatures(fstest.MapFS{"mode/" + name: {Data: []byte("package mode\n\n" + source)}}, []string{"mode"})
}

// inTemplate puts markup on line 4 of its file.
func inTemplate(markup string) string { return "templ view(width string) {\n\t" + markup + "\n}\n" }

func TestFeaturesThatWouldFailOnlyInTheBrowserAreRefused(t *testing.T) {
	for _, c := range []struct{ file, source, want string }{
		{"a.templ", inTemplate(`<p style="color: red"></p>`), "4: the attribute style"},
		{"a.templ", inTemplate(`<p STYLE={ width }></p>`), "4: the attribute style"},
		{"a.templ", inTemplate(`<p { templ.Attributes{"style": width}... }></p>`), "4: the attribute style"},
		{"a.templ", inTemplate(`<p { width }="1"></p>`), "4: an attribute with a computed name"},
		{"a.templ", inTemplate(`<p onclick="go()"></p>`), "4: the attribute onclick"},
		{"a.templ", inTemplate(`<style>p { color: red }</style>`), "4: the element style"},
		{"a.templ", inTemplate(`<script>go()</script>`), "4: the element script"},
		{"a.templ", inTemplate(`@templ.JSFuncCall("go")`), "4: templ.JSFuncCall"},
		{"a.templ", inTemplate("if width != \"\" {\n@card() {\n<p\nif true {\nstyle={ width }\n}\n></p>\n}\n}"), "8: the attribute style"},
		{"a.templ", "css wide() {\n\twidth: 100%;\n}\n", "3: a css template"},
		{"a.templ", "script greet() {\n\talert(1)\n}\n", "3: a script template"},
		{"a.go", `var a = templ.OrderedAttributes{{Key: "style", Value: "top: 0"}}`, "3: the attribute style"},
		{"a.go", `var a = templ.FromGoHTML(t, nil)`, "3: templ.FromGoHTML"},
		{"a.go", `var a = templ.Handler(view())`, "3: templ.Handler"},
	} {
		want := "mode/" + c.file + ":" + c.want + " is refused: "
		if err := checkOne(c.file, c.source); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("for %q the error is %v", c.source, err)
		}
	}
}

func TestFeaturesThatWorkInTheBrowserPass(t *testing.T) {
	markup := `<details open class={ "card", templ.KV("wide", true) } data-style={ width } data-click="once">style="x" onclick="y"</details>`
	if err := checkOne("a.templ", inTemplate(markup)); err != nil {
		t.Error(err)
	}
	if err := checkOne("a_test.go", `var a = templ.Raw("<p>")`); err != nil {
		t.Error(err)
	}
}

func TestTheTemplatesOfThePageAreCheckedAndThoseOfTheBuildAreNot(t *testing.T) {
	t.Chdir("../../..")
	folders, err := templateFolders()
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Contains(folders, "web/internal/mode/paper") || slices.Contains(folders, "web/internal/site") {
		t.Errorf("the folders are %q", folders)
	}
}
