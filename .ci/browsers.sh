# Finds or installs the browsers of web/e2e. It needs .ci/tools.sh.
command -v firefox >/dev/null || debian firefox-esr firefox-esr
# The headless shell is Chromium without its own windows, whose drawing would take half of the tests' time.
if [ -z "${CHROME:-}" ] && apt-cache show chromium-headless-shell >/dev/null 2>&1; then
	debian chromium-headless-shell chromium-headless-shell fonts-dejavu-core
fi
for browser in "${CHROME:-chromium-headless-shell}" chromium chromium-browser google-chrome \
	"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
	CHROME=$(command -v "$browser") && break
done
[ -n "$CHROME" ] || { debian chromium chromium fonts-dejavu-core && CHROME=chromium; }
export CHROME
# WebKitGTK has no headless mode, and runs only on Linux.
if [ "$(uname)" = Linux ]; then
	debian WebKitWebDriver webkit2gtk-driver
	debian Xvfb xvfb
fi
