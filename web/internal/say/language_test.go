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

// worded returns the arguments that are templates, if a node is a call that has any.
func worded(node ast.Node) []ast.Expr {
	if call, isCall := node.(*ast.CallExpr); isCall {
		if method, isMethod := call.Fun.(*ast.SelectorExpr); isMethod {
			switch owner, _ := method.X.(*ast.Ident); {
			case method.Sel.Name == "T", method.Sel.Name == "Say", method.Sel.Name == "New" && owner.String() == "message":
				return call.Args[:1]
			case method.Sel.Name == "Count" && len(call.Args) == 3:
				return call.Args[1:]
			}
		}
	}
	return nil
}

// templates returns the text of every call that words something for the page.
func templates(t *testing.T) map[string]bool {
	found := map[string]bool{}
	for _, root := range []string{"../../../web", "../../../solver"} {
		err := filepath.WalkDir(root, func(name string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
			if err == nil {
				for node := range ast.Preorder(file) {
					for _, arg := range worded(node) {
						if literal, isLiteral := arg.(*ast.BasicLit); isLiteral && literal.Kind == token.STRING {
							text, _ := strconv.Unquote(literal.Value)
							found[text] = true
						}
					}
				}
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

func TestNoTemplateIsTranslatedTwice(t *testing.T) {
	seen := map[string]bool{}
	for line := range strings.Lines(turkishLines()) {
		english, _, _ := strings.Cut(line, "\t")
		if seen[english] {
			t.Errorf("twice: %s", english)
		}
		seen[english] = true
	}
}

func TestTurkishHasItsOwnNumbersAndCapitals(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Turkish.Number(12.5), "12,5"},
		{Turkish.Percent(0.087), "%8,7"},
		{Turkish.Sentence("ilk satır"), "İlk satır."},
		{English.Percent(0.087), "8.7%"},
		{Of("de,TR-tr,en").Tag(), "tr"},
		{Of("en-GB,tr").Tag(), "en"},
		{English.Message(message.New("a {1}", "{2} {")), "a {2} {"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
