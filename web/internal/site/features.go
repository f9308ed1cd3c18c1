package site

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/a-h/templ/parser/v2"
	"github.com/a-h/templ/parser/v2/visitor"
)

// The tests render templates with the whole of templ and with no content security policy.
// The page has a trimmed templ and a strict policy, so some features would fail there alone.

// Why a feature is refused, and what to use in its place.
const (
	noStyles       = "the page's policy blocks inline styles; use the feature's stylesheet, or data-style for a computed value"
	noScripts      = "the page's policy blocks inline scripts; raise an event with an attribute such as data-click"
	noComputedName = "it could turn out to be a style or a script; write the name out"
	notChecked     = "it is not known to work in the trimmed templ; if it reaches no stand-in, add it to workingNames in site/features.go"
)

// workingNames are the parts of templ's API that reach no stand-in, and write no style or script.
var workingNames = []string{
	"Attributes", "Classes", "Component", "ComponentFunc", "EscapeString", "Join", "KV",
	"NopComponent", "OrderedAttributes", "SafeURL", "URL", "WithChildren",
}

var (
	templName = regexp.MustCompile(`\btempl\.([A-Z]\w*)`)
	// A spread attribute has its name in a Go literal.
	spreadStyle = regexp.MustCompile(`Key: +"style"|"style":`)
)

// checkFeatures refuses what the sources in these folders use of templ, if it would fail only in the browser.
func checkFeatures(sources fs.FS, folders []string) error {
	var faults []error
	for _, folder := range folders {
		entries, err := fs.ReadDir(sources, folder)
		if err != nil {
			return err
		}
		for _, entry := range entries {
			if isWrittenSource(entry.Name()) {
				faults = append(faults, checkFile(sources, path.Join(folder, entry.Name())))
			}
		}
	}
	return errors.Join(faults...)
}

func isWrittenSource(name string) bool {
	isSource := path.Ext(name) == ".go" || path.Ext(name) == ".templ"
	return isSource && !strings.HasSuffix(name, "_templ.go") && !strings.HasSuffix(name, "_test.go")
}

// A fileCheck gathers the faults of one file.
type fileCheck struct {
	name   string
	faults []error
}

func checkFile(sources fs.FS, name string) error {
	source, err := fs.ReadFile(sources, name)
	if err != nil {
		return err
	}
	c := &fileCheck{name: name}
	c.checkGo(string(source))
	if path.Ext(name) == ".templ" {
		template, err := parser.ParseString(string(source))
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if err := template.Visit(c.markupVisitor()); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return errors.Join(c.faults...)
}

// refuse takes a line that is counted from 0, as templ's parser does.
func (c *fileCheck) refuse(line int, feature, cause string) {
	c.faults = append(c.faults, fmt.Errorf("%s:%d: %s is refused: %s", c.name, line+1, feature, cause))
}

func (c *fileCheck) checkGo(source string) {
	for line, text := range strings.Split(source, "\n") {
		for _, match := range templName.FindAllStringSubmatch(text, -1) {
			if !slices.Contains(workingNames, match[1]) {
				c.refuse(line, match[0], notChecked)
			}
		}
		if spreadStyle.MatchString(text) {
			c.refuse(line, "the attribute style", noStyles)
		}
	}
}

func (c *fileCheck) markupVisitor() *visitor.Visitor {
	v := visitor.New()
	v.CSSTemplate = func(n *parser.CSSTemplate) error {
		c.refuse(lineOf(n.Range), "a css template", noStyles)
		return nil
	}
	v.ScriptTemplate = func(n *parser.ScriptTemplate) error {
		c.refuse(lineOf(n.Range), "a script template", noScripts)
		return nil
	}
	v.RawElement = func(n *parser.RawElement) error {
		c.refuse(lineOf(n.Range), "the element "+n.Name, noStyles)
		return nil
	}
	v.ScriptElement = func(n *parser.ScriptElement) error {
		c.refuse(lineOf(n.Range), "the element script", noScripts)
		return nil
	}
	v.ConstantAttribute = func(n *parser.ConstantAttribute) error {
		c.checkAttribute(lineOf(n.Range), n.Key)
		return nil
	}
	v.ExpressionAttribute = func(n *parser.ExpressionAttribute) error {
		c.checkAttribute(lineOf(n.Range), n.Key)
		return nil
	}
	return v
}

func (c *fileCheck) checkAttribute(line int, key parser.AttributeKey) {
	_, isComputed := key.(parser.ExpressionAttributeKey)
	switch name := strings.ToLower(key.String()); {
	case isComputed:
		c.refuse(line, "an attribute with a computed name", noComputedName)
	case name == "style":
		c.refuse(line, "the attribute style", noStyles)
	case strings.HasPrefix(name, "on"):
		c.refuse(line, "the attribute "+name, noScripts)
	}
}

func lineOf(r parser.Range) int { return int(r.From.Line) }

// templateFolders lists the page's own packages that import templ, as paths from the module's root.
func templateFolders() ([]string, error) {
	format := fmt.Sprintf(`{{if and .Module .Module.Main}}{{range .Imports}}{{if eq . %q}}{{$.ImportPath}}{{end}}{{end}}{{end}}`, templModule)
	listed, err := goCommand(pageTarget, "list", "-buildvcs=false", "-deps", "-f", format, "./wasm")
	if err != nil {
		return nil, err
	}
	var folders []string
	for importPath := range strings.FieldsSeq(listed) {
		folders = append(folders, strings.TrimPrefix(importPath, "dsmw/"))
	}
	return folders, nil
}
