package request

import (
	"fmt"

	"dsmw/solver/link"
	"dsmw/solver/problem"
)

// Link returns the fragment of a link to a problem, and tells if browsers will not open it.
func Link(p problem.Problem, notify Notify) (fragment string, err error) {
	const advice = "paste it into the page's Matrix box, or send the file instead"
	l := link.To(p)
	l.Settings["v"] = "auto" // Without this the page would show the table, however large.
	fragment = l.Fragment()
	switch length := len(fragment); {
	case length > link.MaxLength:
		return "", link.ErrTooLarge
	case length > link.MaxAddress:
		notify(fmt.Sprintf("the link has %d characters, past the %d MB that browsers open; %s", length, link.MaxAddress>>20, advice))
	case length > link.MaxFirefoxAddress:
		notify(fmt.Sprintf("the link has %d characters, and Firefox opens none past %d; %s", length, link.MaxFirefoxAddress, advice))
	}
	return fragment, nil
}
