package service

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// decodeOptions refuses an option that the command lacks, as to pass over one would answer another question.
func decodeOptions(c Call, into any) error {
	if len(c.Options) == 0 {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(c.Options))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(into)
	if err == nil {
		return nil
	}
	if misfit, is := errors.AsType[*json.UnmarshalTypeError](err); is && misfit.Field != "" {
		field := misfit.Field[strings.LastIndex(misfit.Field, ".")+1:]
		return fmt.Errorf("the option %s must be %s", strings.ToLower(field[:1])+field[1:], kindOf(misfit.Type))
	}
	if name, isUnknown := strings.CutPrefix(err.Error(), "json: unknown field "); isUnknown {
		return fmt.Errorf("%s has no option %s", c.Command, name)
	}
	return errors.New("the options must be an object")
}

func kindOf(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Bool:
		return "true or false"
	case reflect.Int:
		return "a whole number"
	case reflect.Float64:
		return "a number"
	case reflect.Slice:
		return "a list"
	}
	return "a string"
}
