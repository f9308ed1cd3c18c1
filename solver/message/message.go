// Package message holds errors and notices in a form that can be translated:
// an English template apart from the facts that fill it.
package message

import (
	"fmt"
	"strconv"
	"strings"
)

// A Message is a sentence for the user. It is an error too.
type Message struct {
	// Template is English, with {1}, {2}, … where the arguments go.
	Template string   `json:"template"`
	Args     []string `json:"args,omitempty"`
}

// New returns a message whose arguments are written as fmt.Sprint writes them.
func New(template string, args ...any) Message {
	m := Message{Template: template}
	for _, arg := range args {
		m.Args = append(m.Args, fmt.Sprint(arg))
	}
	return m
}

// Error returns the sentence in English.
func (m Message) Error() string {
	// One pass, so that braces in a user's text stay text.
	pairs := make([]string, 0, 2*len(m.Args))
	for i, arg := range m.Args {
		pairs = append(pairs, "{"+strconv.Itoa(i+1)+"}", arg)
	}
	return strings.NewReplacer(pairs...).Replace(m.Template)
}

// Is lets errors.Is match two messages with the same template.
func (m Message) Is(target error) bool {
	other, ok := target.(Message)
	return ok && other.Template == m.Template
}
