# Fails if a program written against the released Go API would no longer build.
# It exits with 3 if this copy lacks that release's commit, and so cannot tell.
set -eu
. .ci/tools.sh

released=bb5a390f1b485e8e2288783235b64cc9dd707364

if ! { [ -e .git ] && git cat-file -e "$released^{commit}" 2>/dev/null; }; then
	echo "NOT CHECKED: this copy lacks the released commit, $released." >&2
	echo "Use a full clone, or run: git fetch --unshallow" >&2
	exit 3
fi
go_tool apidiff golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git archive "$released" | tar -x -C "$work"

# web.Event and web.Effect are aliases of internal types, which apidiff knows only by
# their package's path. No program can name that path, so the release is given today's.
# web/api_test.go holds their fields, which apidiff does not see.
mv "$work/web/internal/app" "$work/web/internal/stage"
grep -rl '"dsmw/web/internal/app"' "$work/web" | while read -r file; do
	sed 's|"dsmw/web/internal/app"|"dsmw/web/internal/stage"|' "$file" >"$work/moved"
	mv "$work/moved" "$file"
done

# apidiff exits with 0 whatever it finds. So the release gets one function that
# today's code lacks, and the report must hold that line and no other.
printf 'package solver\n\nfunc Canary() {}\n' >"$work/solver/canary.go"
expected='- ./solver.Canary: removed'

(cd "$work" && "$tools/apidiff" -m -w released.api dsmw)
"$tools/apidiff" -m -incompatible "$work/released.api" dsmw >"$work/report" 2>"$work/log" || {
	cat "$work/log" >&2
	exit 1
}
if ! grep -qxFe "$expected" "$work/report"; then
	echo "apidiff missed a function that was removed on purpose." >&2
	exit 1
fi
if grep -vxFe "$expected" "$work/report" >&2; then
	echo "These changes break programs written against the release." >&2
	exit 1
fi
echo "No incompatible change since $released."
