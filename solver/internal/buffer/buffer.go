// Package buffer reuses slices, as a search would otherwise spend its time on garbage.
package buffer

// Resize sets a buffer's length, and keeps its contents only if it has the room.
func Resize[T any](buffer *[]T, length int) []T {
	if cap(*buffer) < length {
		*buffer = make([]T, length)
	}
	*buffer = (*buffer)[:length]
	return *buffer
}

// Zeroed sets a buffer's length, and clears it.
func Zeroed[T any](buffer *[]T, length int) []T {
	clear(Resize(buffer, length))
	return *buffer
}

// Copy overwrites a buffer with some values.
func Copy[T any](buffer *[]T, values []T) { copy(Resize(buffer, len(values)), values) }

// Lists returns so many empty lists, which keep the room that they had.
func Lists[T any](buffer *[][]T, count int) [][]T {
	lists := (*buffer)[:cap(*buffer)]
	lists = append(lists, make([][]T, max(count-len(lists), 0))...)[:count]
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	*buffer = lists
	return lists
}
