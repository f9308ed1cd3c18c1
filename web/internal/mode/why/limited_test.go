package why_test

import (
	"regexp"
	"strconv"
	"testing"

	"dsmw/web/internal/pagetest"
)

func TestUnderLimitsTheFiguresOfTheFirstStepGiveTheBoundOfTheSecond(t *testing.T) {
	figures := func(p *pagetest.Page, step string) (values []float64) {
		for _, text := range regexp.MustCompile(`\d+(\.\d+)?`).FindAllString(p.Send("step", step).Sentence(), -1) {
			value, _ := strconv.ParseFloat(text, 64)
			values = append(values, value)
		}
		return values
	}
	p := pagetest.Open("").Send("visit", "towns").Work().Send("limit", "cover=95").Send("limit", "picks=4").Work().Send("mode", "why").Work()
	first, second := figures(p, "0"), figures(p, "1")
	sum, skipped, gained, bound, optimum := first[0], first[1], first[3], second[0], p.Answer().Weight
	if difference := sum - skipped - gained - bound; difference < -2 || difference > 3 || bound > optimum || bound < 0.7*optimum {
		t.Errorf("%v − %v − %v is said to be %v, where the optimum is %v", sum, skipped, gained, bound, optimum)
	}
}
