#!/bin/sh
# ./build.sh         writes dist/site/, dist/dsmw.html and dist/dsmw; needs Go alone
# ./build.sh serve   builds, then serves the page on loopback
# ./build.sh test    builds, then runs every check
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
*)
	echo "usage: ./build.sh [serve|test]" >&2
	exit 2
	;;
esac
