//go:build !withoutengine

package web

import "dsmw/web/engine"

var serve = engine.Serve
