package workbook

import "strings"

// latin1Names are those of the characters from U+00A0 on. Package html knows all of
// HTML's 2,231 names, but its table would add to the page's download.
const latin1Names = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
	deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
	Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
	ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
	agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
	eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`

// otherNames has each name after its character.
const otherNames = "–ndash —mdash −minus ∞infin €euro …hellip ‘lsquo ’rsquo “ldquo ”rdquo ′prime ″Prime •bull " +
	"ĞGbreve ğgbreve İIdot ıimath ıinodot ŞScedil şscedil ŠScaron šscaron \u2009thinsp \u2002ensp \u2003emsp"

var htmlEntities = func() map[string]rune {
	named := map[string]rune{}
	for i, name := range strings.Fields(latin1Names) {
		named[name] = '\u00a0' + rune(i)
	}
	for pair := range strings.SplitSeq(otherNames, " ") {
		character := []rune(pair)[0]
		named[strings.TrimPrefix(pair, string(character))] = character
	}
	return named
}()

// unescapeHTML leaves an ampersand as it is unless it begins a known entity, and drops comments.
func unescapeHTML(text string) string {
	const longestName = 10
	var plain strings.Builder
	for text != "" {
		name, _, isEnded := strings.Cut(text[1:min(len(text), longestName+2)], ";")
		_, afterSection, isSection := cutSection(text)
		character := rune(0)
		if text[0] == '&' && isEnded {
			character = htmlEntity(name)
		}
		switch {
		case isSection:
			text = afterSection
		case character != 0:
			plain.WriteRune(character)
			text = text[len(name)+2:]
		default:
			plain.WriteByte(text[0])
			text = text[1:]
		}
	}
	return plain.String()
}

func htmlEntity(name string) rune {
	if _, isXML := entities[name]; isXML || strings.HasPrefix(name, "#") {
		return entity(name)
	}
	return htmlEntities[name]
}
