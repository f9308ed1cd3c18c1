package latex

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/number"
)

// symbols are the commands that stand for text.
var symbols = map[string]string{
	"infty": "∞", "dots": "…", "ldots": "…", "cdots": "…", "vdots": "…", "ddots": "…", "times": "×", "cdot": "×",
	",": " ", " ": " ", ";": " ", "!": "", "(": "", ")": "", "[": "", "]": "", "textendash": "–", "textemdash": "—",
	"textbackslash": `\`, "backslash": `\`, "textasciitilde": "~", "textasciicircum": "^",
	"textless": "<", "textgreater": ">", "textbar": "|", "euro": "€", "pounds": "£",
}

// styles change only the look of what follows.
var styles = strings.Fields(`hline toprule midrule bottomrule hdashline addlinespace endhead endfirsthead endfoot endlastfoot
	text textbf textit textrm texttt textsf textsc emph mathbf mathrm mathit mathsf boldsymbol boldmath bm bf it rm bfseries itshape
	underline boxed fbox mbox num ensuremath displaystyle small footnotesize centering quad qquad hfill makecell thead`)

// settings are the commands whose first so many arguments are not shown.
var settings = map[string]int{
	"cline": 1, "cmidrule": 1, "cellcolor": 1, "rowcolor": 1, "color": 1, "textcolor": 1, "colorbox": 1, "phantom": 1,
	"hphantom": 1, "hspace": 1, "noalign": 1, "caption": 1, "label": 1, "rotatebox": 1, "multicolumn": 2, "multirow": 2, "rule": 2,
}

// clean returns the text that a cell shows. Unknown commands stay, so that
// \sqrt{2} is refused and not read as 2.
func clean(cell string) string {
	cell = strings.TrimSpace(cell)
	if !strings.ContainsAny(cell, `\{}$~`) {
		return cell
	}
	var shown strings.Builder
	for cell != "" {
		if cell[0] == '\\' {
			var text string
			text, cell = expand(cutCommand(cell))
			shown.WriteString(text)
			continue
		}
		if cell[0] == '~' {
			shown.WriteByte(' ')
		} else if !strings.ContainsAny(cell[:1], "{}$") {
			shown.WriteByte(cell[0])
		}
		cell = cell[1:]
	}
	text := strings.Join(strings.Fields(shown.String()), " ")
	if mantissa, power, found := strings.Cut(strings.ReplaceAll(text, " ", ""), "×10^"); found {
		return mantissa + "e" + power
	}
	return text
}

// expand returns what a command shows, and the text after what it takes.
func expand(name, rest string) (shown, after string) {
	if symbol, known := symbols[name]; known {
		return symbol, rest
	}
	if count, known := settings[name]; known {
		if trim, found := strings.CutPrefix(rest, "("); found && name == "cmidrule" {
			_, rest, _ = strings.Cut(trim, ")")
		}
		return "", skipArguments(rest, count)
	}
	switch {
	case slices.Contains(styles, name):
		return "", skipOptions(rest)
	case strings.HasSuffix(name, "frac"):
		numerator, rest := cutGroup(rest)
		denominator, rest := cutGroup(rest)
		if value, ok := number.Quotient(numerator, denominator); ok {
			return "+" + value, rest // the sign keeps it from joining a number before it
		}
		return numerator + "/" + denominator, rest
	case len(name) == 1 && !isLetter(name[0]):
		return name, rest
	}
	return `\` + name, rest
}

// cutCommand takes the name after a backslash: letters, or one other character.
func cutCommand(text string) (name, rest string) {
	end := 1
	for end < len(text) && isLetter(text[end]) {
		end++
	}
	end = min(max(end, 2), len(text))
	return text[1:end], text[end:]
}

func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

// cutGroup takes an argument: what is in braces, or one character.
func cutGroup(text string) (group, rest string) {
	text = strings.TrimLeft(text, " ")
	if text == "" || text[0] != '{' {
		return text[:min(1, len(text))], text[min(1, len(text)):]
	}
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				return text[1:i], text[i+1:]
			}
		}
	}
	return text[1:], ""
}

// skipOptions skips an argument in square brackets.
func skipOptions(text string) string {
	const longest = 80
	if trimmed := strings.TrimLeft(text, " "); strings.HasPrefix(trimmed, "[") {
		if end := strings.IndexByte(trimmed[:min(len(trimmed), longest)], ']'); end >= 0 {
			return trimmed[end+1:]
		}
	}
	return text
}

func skipArguments(text string, count int) string {
	for range count {
		_, text = cutGroup(skipOptions(text))
	}
	return text
}
