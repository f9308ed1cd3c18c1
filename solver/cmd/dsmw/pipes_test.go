//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// A closed pipe sends its signal only to a process's own output, so the test runs itself as the command.
func TestAProofIsWrittenThoughNobodyReadsTheOutput(t *testing.T) {
	const proofVariable = "DSMW_TEST_PROOF"
	// The labels bring a notice, so that standard error is written before the search.
	const labelled = ",N,E\nMill,12,50\nQuay,47,2\n"
	if file := os.Getenv(proofVariable); file != "" {
		os.Args = []string{"dsmw", "solve", "-", "--proof", file}
		main()
	}
	for _, withErrors := range []bool{false, true} {
		reader, closed, err := os.Pipe()
		if err != nil || reader.Close() != nil {
			t.Fatal(err)
		}
		file := filepath.Join(t.TempDir(), "proof.json")
		command := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		command.Env = append(os.Environ(), proofVariable+"="+file)
		command.Stdin, command.Stdout = strings.NewReader(labelled), closed
		if withErrors {
			command.Stderr = closed
		}
		if err := command.Run(); err == nil || !strings.Contains(err.Error(), "broken pipe") {
			t.Errorf("the command ended with %v, and not quietly as others do", err)
		}
		if code, out, errs := call("check - "+file, labelled); code != exitAnswer {
			t.Errorf("standard error closed too: %v; exit %d: %s%s", withErrors, code, out, errs)
		}
		_ = closed.Close()
	}
}

func TestAProofGoesThroughALinkAndKeepsTheFilesMode(t *testing.T) {
	folder := t.TempDir()
	file, link := filepath.Join(folder, "file"), filepath.Join(folder, "link")
	if os.WriteFile(file, []byte("old"), 0o600) != nil || os.Symlink(file, link) != nil {
		t.Fatal("cannot set the files up")
	}
	call("solve - --proof "+link, worked)
	info, err := os.Stat(file)
	if code, _, errs := call("check - "+file, worked); code != exitAnswer || err != nil || info.Mode() != 0o600 {
		t.Errorf("exit %d, %s, %v, %v", code, errs, info, err)
	}
}

func TestAProofGoesIntoANamedPipe(t *testing.T) {
	name := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(name, 0o600); err != nil {
		t.Fatal(err)
	}
	reader, err := os.OpenFile(name, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	call("solve - --proof "+name, worked)
	if text, err := io.ReadAll(reader); !strings.HasPrefix(string(text), `{"proofVersion":1`) {
		t.Errorf("read %q, %v", text, err)
	}
}
