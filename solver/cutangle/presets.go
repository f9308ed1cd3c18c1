package cutangle

import "dsmw/solver/message"

// A Preset is a function to try the method on, in the syntax of package formula,
// with options that are true of it.
// It exists for the page; other programs rarely need it.
type Preset struct {
	Name    message.Message
	Formula string
	Dim     int
	Options Options
}

// Presets returns examples, each of which ends within about a second.
// It exists for the page; other programs rarely need it.
func Presets() []Preset {
	const bowl = "x1^2 + x2^2 + x3^2 + 7"
	// On the simplex, Λ is half the largest difference of two partial derivatives.
	return []Preset{
		{message.New("A parabola"), "x1^2 + x2^2 + 5", 2,
			Options{IPH: true, Tolerance: 0.05, MaxSteps: 1000}},
		{message.New("IPH: the largest of three planes"), "max(3*x1 + x2, x1 + 2*x2, 2.5*x2)", 2,
			Options{IPH: true, Tolerance: 0.001, MaxSteps: 1000}},
		{message.New("IPH: a norm with a ridge"), "sqrt(x1^2 + 2*x2^2 + 3*x3^2) + min(x1, x2, x3)", 3,
			Options{IPH: true, Tolerance: 0.01, MaxSteps: 5000}},
		{message.New("Waves: many minima on a line"), "sin(30*x1) + 4*(x1 - 0.6)^2", 2,
			Options{Lipschitz: 17.4, Tolerance: 0.01, MaxSteps: 2000}},
		{message.New("Ripples: many minima on a triangle"), "sin(14*x1)*sin(14*x2) + 2*(x3 - 0.3)^2", 3,
			Options{Lipschitz: 8.4, Tolerance: 0.2, MaxSteps: 20_000}},
		{message.New("IPH in five variables"), "max(x1, 2*x2, 3*x3, 4*x4, 5*x5) + sqrt(x1^2 + x5^2)", 5,
			Options{IPH: true, Tolerance: 0.01, MaxSteps: 5000}},
		{message.New("The textbook loop stalls"), bowl, 3,
			Options{IPH: true, Tolerance: 0.2, MaxSteps: 60, Plain: true}},
		{message.New("The stall, cured on the faces"), bowl, 3,
			Options{IPH: true, Tolerance: 0.2, MaxSteps: 5000}},
	}
}
