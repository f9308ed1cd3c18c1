# Every check. ./build.sh test builds dist/, then runs this.
set -eu
. .ci/tools.sh

go_tool golangci-lint github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
go_tool actionlint github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
npm_packages typescript@7.1.2 @types/node@20.9.5 axe-core@4.14.1 esbuild@0.28.2
debian gcc gcc libc6-dev # for the race detector
debian cbc coinor-cbc
debian pdflatex texlive-latex-base
debian python3 python3 # for the manual's links
debian Rscript r-base-core
. .ci/browsers.sh

step() { printf '\n== %s, at %s\n' "$1" "$(date +%T)"; }

# The compiler, the linter and the tests all run sooner if they collect less often.
export GOGC=400

step "gofmt"
unformatted=$(gofmt -l solver static wasm web)
[ -z "$unformatted" ] || { echo "Not formatted: $unformatted" >&2 && exit 1; }
go tool templ fmt -fail web

step "generated files and go.mod are current"
go tool templ generate -check
go mod tidy -diff

step "golangci-lint, native and js/wasm"
"$tools/golangci-lint" run --build-tags browser ./...
GOOS=js GOARCH=wasm "$tools/golangci-lint" run ./solver/... ./wasm/... ./web ./web/engine ./web/internal/...
"$tools/golangci-lint" run --build-tags withoutengine ./web

step "tsc --checkJs"
for project in .ci/tsconfig*.json; do
	"$tools/node_modules/.bin/tsc" --project "$project"
done

step "actionlint"
"$tools/actionlint" .github/workflows/*.yml

step "the Go API of each release still holds"
api=0
sh .ci/api.sh || api=$?
[ "$api" = 0 ] || [ "$api" = 3 ] || exit "$api"

step "unit and property tests"
go test ./...

step "the race detector, on the tests that use threads"
threaded=$(sed -n 's/^func \(Test[A-Za-z]*\).*/\1/p' solver/exact/scheduler_test.go | paste -sd '|' -)
go test -race -run "$threaded" ./solver/exact

step "the solver's tests in wasm"
# Go's wasm start-up has little room for the environment. Wasm has 4 GiB at most, so the collector gets a limit.
GOOS=js GOARCH=wasm go test -exec "env -i GOGC=$GOGC GOMEMLIMIT=1GiB 'PATH=$PATH' '$(go env GOROOT)/lib/wasm/go_js_wasm_exec'" ./solver/...

step "browser tests"
go test -count=1 -tags browser -timeout 20m ./web/e2e

[ "$api" = 0 ] || echo "WARNING: the Go API was NOT checked, as this copy lacks the history. All else passed." >&2
