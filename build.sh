#!/bin/sh
# ./build.sh         writes dist/site/, dist/dsmw.html and dist/dsmw; needs Go alone
# ./build.sh serve   builds, then serves the page on loopback
# ./build.sh test    builds, then runs every check
# ./build.sh bench   times the solver beside HiGHS and CBC; see docs/speed.md
set -eu
cd "$(dirname "$0")"

build() {
	mkdir -p dist
	GOOS=js GOARCH=wasm go build -trimpath -ldflags='-s -w' -o dist/program.wasm ./wasm
	go run ./web/cmd/site build dist/program.wasm dist
	rm dist/program.wasm
	go build -trimpath -o dist/dsmw ./solver/cmd/dsmw
	echo "Built dist/site/, dist/dsmw.html and dist/dsmw"
}

case "${1:-build}" in
build) build ;;
serve)
	build
	go build -o .tools/site ./web/cmd/site
	exec .tools/site serve dist/site
	;;
test)
	build
	exec sh .ci/checks.sh
	;;
bench)
	shift
	. .ci/tools.sh
	npm_packages highs@1.15.4
	debian cbc coinor-cbc
	NODE_PATH=$tools/node_modules exec go run ./solver/internal/bench "$@"
	;;
*)
	echo "usage: ./build.sh [serve|test|bench]" >&2
	exit 2
	;;
esac
