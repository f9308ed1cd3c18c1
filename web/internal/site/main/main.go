// Command site is for build.sh. It writes the site and the one-file page into
// dist/, and packs them with the command that is already there.
package main

import (
	"fmt"
	"os"

	"dsmw/web/internal/site"
)

func main() {
	err := site.Build("dist")
	if err == nil {
		err = site.Release("dist")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}
