package typed

import "math"

// TripCount returns the number of values from first to last by step, and reports whether it fits in 64 bits.
func TripCount(first, last, step int64) (int64, bool) {
	distance, pace := uint64(last-first), uint64(step)
	if step < 0 {
		first, last, distance, pace = last, first, -distance, -pace
	}
	if last < first {
		return 0, true
	}
	steps := distance / pace
	return int64(steps) + 1, steps < math.MaxInt64
}
