package stage

import "sort"

// Sort orders items in place, and keeps equal ones as they were. It is not slices.SortFunc,
// which adds a copy of its code to the download for each type that it is used on.
func Sort[T any](items []T, compare func(a, b T) int) {
	sort.SliceStable(items, func(i, j int) bool { return compare(items[i], items[j]) < 0 })
}
