//go:build browser

package e2e

import (
	"encoding/base64"
	"os"
	"path/filepath"

	"github.com/chromedp/chromedp"
)

// catchDownloads keeps the page's downloads in the page, for download to read.
const catchDownloads = `
	if (!window.caught) {
		window.caught = [];
		const blobs = new Map(), create = URL.createObjectURL, click = HTMLAnchorElement.prototype.click;
		URL.createObjectURL = (blob) => { const url = create(blob); blobs.set(url, blob); return url };
		HTMLAnchorElement.prototype.click = function () { this.download ? caught.push(blobs.get(this.href)) : click.call(this) };
	}`

// download presses a button, and returns the file that comes of it.
func (p *tab) download(button string) []byte {
	p.Helper()
	p.run(catchDownloads)
	p.press(button)
	p.until("caught.length")
	data, err := base64.StdEncoding.DecodeString(eval[string](p, `new Promise(done => {
		const reader = new FileReader(); reader.onload = () => done(reader.result.split(",")[1]); reader.readAsDataURL(caught.pop()) })`))
	p.check(err)
	return data
}

// export returns a file from the Export panel.
func (p *tab) export(button string) []byte {
	p.Helper()
	if p.count("#exports") == 0 {
		p.press("Export")
	}
	return p.download(button)
}

// choose gives a file to one of the page's file choosers.
func (p *tab) choose(chooser, name string, data []byte) {
	p.Helper()
	file := filepath.Join(p.TempDir(), name)
	p.check(os.WriteFile(file, data, 0o600))
	p.upload(chooser, file)
}

func (p *tab) upload(chooser, file string) {
	p.Helper()
	p.do(chromedp.SetUploadFiles(chromedp.CSS(chooser), []string{file}))
}
