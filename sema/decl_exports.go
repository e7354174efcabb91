package sema

import (
	"iter"
	"maps"

	"fdecl2ll/sema/typed"
)

// exports is the public names of a module. They lie in layers, which it shares with a module that it
// uses whole, so that passing names down a chain of modules does not copy them at every step.
type exports struct {
	layers     []map[string]binding // each hides those before it, and has less than half their names
	module     *scope               // nil for one that is intrinsic or could not be read
	incomplete *typed.Cause
}

func (x *exports) find(name string) binding {
	for i := len(x.layers) - 1; i >= 0; i-- {
		if b, ok := x.layers[i][name]; ok {
			return b
		}
	}
	return binding{}
}

// names yields some of them more than once.
func (x *exports) names(yield func(string) bool) {
	for _, layer := range x.layers {
		for name := range layer {
			if x.find(name).exists() && !yield(name) {
				return
			}
		}
	}
}

func (x *exports) size() (size int) {
	for _, layer := range x.layers {
		size += len(layer)
	}
	return size
}

func (x *exports) isPrivate(name string) bool {
	return x.module != nil && x.module.part.access.isPrivate(name) && x.module.find(name).exists()
}

// with returns the layers of x under one more, in which an empty binding hides a name.
func (x *exports) with(top map[string]binding) []map[string]binding {
	n := len(x.layers)
	for ; n > 0 && 2*len(top) >= len(x.layers[n-1]); n-- {
		merged := maps.Clone(x.layers[n-1])
		maps.Copy(merged, top)
		top = merged
	}
	return append(x.layers[:n:n], top)
}

// export starts from the largest module that s passes on, and notes where s differs.
func (s *scope) export() *exports {
	access, base := &s.part.access, &exports{}
	for _, use := range s.part.uses {
		if !access.privateByDefault && use.size() > base.size() {
			base = use.exports
		}
	}
	changes := map[string]binding{}
	for _, names := range s.mayDiffer(base) {
		for name := range names {
			var b binding
			if !access.isPrivate(name) {
				b = s.find(name)
			}
			if b != base.find(name) {
				changes[name] = b
			}
		}
	}
	return &exports{layers: base.with(changes), module: s, incomplete: s.part.incomplete}
}

// mayDiffer lists the names that s may export otherwise than base does.
func (s *scope) mayDiffer(base *exports) []iter.Seq[string] {
	lists := []iter.Seq[string]{maps.Keys(s.part.access.private)}
	if s.part.access.privateByDefault {
		return lists
	}
	lists = append(lists, maps.Keys(s.names), maps.Keys(s.part.used))
	for _, use := range s.part.uses {
		lists = append(lists, maps.Keys(use.renamed))
		if use.exports != base {
			lists = append(lists, use.names)
		}
	}
	return lists
}
