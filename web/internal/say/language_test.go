package say

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver/message"
)

// templates returns the text of every call that words something for the page.
func templates(t *testing.T) map[string]bool {
	found := map[string]bool{}
	collect := func(node ast.Node) bool {
		call, isCall := node.(*ast.CallExpr)
		if !isCall {
			return true
		}
		method, isMethod := call.Fun.(*ast.SelectorExpr)
		if !isMethod {
			return true
		}
		var args []ast.Expr
		switch owner, _ := method.X.(*ast.Ident); {
		case method.Sel.Name == "T", method.Sel.Name == "Say", method.Sel.Name == "New" && owner.String() == "message":
			args = call.Args[:1]
		case method.Sel.Name == "Count" && len(call.Args) == 3:
			args = call.Args[1:]
		}
		for _, arg := range args {
			if literal, isLiteral := arg.(*ast.BasicLit); isLiteral && literal.Kind == token.STRING {
				text, _ := strconv.Unquote(literal.Value)
				found[text] = true
			}
		}
		return true
	}
	for _, root := range []string{"../../../web", "../../../solver"} {
		err := filepath.WalkDir(root, func(name string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
			if err == nil {
				ast.Inspect(file, collect)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return found
}

func TestEveryTemplateHasItsTurkishWithTheSameArguments(t *testing.T) {
	used, slot := templates(t), regexp.MustCompile(`\{\d\}`)
	slots := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(slot.FindAllString(text, -1))))
	}
	for _, english := range slices.Sorted(maps.Keys(used)) {
		if translation := turkish()[english]; translation == "" {
			t.Errorf("missing: %s", english)
		} else if !slices.Equal(slots(english), slots(translation)) {
			t.Errorf("other arguments: %s", english)
		}
	}
	for english := range turkish() {
		if !used[english] {
			t.Errorf("unused: %s", english)
		}
	}
}

func TestTurkishHasItsOwnNumbersAndCapitals(t *testing.T) {
	for got, want := range map[string]string{
		Turkish.Number(12.5):                           "12,5",
		Turkish.Percent(0.087):                         "%8,7",
		Turkish.Sentence("ilk satır"):                  "İlk satır.",
		English.Percent(0.087):                         "8.7%",
		Of("de,TR-tr,en").Tag():                        "tr",
		Of("en-GB,tr").Tag():                           "en",
		English.Message(message.New("a {1}", "{2} {")): "a {2} {",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
