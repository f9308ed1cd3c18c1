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
)

// Release packs what Build wrote, the command beside it and the docs into one archive.
func Release(folder string) error {
	var archive bytes.Buffer
	compressor := gzip.NewWriter(&archive)
	packer := tar.NewWriter(compressor)
	for _, part := range [][2]string{{folder, "dsmw"}, {folder, "dsmw.html"}, {folder, "site"}, {".", "README.md"}, {".", "docs"}} {
		source := os.DirFS(part[0])
		err := fs.WalkDir(source, part[1], func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			content, readErr := fs.ReadFile(source, name)
			info, err := entry.Info()
			if err != nil || readErr != nil {
				return errors.Join(err, readErr)
			}
			header := tar.Header{Name: path.Join("dsmw", name), Size: int64(len(content)), Mode: int64(info.Mode().Perm()), ModTime: info.ModTime()}
			if err = packer.WriteHeader(&header); err == nil {
				_, err = packer.Write(content)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	if err := errors.Join(packer.Close(), compressor.Close()); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, fmt.Sprintf("dsmw-%s-%s.tar.gz", runtime.GOOS, runtime.GOARCH)), archive.Bytes(), 0o644)
}
