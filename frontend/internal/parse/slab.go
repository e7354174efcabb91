package parse

// slab hands out the commonest nodes from large blocks, which costs far less than one by one.
type slab[T any] struct {
	free []T
	size int
}

// Blocks start small, so that a small file needs little memory.
const firstBlock, largestBlock = 16, 1024

func (s *slab[T]) new() *T { return &s.make(1)[0] }

// make returns n values. The slice has no spare capacity, so appending to it is safe.
func (s *slab[T]) make(n int) []T {
	if n > len(s.free) {
		s.size = min(max(2*s.size, firstBlock), largestBlock)
		s.free = make([]T, max(n, s.size))
	}
	values := s.free[:n:n]
	s.free = s.free[n:]
	return values
}

// each builds a node from every item of a list in the grammar.
func each[Item, Node any](items []Item, build func(Item) Node) []Node {
	if len(items) == 0 {
		return nil
	}
	nodes := make([]Node, len(items))
	for i, item := range items {
		nodes[i] = build(item)
	}
	return nodes
}
