// Package internal gathers the files that lie in the features' folders, so that a new folder needs no line here.
package internal

import "embed"

// Turkish holds the translations. Each line has an English template, a tab, and the Turkish.
//
//go:embed say/turkish/*.tsv */turkish.tsv */*/turkish.tsv
var Turkish embed.FS

// Styles holds the stylesheets of the modes and pictures, which follow those of package static.
//
//go:embed */*/*.css
var Styles embed.FS
