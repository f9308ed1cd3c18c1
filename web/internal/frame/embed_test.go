package frame

import "testing"

func TestTheWholePageHasAllOfAnEmbedsAddressButItsParameter(t *testing.T) {
	for address, want := range map[string]string{
		"/dsmw/?embed#v1-A":              "/dsmw/#v1-A",
		"/dsmw/?embed=true#text=a?embed": "/dsmw/#text=a?embed",
		"/dsmw/?week=3&embed=1&embedded": "/dsmw/?week=3&embedded",
		"/dsmw/":                         "/dsmw/",
	} {
		if got := WithoutEmbed(address); got != want {
			t.Errorf("%s became %s", address, got)
		}
	}
}
