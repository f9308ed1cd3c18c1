// Command site renders the page, and serves it. build.sh is the way to call it.
//
//	site build PROGRAM.wasm FOLDER   writes FOLDER/site and FOLDER/dsmw.html
//	site serve FOLDER                serves FOLDER on loopback, on $PORT or a free port
package main

import (
	"cmp"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"

	"dsmw/web/internal/site"
)

func main() {
	var err error
	switch args := os.Args[1:]; {
	case len(args) == 3 && args[0] == "build":
		err = site.Build(args[1], args[2])
	case len(args) == 2 && args[0] == "serve":
		err = serve(args[1])
	default:
		fmt.Fprintln(os.Stderr, "usage: site build PROGRAM.wasm FOLDER | site serve FOLDER")
		os.Exit(2)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func serve(folder string) error {
	listener, err := net.Listen("tcp", "127.0.0.1:"+cmp.Or(os.Getenv("PORT"), "8080"))
	if err != nil && os.Getenv("PORT") == "" {
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	fmt.Printf("Serving http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	server := http.Server{Handler: http.FileServer(http.Dir(folder)), ReadHeaderTimeout: 10 * time.Second}
	return server.Serve(listener)
}
