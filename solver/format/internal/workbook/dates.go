package workbook

import (
	"strconv"
	"strings"
	"time"

	"dsmw/solver/format/internal/markup"
)

func (w *Workbook) date(serial string) string {
	days, _ := strconv.ParseFloat(serial, 64)
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if w.from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	seconds := int64(days*24*60*60 + 0.5)
	moment := time.Unix(epoch.Unix()+seconds, 0).UTC()
	if days >= 0 && days < 365 { // a duration: no sheet means a day of the first year
		return strconv.FormatInt(seconds/3600, 10) + moment.Format(":04:05")
	}
	return moment.Format(time.DateOnly)
}

// dateStyles reports for each style whether it shows a number as a date or a time.
func dateStyles(xml string) (isDate []bool) {
	const most = 1 << 16
	formats, inCells := map[int]bool{}, false
	for t := range markup.Tags(xml) {
		id, _ := strconv.Atoi(t.Get("numFmtId"))
		switch {
		case t.Name == "numFmt" && len(formats) < most && len(isDate) == 0:
			formats[id] = showsDate(t.Get("formatCode"))
		case t.Name == "cellXfs" || t.Name == "/cellXfs":
			inCells = t.Name == "cellXfs"
		case t.Name == "xf" && inCells:
			shows, isCustom := formats[id]
			isDate = append(isDate, shows || !isCustom && isBuiltInDate(id))
		}
	}
	return isDate
}

// isBuiltInDate knows the general formats of dates and times, and those of East Asia and Thailand.
func isBuiltInDate(id int) bool {
	return id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58 || id >= 71 && id <= 81
}

// showsDate looks for the letters of a date or a time outside quotes and
// brackets, in a format whose only digits are fractions of a second.
func showsDate(format string) bool {
	const longest = 255
	format = strings.ToLower(format[:min(len(format), longest)])
	var bare []byte
	for i := 0; i < len(format); i++ {
		switch format[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += strings.IndexByte(format[i+1:]+`"`, '"') + 1
		case '[':
			end := i + strings.IndexByte(format[i:]+"]", ']')
			if elapsed := format[i+1 : end]; strings.Trim(elapsed, "hms") == "" {
				bare = append(bare, elapsed...)
			}
			i = end
		default:
			bare = append(bare, format[i])
		}
	}
	shown := strings.NewReplacer("general", "#", "s.000", "s", "s.00", "s", "s.0", "s").Replace(string(bare))
	return strings.ContainsAny(shown, "dmyhs") && !strings.ContainsAny(shown, "0#?")
}
