// Package http stands in for net/http in the page's copy of templ, whose HTTP
// handlers the page never calls.
package http

import (
	"context"
	"io"
)

// StatusInternalServerError is as in net/http.
const StatusInternalServerError = 500

// As much of net/http's types as templ names.
type (
	// A Handler is as in net/http.
	Handler interface {
		ServeHTTP(ResponseWriter, *Request)
	}
	// A Flusher is as in net/http.
	Flusher interface{ Flush() }
	// A ResponseWriter is as in net/http.
	ResponseWriter interface {
		io.Writer
		Header() interface{ Set(key, value string) }
		WriteHeader(status int)
	}
	// A Request is as in net/http.
	Request struct {
		URL         *struct{ Path string }
		Context     func() context.Context
		WithContext func(context.Context) *Request
	}
)

// Error panics, as the page serves no requests.
func Error(ResponseWriter, string, int) { panic("the page serves no HTTP") }
