package format_test

import (
	"testing"

	"dsmw/solver/format"
)

func TestLiteralsOfEveryLanguage(t *testing.T) {
	t.Parallel()
	for _, input := range []string{
		"[[1, 2, 3], [4, 5, 6]]",
		"[1, 2, 3]\n[4, 5, 6]",
		"((1, 2, 3), (4, 5, 6))",
		"[[1 2\n  3]\n [4 5\n  6]]",
		"In [3]: a\nOut[3]:\narray([[1., 2., 3.],\n       [4., 5., 6.]], shape=(2, 3))",
		"import numpy as np\nU = np.array([[1, 2, np.float64(3.0)],  # first\n [4, 5, 6]], dtype=float)\nprint(U)",
		"[array([1, 2, 3]), array([4, 5, 6])]",
		"np.array([1, 2, 3, 4, 5, 6]).reshape(2, 3)",
		"np.array([1, 4, 2, 5, 3, 6]).reshape((-1, 2)).T",
		`np.matrix("1 2 3; 4 5 6")`,
		"A = [ % costs\n1 2 3\n4 5 6\n];",
		"[1 2 ...\n 3; 4 5 6]",
		"[1 4; 2 5; 3 6]'",
		"reshape([1 4 2 5 3 6], 2, [])",
		"Float32[1.0f0 4//2 3; 4 5 6]",
		"matrix(c(1, 2, 3,\n 4, 5, 6), ncol = 3, byrow = TRUE)",
		"t(matrix(c(1L, 2L, 3L, 4L, 5L, 6L), 3, 2))",
		"structure(c(1, 4, 2, 5, 3, 6), dim = 2:3)",
		"rbind(c(1, 2, 3), c(4, 5, 6))",
		"cbind(c(1, 4), c(2, 5), c(3, 6))",
		"m = {{1, 2., 0.3*^1}, (* second *) {8/2, 5, 6}} // MatrixForm",
		"Transpose[{{1, 4}, {2, 5}, {3, 6}}]",
		"int a[2][3] = {{1, 2, 3}, {4, 5, 6}};",
		"// saved\n{\"extra\": {\"a\": []}, \"entries\": [[1, \"2\", 3], [4, 5, 6],], \"version\": 1}",
		"1 & 2 & 3 \\\\\n4 & 5 & 6",
		`\pmatrix{1&2&3\cr 4&5&6}`,
		"\\left(\\begin{array}{cc|c}\n\\mathbf{1} & \\frac{4}{2} & 3 \\\\ % first\n\\hline 4 & \\boxed{5} & 0.6\\times10^{1}\\end{array}\\right)",
	} {
		reads{input, "1 2 3 / 4 5 6", "", ""}.check(t, format.Options{})
	}
}

func TestLiteralsWithLabelsOrMissingEntries(t *testing.T) {
	t.Parallel()
	checkAll(t, []reads{
		{`[[1, np.inf, None], [float("inf"), 4, nan]]`, "1 - - / - 4 -", "", ""},
		{"{{1, Infinity}, {Missing[], 4}}", "1 - / - 4", "", ""},
		{"[[1, 2] [3, 4]]", "1 3 / 2 4", "", "side by side"},
		{"A = [1 2; 3 4];\nb = [5 6];", "1 2 / 3 4", "", `"b = [5 6]"`},
		{"sqrt([1 4; 9 16])", "1 4 / 9 16", "", `"sqrt" was not carried out`},
		{`matrix(c(1, 3, 2, 4), 2, dimnames = list(c("a", "b"), c("X", "Y")))`, "1 2 / 3 4", "a,b × X,Y", ""},
		{`data.frame(name = c("a", "b"), X = c(1, 3), Y = c(2, 4))`, "1 2 / 3 4", "a,b × X,Y", ""},
		{`pd.DataFrame({'X': [1, 3], 'Y': [2, 4]}, index=['a', 'b'])`, "1 2 / 3 4", "a,b × X,Y", ""},
		{`[["", "X", "Y"], ["a", 1, 2], ["b", 3, 4]]`, "1 2 / 3 4", "a,b × X,Y", ""},
		{`{"version":2,"cols":3,"rowLabels":["a","b"],"entries":[[1,9,3,5],[2,7]]}`, "9 - 5 / - 7 -", "a,b ×", ""},
		{`{"columns":["X","Y"],"index":["a","b"],"data":[[1,2],[3,4]]}`, "1 2 / 3 4", "a,b × X,Y", ""},
		{`{"X":{"a":1,"b":3},"Y":{"a":2,"b":4}}`, "1 2 / 3 4", "a,b × X,Y", "read as a column"},
		{`{"a": {"X": 1, "Y": 2}, "b": {"Y": 4}}`, "1 2 / - 4", "a,b × X,Y", "read as a row"},
		{"{\"job\":\"a\",\"X\":1,\"Y\":2}\n{\"Y\":4,\"X\":3,\"job\":\"b\"}", "1 2 / 3 4", "a,b × X,Y", ""},
		{`[["a", "X", 1], ["a", "Y", 2], ["b", "X", 3]]`, "1 2 / 3 -", "a,b × X,Y", ""},
		{"\\begin{tabular}{l|rr}\\toprule\n & \\textbf{X} & 50\\%\\_a\\&b \\\\ \\cmidrule(lr){2-3}\na & $1{,}5$ & \\cellcolor{red}2 \\\\\nb & $\\infty$ & 4\\\\\\bottomrule\n\\end{tabular}",
			"1.5 2 / - 4", "a,b × X,50%_a&b", ""},
		{`10^3 \begin{pmatrix}1&2\end{pmatrix}`, "1 2", "", "not applied"},
	})
}

func TestLiteralsThatAreRefused(t *testing.T) {
	t.Parallel()
	for input, want := range map[string]string{
		"[[1, 2],\n [3]]":                                "line 2: row 2 has 1 entry",
		"[[1, 2], [3, 4]":                                "never closed",
		"[[1, 2], [3, x]]":                               `(row 2, column 2): "x" is not a number`,
		"[1, - 2; 3, 4, 5]":                              "not a number",
		"[1:3; 4:6]":                                     `"1:3" is not a number`,
		"2*[1 2; 3 4]":                                   "arithmetic",
		"1e3 * [1 2; 3 4]":                               "arithmetic",
		"[1 2; 3 4]/10":                                  "arithmetic",
		"[[[1], [2]], [[3], [4]]]":                       "more than two dimensions",
		"array([[1, ..., 2]])":                           `cut off at "..."`,
		"{{1, 2}, <<98>>, {3, 4}}":                       "cut off",
		"matrix(c(1, 2, 3, 4, 5), 2)":                    "5 entries do not fill",
		`{"version": 2, "entries": [[1]]}`:               "version 2",
		`{"version": 3, "cols": 1, "entries": [[1, 1]]}`: "version 3",
		`{"version": 2, "cols": 3, "entries": [[2, 1, 2, 5]]}`: `"2" is not a whole number from 3 to 3`,
		`{"entries": [[1]], "rowLabels": ["a", "b"]}`:          "2 row labels for 1 rows",
		`\begin{pmatrix}1&\cdots&2\end{pmatrix}`:               "cut off",
		`\begin{bmatrix}5&\sqrt{2}\\3&4\end{bmatrix}`:          "not a number",
		"\\begin{bmatrix}\n1&2\\\\\n3&-4\n\\end{bmatrix}":      `line 3 (row 2, column 2): "-4" is negative`,
	} {
		checkRefusal(t, input, format.Options{}, want)
	}
}
