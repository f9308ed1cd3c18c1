//go:build !js

package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"
)

// nativeCommands need more of a system than wasm has.
type nativeCommands struct {
	Serve serveCommand `cmd:"" help:"Serve the page to this computer alone."`
}

type serveCommand struct {
	Folder string `arg:"" optional:"" help:"The built site; by default the folder \"site\" beside this program."`
	Port   *int   `env:"PORT" placeholder:"N" help:"By default 8080, or any free port if that is taken."`
}

// Run is called by kong.
func (cmd *serveCommand) Run(c *console) error {
	if cmd.Folder == "" {
		program, err := os.Executable()
		if err != nil {
			return err
		}
		cmd.Folder = filepath.Join(filepath.Dir(program), "site")
	}
	if _, err := os.Stat(filepath.Join(cmd.Folder, "index.html")); err != nil {
		return fmt.Errorf("%s holds no built site: %w", cmd.Folder, err)
	}
	ports := []int{8080, 0}
	if cmd.Port != nil {
		ports = []int{*cmd.Port}
	}
	var listener net.Listener
	var err error
	for i := 0; i < len(ports) && listener == nil; i++ {
		listener, err = net.Listen("tcp", fmt.Sprint("127.0.0.1:", ports[i]))
	}
	if err != nil {
		return err
	}
	fmt.Fprintf(c.out, "Serving http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	server := http.Server{Handler: http.FileServer(http.Dir(cmd.Folder)), ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(c.ctx, func() { server.Close() })()
	return server.Serve(listener)
}
