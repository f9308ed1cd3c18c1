package model

import (
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

const weightSection = "EDGE_WEIGHT_SECTION"

// LooksTSPLIB reports whether a text has a keyword that only TSPLIB has.
func LooksTSPLIB(text string) bool {
	return hasLine(text, func(line string) bool {
		keyword, _, _ := strings.Cut(line, ":")
		return slices.Contains([]string{"edge_weight_type", "edge_weight_section", "node_coord_section", "tour_section", "edge_data_section"}, strings.TrimSpace(keyword))
	})
}

// ReadTSPLIB reads explicit edge weights, in any of the format's nine orders.
func ReadTSPLIB(text string, account *draft.Account) (*Table, error) {
	tokens, err := lexicon{signs: []string{":"}}.tokens(text, account)
	if err != nil {
		return nil, err
	}
	// after returns the tokens that follow a keyword.
	after := func(keyword string) []token {
		i := slices.IndexFunc(tokens, func(t token) bool { return t.beginsLine && t.is(keyword) })
		if i < 0 {
			return nil
		}
		if i+1 < len(tokens) && tokens[i+1].is(":") {
			i++
		}
		return tokens[i+1:]
	}
	weights, dimension, order := after(weightSection), after("DIMENSION"), after("EDGE_WEIGHT_FORMAT")
	if len(weights) == 0 || len(dimension) == 0 || len(order) == 0 {
		return nil, message.New("a TSPLIB file needs DIMENSION, EDGE_WEIGHT_FORMAT and EDGE_WEIGHT_SECTION")
	}
	size, refusal, ok := number.WholeIn(dimension[0].text, 1, solver.MaxSide)
	if !ok {
		return nil, draft.FaultAt(text, dimension[0].span, refusal)
	}
	if err := draft.CheckShape(size, size, size*(size-1)); err != nil {
		return nil, err
	}
	account.Remark(draft.SpanOf(0, int(weights[0].span.From)), draft.Notation)
	if end := slices.IndexFunc(weights, isKeyword); end >= 0 {
		weights = weights[:end]
	}
	// The sequential ordering problems repeat the dimension before the weights.
	if len(weights) == size*size+1 && weights[0].is(dimension[0].text) {
		remark(account, draft.Size, weights[:1])
		weights = weights[1:]
	}
	account.Say(message.New("the edge weights of a TSPLIB file"))
	return placeWeights(text, weights, size, order[0])
}

func isKeyword(t token) bool {
	return t.beginsLine && (t.is("EOF") || strings.Contains(t.text, "_"))
}

// placeWeights mirrors a triangle. One by columns is the other by rows.
func placeWeights(source string, weights []token, size int, order token) (*Table, error) {
	var holds func(row, col int) bool
	switch key(order) {
	case "FULL_MATRIX":
		return folded(source, order, weights, size, size)
	case "UPPER_ROW", "LOWER_COL":
		holds = func(row, col int) bool { return col > row }
	case "LOWER_ROW", "UPPER_COL":
		holds = func(row, col int) bool { return col < row }
	case "UPPER_DIAG_ROW", "LOWER_DIAG_COL":
		holds = func(row, col int) bool { return col >= row }
	case "LOWER_DIAG_ROW", "UPPER_DIAG_COL":
		holds = func(row, col int) bool { return col <= row }
	default:
		return nil, draft.FaultAt(source, order.span, message.New(`TSPLIB has no order of weights "{1}"`, draft.Excerpt(order.text)))
	}
	count := size * (size - 1) / 2
	if holds(0, 0) {
		count += size
	}
	if len(weights) != count {
		return nil, draft.FaultAt(source, order.span, message.New("{1} of dimension {2} has {3} weights, but the file has {4}", key(order), size, count, len(weights)))
	}
	t := &Table{cells: slices.Collect(slices.Chunk(make([]token, size*size), size))}
	for row := range size {
		for col := range size {
			if holds(row, col) {
				t.cells[row][col], t.cells[col][row] = weights[0], weights[0]
				weights = weights[1:]
			}
		}
	}
	return t, nil
}
