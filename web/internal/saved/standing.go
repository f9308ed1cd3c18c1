package saved

// A Standing tells a person or a script what was proved about a file's picks.
// Opening the file ignores it, since nothing vouches for it.
type Standing struct {
	Weight     float64 `json:"weight"`
	Optimal    bool    `json:"optimal"`
	LowerBound float64 `json:"lowerBound"`
	Tolerance  float64 `json:"tolerance,omitempty"`
}
