package web_test

import (
	"reflect"
	"testing"

	"dsmw/web"
)

// The types as they were released. These never change.
type (
	releasedEvent struct {
		Name, Value string
		Fields      map[string]string
		Data        []byte
		X, Y        float64
	}
	releasedEffect struct {
		Name, Target, Text string
		Number             int
		Data               []byte
	}
)

func TestEventsAndEffectsKeepTheirReleasedFields(t *testing.T) {
	for released, today := range map[reflect.Type]reflect.Type{
		reflect.TypeFor[releasedEvent]():  reflect.TypeFor[web.Event](),
		reflect.TypeFor[releasedEffect](): reflect.TypeFor[web.Effect](),
	} {
		for want := range released.Fields() {
			if got, _ := today.FieldByName(want.Name); got.Type != want.Type {
				t.Errorf("%s.%s was a %v, and is a %v", today.Name(), want.Name, want.Type, got.Type)
			}
		}
	}
}
