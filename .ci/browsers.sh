# Finds or installs the browsers of web/e2e. It needs .ci/tools.sh.
command -v firefox >/dev/null || debian firefox-esr firefox-esr
for browser in "${CHROME:-chromium}" chromium-browser google-chrome \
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
