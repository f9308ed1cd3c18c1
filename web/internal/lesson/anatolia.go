package lesson

import "dsmw/solver/points"

// anatolia is towns of central Turkey, ten of which could have a mast. The populations are rough.
func anatolia() source {
	m := &points.Map{OnEarth: true, Exponent: 2, OpeningCost: 2000, Noun: "town"}
	for _, t := range towns {
		m.Points = append(m.Points, points.Point{Name: t.name, X: t.longitude, Y: t.latitude, Role: t.role, Demand: new(1000 * t.thousands)})
	}
	return source{points: m}
}

var towns = []struct {
	name                           string
	latitude, longitude, thousands float64
	role                           points.Role
}{
	{"Konya", 37.87, 32.48, 1400, points.Both},
	{"Kayseri", 38.73, 35.48, 1200, points.Both},
	{"Ankara", 39.93, 32.86, 5300, points.Both},
	{"Eskişehir", 39.78, 30.52, 800, points.Both},
	{"Afyon", 38.76, 30.54, 250, points.Both},
	{"Aksaray", 38.37, 34.03, 240, points.Both},
	{"Çorum", 40.55, 34.95, 270, points.Both},
	{"Bolu", 40.73, 31.61, 180, points.Both},
	{"Yozgat", 39.82, 34.81, 90, points.Both},
	{"Isparta", 37.76, 30.55, 240, points.Both},
	{"Kütahya", 39.42, 29.98, 250, points.Client},
	{"Uşak", 38.68, 29.41, 230, points.Client},
	{"Burdur", 37.72, 30.29, 90, points.Client},
	{"Karaman", 37.18, 33.22, 170, points.Client},
	{"Niğde", 37.97, 34.68, 170, points.Client},
	{"Nevşehir", 38.62, 34.71, 120, points.Client},
	{"Kırşehir", 39.15, 34.16, 150, points.Client},
	{"Kırıkkale", 39.85, 33.51, 190, points.Client},
	{"Çankırı", 40.60, 33.62, 90, points.Client},
	{"Karabük", 41.20, 32.63, 120, points.Client},
	{"Kastamonu", 41.38, 33.78, 130, points.Client},
	{"Amasya", 40.65, 35.83, 110, points.Client},
	{"Bilecik", 40.14, 29.98, 70, points.Client},
	{"Düzce", 40.84, 31.16, 190, points.Client},
	{"Akşehir", 38.36, 31.42, 70, points.Client},
	{"Ereğli", 37.51, 34.05, 120, points.Client},
	{"Polatlı", 39.58, 32.15, 110, points.Client},
	{"Sinop", 42.03, 35.15, 60, points.Client},
}
