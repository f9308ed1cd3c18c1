# Sourced by the checks and the benchmark: gets what they need and the machine lacks.
tools=$PWD/.tools
mkdir -p "$tools"

# debian COMMAND PACKAGE… installs the packages unless the command is there.
debian() {
	command -v "$1" >/dev/null && return
	wanted=$1
	shift
	if ! command -v apt-get >/dev/null; then
		echo "Please install $wanted (Debian calls it $*), and run this again." >&2
		exit 1
	fi
	echo "Installing $*"
	as_root=$([ "$(id -u)" = 0 ] || echo sudo)
	$as_root apt-get update -qq
	$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# npm_packages NAME@VERSION… installs them under .tools/node_modules.
npm_packages() {
	debian node nodejs
	debian npm npm
	for package; do
		grep -qs "\"version\": \"${package##*@}\"" "$tools/node_modules/${package%@*}/package.json" ||
			npm install --prefix "$tools" --save-exact --no-audit --no-fund --loglevel=error "$package"
	done
}

# go_tool NAME PACKAGE@VERSION builds it as .tools/NAME, apart from the product's go.mod.
go_tool() {
	[ "$(cat "$tools/$1.source" 2>/dev/null)" = "$2" ] && return
	echo "Building $1"
	GOBIN=$tools go install "$2"
	echo "$2" >"$tools/$1.source"
}
