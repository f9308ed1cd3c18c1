//go:build browser

package e2e

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// Firefox speaks another protocol, so the steps run in the page and post their outcome.
func TestTheMainFlowInFirefox(t *testing.T) {
	t.Parallel()
	steps, err := os.ReadFile("testdata/main-flow.js")
	if err != nil {
		t.Fatal(err)
	}
	h := newHost(t)
	h.files["index.html"] = bytes.Replace(h.files["index.html"], []byte("</body>"), []byte(`<script src="flow.js"></script></body>`), 1)
	h.files["flow.js"], h.files["matrix.bin"] = steps, []byte(instance(t, "paper-35x25"))
	outcome, files := make(chan string, 8), h.Config.Handler
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodPost && strings.HasSuffix(r.URL.Path, "/outcome") {
			text, _ := io.ReadAll(r.Body)
			outcome <- string(text)
		} else {
			files.ServeHTTP(w, r)
		}
	}))
	defer front.Close()

	program, err := exec.LookPath("firefox-esr")
	if err != nil {
		program = "firefox"
	}
	profile, err := os.MkdirTemp("", "firefox")
	if err != nil {
		t.Fatal(err)
	}
	defer os.RemoveAll(profile)
	// With a proxy that is this test's own server, Firefox can call nobody else.
	port := front.URL[strings.LastIndex(front.URL, ":")+1:]
	preferences := ""
	for _, kind := range []string{"http", "ssl"} {
		preferences += fmt.Sprintf("user_pref('network.proxy.%[1]s', '127.0.0.1'); user_pref('network.proxy.%[1]s_port', %s);\n", kind, port)
	}
	preferences += "user_pref('network.proxy.type', 1); user_pref('network.proxy.failover_direct', false); user_pref('network.proxy.allow_bypass', false);"
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(preferences), 0o600); err != nil {
		t.Fatal(err)
	}
	firefox := exec.Command(program, "--headless", "--no-remote", "--profile", profile, strings.Replace(h.page(), h.URL, front.URL, 1))
	firefox.Env = append(os.Environ(), "HOME="+profile)
	if err := firefox.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() {
		_ = firefox.Process.Kill()
		_ = firefox.Wait()
	}()
	select {
	case got := <-outcome:
		if got != "6391 at step 41" {
			t.Error(got)
		}
	case <-time.After(3 * *patience):
		t.Error("no word from Firefox")
	}
}
