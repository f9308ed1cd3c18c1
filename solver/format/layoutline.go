package format

import (
	"strconv"
	"strings"
)

// A layoutLine is the comment that begins a table whose labels or demands could be taken for something else.
type layoutLine struct {
	headerRows, labelColumns int
	separator                string
	hasDemands               bool // in the last column
}

const demandsSetting = " demand-column=last"

func (l layoutLine) String() string {
	line := "# header-rows=" + strconv.Itoa(l.headerRows) + " label-columns=" + strconv.Itoa(l.labelColumns) + " separator=" + l.separator
	if l.hasDemands {
		line += demandsSetting
	}
	return line
}

// cutLayoutLine reads a layout line, and leaves as many blanks in its place.
func cutLayoutLine(text string) (declared layoutLine, rest string, found bool) {
	line, _, _ := strings.Cut(text, "\n")
	size := len(line)
	line = strings.TrimRight(line, ",\t\r") // a spreadsheet pads the line when it saves the file again
	for _, separator := range []string{"comma", "tab"} {
		for _, counts := range [][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}} {
			declared = layoutLine{counts[0], counts[1], separator, strings.HasSuffix(line, demandsSetting)}
			if line == declared.String() {
				return declared, strings.Repeat(" ", size) + text[size:], true
			}
		}
	}
	return layoutLine{}, text, false
}
