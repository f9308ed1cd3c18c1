package format

import (
	"strconv"
	"strings"
)

// layoutLine returns the comment that begins a table whose labels could be
// taken for something else.
func layoutLine(headerRows, labelColumns int, separator string) string {
	return "# header-rows=" + strconv.Itoa(headerRows) + " label-columns=" + strconv.Itoa(labelColumns) + " separator=" + separator
}

// cutLayoutLine reads a layout line, and leaves as many blanks in its place.
func cutLayoutLine(text string) (declared Options, rest string, found bool) {
	line, _, _ := strings.Cut(text, "\n")
	size := len(line)
	line = strings.TrimRight(line, ",\t\r") // a spreadsheet pads the line when it saves the file again
	for _, separator := range []string{"comma", "tab"} {
		for _, counts := range [][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}} {
			if line == layoutLine(counts[0], counts[1], separator) {
				return Options{HeaderRows: new(counts[0]), LabelColumns: new(counts[1]), Separator: separator}, strings.Repeat(" ", size) + text[size:], true
			}
		}
	}
	return Options{}, text, false
}
