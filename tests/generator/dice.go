package generator

import (
	"math/rand/v2"
	"slices"
)

// dice makes random choices.
type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d dice) between(low, high int) int { return low + d.IntN(high-low+1) }

// pick returns one of the choices. Listing one twice makes it twice as likely.
func pick[T any](d interface{ IntN(int) int }, choices ...T) T { return choices[d.IntN(len(choices))] }

func those[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

// shape is the extent of each dimension.
type shape []int

const (
	largestSize = 1500
	highestRank = 15
)

func (s shape) size() int {
	n := 1
	for _, extent := range s {
		n *= extent
	}
	return n
}

func (s shape) without(k int) shape { return slices.Delete(slices.Clone(s), k, k+1) }

func (s shape) with(k, extent int) shape { return slices.Insert(slices.Clone(s), k, extent) }

// anyRank is mostly low, where two sections are likely to meet and code is quick to compile.
func (d dice) anyRank() int {
	if d.oneIn(12) {
		return pick(d, 0, 0, 4, 4, 5, 6, 7, d.between(8, highestRank))
	}
	return pick(d, 1, 1, 1, 1, 1, 2, 2, 2, 3)
}

// anyShape returns extents that are mostly small, often long enough for vector code, and sometimes 0.
func (d dice) anyShape(rank int) shape {
	s := make(shape, rank)
	for k := range s {
		if s[k] = d.between(4, 8); k == 0 && !d.oneIn(3) || d.oneIn(4*rank) {
			s[k] = d.between(12, 45)
		}
	}
	for s.size() > largestSize {
		k := d.IntN(rank)
		s[k] = (s[k] + 1) / 2
	}
	if rank > 0 && d.oneIn(40) {
		s[d.IntN(rank)] = 0
	}
	return s
}

func (d dice) anyLowerBounds(rank int) []int {
	lower := ones(rank)
	if !d.oneIn(3) {
		for k := range lower {
			lower[k] = d.between(-4, 4)
		}
	}
	return lower
}

func ones(n int) []int { return slices.Repeat([]int{1}, n) }
