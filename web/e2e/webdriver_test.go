//go:build browser

package e2e

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"
)

// A webKit is a window of WebKitGTK, driven through W3C WebDriver. The tests use
// four of that protocol's commands, which is less than a client library would add.
type webKit struct {
	*testing.T
	session string // its URL
}

// background starts a program, and ends it and its children with the test.
func background(t *testing.T, command *exec.Cmd) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := command.Start(); err != nil {
		t.Fatal("./build.sh test installs WebKit and Xvfb:", err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-command.Process.Pid, syscall.SIGTERM)
		_ = command.Wait()
	})
}

// newDisplay returns a screen and a clipboard that are the test's own.
func newDisplay(t *testing.T) string {
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp")
	output, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	background(t, server)
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb named no display:", err)
	}
	return ":" + strings.TrimSpace(number)
}

func freePort(t *testing.T) int {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

func newWebKit(t *testing.T) *webKit {
	if runtime.GOOS != "linux" {
		t.Skip("WebKitGTK runs only on Linux")
	}
	home, err := os.MkdirTemp("", "webkit") // not TempDir, which fails the test if the browser is still writing
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(home) })
	port := freePort(t)
	driver := exec.Command("WebKitWebDriver", fmt.Sprint("--port=", port))
	driver.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + home, "DISPLAY=" + newDisplay(t), "LANG=C.UTF-8", "NO_AT_BRIDGE=1", "WEBKIT_DISABLE_COMPOSITING_MODE=1"}
	background(t, driver)

	w := &webKit{t, fmt.Sprint("http://127.0.0.1:", port)}
	w.eventually("the driver answers", func() bool { return w.try(http.MethodGet, "/status", nil, nil) == nil })
	var created struct{ SessionID string }
	w.post("/session", map[string]any{"capabilities": map[string]any{}}, &created)
	w.session += "/session/" + created.SessionID
	t.Cleanup(func() { _ = w.try(http.MethodDelete, "", nil, nil) })
	w.post("/window/rect", map[string]int{"width": 1280, "height": 900}, nil)
	return w
}

func (w *webKit) try(method, path string, arguments, result any) error {
	var body []byte
	if arguments != nil {
		body, _ = json.Marshal(arguments)
	}
	request, err := http.NewRequest(method, w.session+path, bytes.NewReader(body))
	if err != nil {
		return err
	}
	response, err := (&http.Client{Timeout: *patience}).Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var reply struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil || response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %s %s", path, response.Status, reply.Value)
	}
	if result == nil {
		return nil
	}
	return json.Unmarshal(reply.Value, result)
}

func (w *webKit) post(path string, arguments, result any) {
	w.Helper()
	if err := w.try(http.MethodPost, path, arguments, result); err != nil {
		w.Fatal(err)
	}
}

func (w *webKit) eventually(what string, holds func() bool) {
	w.Helper()
	for start := time.Now(); !holds(); time.Sleep(30 * time.Millisecond) {
		if time.Since(start) > *patience {
			w.Fatal("never true:", what)
		}
	}
}

func (w *webKit) visit(address string) {
	w.Helper()
	w.post("/url", map[string]string{"url": "about:blank"}, nil)
	w.post("/url", map[string]string{"url": address}, nil)
}

func (w *webKit) eval(expression string) (text string) {
	w.Helper()
	w.post("/execute/sync", map[string]any{"script": "return String(" + expression + ")", "args": []any{}}, &text)
	return text
}

func (w *webKit) expect(expression, want string) {
	w.Helper()
	defer func() {
		if w.Failed() {
			w.Logf("%s is %q", expression, w.eval(expression))
		}
	}()
	w.eventually(fmt.Sprintf("%s is %q", expression, want), func() bool { return w.eval(expression) == want })
}

func (w *webKit) act(kind string, actions ...map[string]any) {
	w.Helper()
	w.post("/actions", map[string]any{"actions": []any{map[string]any{"type": kind, "id": kind, "actions": actions}}}, nil)
}

// click uses the mouse, whose press and release are what moves WebKit's caret.
func (w *webKit) click(selector string) {
	w.Helper()
	var element any
	w.post("/execute/sync", map[string]any{"script": "const e = " + query(selector) + `; e.scrollIntoView({block: "nearest"}); return e`, "args": []any{}}, &element)
	w.act("pointer",
		map[string]any{"type": "pointerMove", "origin": element, "x": 0, "y": 0},
		map[string]any{"type": "pointerDown", "button": 0}, map[string]any{"type": "pointerUp", "button": 0})
}

// control presses a letter with the Control key held.
func (w *webKit) control(letter string) {
	w.Helper()
	const controlKey = "\uE009"
	w.act("key",
		map[string]any{"type": "keyDown", "value": controlKey}, map[string]any{"type": "keyDown", "value": letter},
		map[string]any{"type": "keyUp", "value": letter}, map[string]any{"type": "keyUp", "value": controlKey})
}

// copy puts a text on the clipboard, and leaves the page.
func (w *webKit) copy(text string) {
	w.Helper()
	w.visit("about:blank")
	w.eval(script(`document.body.appendChild(document.createElement("textarea")).value = %s`, text))
	w.click("textarea")
	w.control("a")
	w.control("c")
}
