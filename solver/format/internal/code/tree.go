package code

import (
	"encoding/json"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// An id is a node's place in the tree.
type id int32

// root is also the id of what is absent, since no list holds the root.
const root id = 0

type kind uint8

const (
	word kind = iota
	quoted
	key  // a word or string that names the next node
	hole // nothing between two commas
	list // brackets, with the name before them: "c(", "np.array(", "["
)

// A gap is the set of separators between two nodes.
type gap uint8

const (
	space gap = 1 << iota
	newline
	comma
	semicolon
)

type node struct {
	start, end int32 // in the text; for a list, of its name and opening bracket
	next       id    // the first node after this one and all inside it
	kind       kind
	before     gap
}

// A tree holds its nodes in the order of the text, in 16 bytes each.
type tree struct {
	text         string
	nodes        []node
	comments     []draft.Span
	line, lineOf int // the line of the last offset that was asked for
}

func (t *tree) source(n id) string { return t.text[t.nodes[n].start:t.nodes[n].end] }

// span runs from a node to the end of the last node inside it.
func (t *tree) span(n id) draft.Span {
	return draft.SpanOf(int(t.nodes[n].start), int(t.nodes[t.nodes[n].next-1].end))
}

func (t *tree) isList(n id) bool {
	return n != root && int(n) < len(t.nodes) && t.nodes[n].kind == list
}

// size counts a node and all inside it.
func (t *tree) size(n id) int { return int(t.nodes[n].next - n) }

func (t *tree) bracket(n id) byte {
	if n == root {
		return 0
	}
	return t.text[t.nodes[n].end-1]
}

// name returns a list's name in lower case, without its module: "array" for "np.array(".
func (t *tree) name(n id) string {
	name := t.source(n)
	name = name[:len(name)-1]
	if name == "" {
		return ""
	}
	return strings.ToLower(name[strings.LastIndexByte(name, '.')+1:])
}

func (t *tree) children(n id) []id {
	var ids []id
	for child := n + 1; child < t.nodes[n].next; child = t.nodes[child].next {
		ids = append(ids, child)
	}
	return ids
}

// A member is a value in a list, with its name if it has one.
type member struct {
	name  string
	named bool
	key   id // the node of its name
	value id
	after []id // what follows the value before the next comma
}

// members divides a list at its commas, as arguments and objects are.
func (t *tree) members(n id) []member {
	var all []member
	open := false // the last member still lacks its value
	for _, child := range t.children(n) {
		switch node := t.nodes[child]; {
		case node.kind == key && (!open || all[len(all)-1].name == ""):
			all, open = append(all, member{name: t.unquote(child), named: true, key: child}), true
		case open:
			all[len(all)-1].value, open = child, false
		case len(all) > 0 && node.before&(comma|semicolon) == 0:
			all[len(all)-1].after = append(all[len(all)-1].after, child)
		default:
			all = append(all, member{value: child})
		}
	}
	return all
}

// find returns the value of the first member with one of the names, or root.
func find(members []member, names ...string) id {
	for _, name := range names {
		for _, m := range members {
			if strings.EqualFold(m.name, name) {
				return m.value
			}
		}
	}
	return root
}

// unquote returns a string's value, or a word as it is.
func (t *tree) unquote(n id) string {
	text := t.source(n)
	if len(text) < 2 || text[0] != '"' && text[0] != '\'' || text[len(text)-1] != text[0] {
		return text
	}
	inner := text[1 : len(text)-1]
	if !strings.Contains(inner, `\`) {
		return inner
	}
	var value string
	if json.Unmarshal([]byte(text), &value) == nil {
		return value
	}
	if value, err := strconv.Unquote(`"` + strings.ReplaceAll(inner, `\'`, `'`) + `"`); err == nil {
		return value
	}
	return inner
}

// lineAt takes time in proportion to the distance from the last offset.
func (t *tree) lineAt(offset int) int {
	if offset >= t.lineOf {
		t.line += strings.Count(t.text[t.lineOf:offset], "\n")
	} else {
		t.line -= strings.Count(t.text[offset:t.lineOf], "\n")
	}
	t.lineOf = offset
	return t.line
}

func (t *tree) fault(n id, cause message.Message) *draft.Fault {
	return &draft.Fault{Line: t.lineAt(int(t.nodes[n].start)), Text: draft.Excerpt(t.source(n)), Cause: cause}
}
