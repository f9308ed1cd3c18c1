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
	dated, err := sourceTime()
	if err != nil {
		return err
	}
	var archive bytes.Buffer
	compressor := gzip.NewWriter(&archive)
	packer := tar.NewWriter(compressor)
	err = errors.Join(
		pack(packer, os.DirFS(folder), dated, commandName, "dsmw.html", noticesName, "site"),
		pack(packer, os.DirFS("."), dated, "README.md", "docs"),
		packer.Close(),
		compressor.Close(),
	)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, fmt.Sprintf("dsmw-%s-%s.tar.gz", runtime.GOOS, runtime.GOARCH)), archive.Bytes(), 0o644)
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

// pack adds files, and folders with all that they hold.
func pack(packer *tar.Writer, source fs.FS, dated time.Time, names ...string) error {
	add := func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(source, name)
		if err != nil {
			return err
		}
		header := tar.Header{Name: path.Join("dsmw", name), Size: int64(len(content)), Mode: 0o644, ModTime: dated}
		if name == commandName {
			header.Mode = 0o755
		}
		if err := packer.WriteHeader(&header); err != nil {
			return err
		}
		_, err = packer.Write(content)
		return err
	}
	for _, name := range names {
		if err := fs.WalkDir(source, name, add); err != nil {
			return err
		}
	}
	return nil
}
