# Fails if a program written against the Go API of any release would no longer build.
# It exits with 3 if this copy lacks a release's commit, and so cannot tell.
set -eu
. .ci/tools.sh

releases="bb5a390f1b485e8e2288783235b64cc9dd707364 a49688919b81bfeea1451ea45a7716d388dcc4a0"

for released in $releases; do
	if ! { [ -e .git ] && git cat-file -e "$released^{commit}" 2>/dev/null; }; then
		echo "NOT CHECKED: this copy lacks the released commit $released." >&2
		echo "Use a full clone, or run: git fetch --unshallow" >&2
		exit 3
	fi
done
go_tool apidiff golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# describe COMMIT FILE writes a release's API to the file.
describe() {
	source=$work/$1
	mkdir "$source"
	git archive "$1" | tar -x -C "$source"

	# web.Event and web.Effect are aliases of internal types, which apidiff knows only by
	# their package's path. No program can name that path, so the first release is given today's.
	# web/api_test.go holds their fields, which apidiff does not see.
	if [ ! -d "$source/web/internal/stage" ]; then
		mv "$source/web/internal/app" "$source/web/internal/stage"
		grep -rl '"dsmw/web/internal/app"' "$source/web" | while read -r file; do
			sed 's|"dsmw/web/internal/app"|"dsmw/web/internal/stage"|' "$file" >"$work/moved"
			mv "$work/moved" "$file"
		done
	fi

	# apidiff exits with 0 whatever it finds. So the release gets one function that
	# today's code lacks, and the report must hold that line and no other.
	printf 'package solver\n\nfunc Canary() {}\n' >"$source/solver/canary.go"
	(cd "$source" && "$tools/apidiff" -m -w released.api dsmw)
	mv "$source/released.api" "$2"
}
expected='- ./solver.Canary: removed'

for released in $releases; do
	# A release never changes, so its description lasts as long as this script and Go's version do.
	api=$tools/$released-$({ go version && cat .ci/api.sh; } | git hash-object --stdin).api
	[ -f "$api" ] || describe "$released" "$api"
	"$tools/apidiff" -m -incompatible "$api" dsmw >"$work/report" 2>"$work/log" || {
		cat "$work/log" >&2
		exit 1
	}
	if ! grep -qxFe "$expected" "$work/report"; then
		echo "apidiff missed a function that was removed on purpose." >&2
		exit 1
	fi
	if grep -vxFe "$expected" "$work/report" >&2; then
		echo "These changes break programs written against $released." >&2
		exit 1
	fi
	echo "No incompatible change since $released."
done
