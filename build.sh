#!/bin/sh
# ./build.sh         writes dist/site/, dist/dsmw.html, dist/dsmw, dist/dsmw.tgz and an archive; needs Go alone
# ./build.sh serve   builds, then serves the page on loopback, on $PORT if that is set
# ./build.sh test    builds, then runs every check
# ./build.sh sheet   builds, then photographs every picture of the samples into dist/sheet/; needs Chromium
# ./build.sh bench   times the solver beside HiGHS and CBC; see docs/benchmarks.md
set -eu
cd "$(dirname "$0")"

build() {
	# The version names the commit only if git can read this folder's own history.
	# A source archive may lie inside another repository.
	vcs=false
	if [ -e .git ] && git rev-parse HEAD >/dev/null 2>&1; then vcs=auto; fi
	go build -trimpath -buildvcs="$vcs" -o dist/dsmw ./solver/cmd/dsmw
	# Not "go run", which records no commit.
	go build -buildvcs="$vcs" -o dist/builder ./web/internal/site/main
	dist/builder
	rm dist/builder
	echo "Built dist/site/, dist/dsmw.html, dist/dsmw, dist/dsmw.tgz and" dist/*.tar.gz
}

case "${1:-build}" in
build) build ;;
serve)
	build
	exec dist/dsmw serve
	;;
test)
	build
	exec sh .ci/checks.sh
	;;
sheet)
	build
	go test -count=1 -tags browser -run TestEveryPictureOfEverySample ./web/e2e -sheet "$PWD/dist/sheet"
	echo "Open dist/sheet/index.html"
	;;
bench)
	shift
	. .ci/tools.sh
	npm_packages highs@1.15.4
	debian cbc coinor-cbc
	NODE_PATH=$tools/node_modules exec go run ./solver/internal/bench "$@"
	;;
*)
	echo "usage: ./build.sh [serve|test|sheet|bench]" >&2
	exit 2
	;;
esac
