package main

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
)

// checkProofFile refuses a name that writeProof would fail on, or do harm with.
func (c *console) checkProofFile(name string) error {
	info, err := os.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		draft, err := createBeside(name)
		if err != nil {
			return fmt.Errorf("the proof cannot be written to %s: %w", name, errors.Unwrap(err))
		}
		return errors.Join(draft.Close(), os.Remove(draft.Name()))
	case err != nil:
		return err
	case !info.Mode().IsRegular() && !info.IsDir():
		return nil // to open a named pipe and close it would end its reader
	case isOpenAs(c.in, info) || isOpenAs(c.out, info):
		return errors.New("--proof needs a file of its own")
	}
	file, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return fmt.Errorf("the proof cannot be written to %s: %w", name, errors.Unwrap(err))
	}
	return file.Close()
}

func writeProof(name string, result problem.Answer) error {
	if err := request.MissingProof(result); err != nil {
		return err
	}
	if err := replaceFile(name, result.Proof.Write); err != nil {
		return fmt.Errorf("no proof was written to %s: %w", name, err)
	}
	return nil
}

// replaceFile writes a draft and renames it, so that a failure leaves what was
// there. Pipes and devices are written in place, as is a file in a closed folder.
func replaceFile(name string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	old, err := os.Lstat(name)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		return writeInPlace(name, write)
	}
	draft, err := createBeside(name)
	if errors.Is(err, fs.ErrPermission) {
		return writeInPlace(name, write)
	} else if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }() // after the renaming it is gone
	if exists {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no modes to keep
	}
	if err := errors.Join(write(draft), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), name)
}

// createBeside gives a draft the mode of any new file, which os.CreateTemp does not.
func createBeside(name string) (*os.File, error) {
	draft := filepath.Join(filepath.Dir(name), ".dsmw-"+rand.Text())
	return os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

func writeInPlace(name string, write func(io.Writer) error) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	return errors.Join(write(file), file.Close())
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

func isOpenAs(stream any, info fs.FileInfo) bool {
	file, isFile := stream.(*os.File)
	if !isFile {
		return false
	}
	opened, err := file.Stat()
	return err == nil && os.SameFile(opened, info)
}
