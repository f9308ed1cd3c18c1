package site

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"time"
)

const commandName = "dsmw"

// Release packs what Build wrote, the command beside it and the docs into one
// archive. The same source and the same Go give the same bytes.
func Release(folder string) error {
	return writeArchive(filepath.Join(folder, fmt.Sprintf("dsmw-%s-%s.tar.gz", runtime.GOOS, runtime.GOARCH)), func(a archive) error {
		return errors.Join(
			a.addAll(os.DirFS(folder), commandName, "dsmw.html", packageName, noticesName, "site"),
			a.addAll(os.DirFS("."), "README.md", "docs"),
		)
	})
}

// An archive is a gzipped tar file in the making.
type archive struct {
	packer *tar.Writer
	dated  time.Time
}

func writeArchive(name string, fill func(archive) error) error {
	dated, err := sourceTime()
	if err != nil {
		return err
	}
	var content bytes.Buffer
	compressor := gzip.NewWriter(&content)
	packer := tar.NewWriter(compressor)
	if err := errors.Join(fill(archive{packer, dated}), packer.Close(), compressor.Close()); err != nil {
		return err
	}
	return os.WriteFile(name, content.Bytes(), 0o644)
}

// sourceTime returns the time of the commit, which "git archive" gives to each file too.
// A fixed time would make hosts answer "not modified" after an update.
func sourceTime() (time.Time, error) {
	if build, known := debug.ReadBuildInfo(); known {
		for _, setting := range build.Settings {
			if setting.Key == "vcs.time" {
				return time.Parse(time.RFC3339, setting.Value)
			}
		}
	}
	info, err := os.Stat("go.mod")
	if err != nil {
		return time.Time{}, err
	}
	return info.ModTime(), nil
}

func (a archive) add(name string, content []byte) error {
	header := tar.Header{Name: name, Size: int64(len(content)), Mode: 0o644, ModTime: a.dated}
	if path.Base(name) == commandName {
		header.Mode = 0o755
	}
	if err := a.packer.WriteHeader(&header); err != nil {
		return err
	}
	_, err := a.packer.Write(content)
	return err
}

// addAll adds files, and folders with all that they hold.
func (a archive) addAll(source fs.FS, names ...string) error {
	add := func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(source, name)
		if err != nil {
			return err
		}
		return a.add(path.Join("dsmw", name), content)
	}
	for _, name := range names {
		if err := fs.WalkDir(source, name, add); err != nil {
			return err
		}
	}
	return nil
}
