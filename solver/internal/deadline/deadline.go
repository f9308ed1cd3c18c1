// Package deadline lets a busy loop notice that its time is up.
package deadline

import (
	"context"
	"time"
)

// Err is ctx.Err, but reads the clock too. In wasm no timer fires while a search
// runs, so ctx would never expire by itself.
func Err(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if deadline, set := ctx.Deadline(); set && time.Now().After(deadline) {
		return context.DeadlineExceeded
	}
	return nil
}
