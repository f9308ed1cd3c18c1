// Package e2e tests the built site, in dist/, in a real browser. The tests have
// the build tag "browser"; ./build.sh test runs them. $CHROME names the browser.
package e2e
