package emit

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
)

// cleanup is one thing to do on leaving a scope.
type cleanup struct {
	run func()
	// ways maps the block of a label to a block that runs this cleanup and the outer ones, and then jumps there.
	ways map[ir.Block]ir.Block
}

// Label is a place to jump to, and the number of cleanups that are pending there.
type Label struct {
	Block ir.Block
	Depth int
}

// OnLeaving adds a cleanup to the innermost scope.
func (f *Function) OnLeaving(run func()) { f.cleanups = append(f.cleanups, cleanup{run: run}) }

// Scoped runs body, and then the cleanups that it added. A jump out of the scope runs them too:
//
//	block
//	  real, allocatable :: a(:)
//	  if (done) return    ! frees a, and then the procedure's own locals
func (f *Function) Scoped(body func()) {
	depth := len(f.cleanups)
	body()
	f.cleanUpTo(depth)
	f.cleanups = f.cleanups[:depth]
}

func (f *Function) cleanUpTo(depth int) {
	for _, pending := range slices.Backward(f.cleanups[depth:]) {
		pending.run()
	}
}

func (f *Function) NewLabel(name string) Label { return Label{f.NewBlock(name), len(f.cleanups)} }

// Leave jumps out of the scopes between here and to. Jumps with the same cleanups share their code.
func (f *Function) Leave(to Label) {
	if len(f.cleanups) > to.Depth {
		innermost := &f.cleanups[len(f.cleanups)-1]
		if way, made := innermost.ways[to.Block]; made {
			f.Jump(way)
			return
		}
		if innermost.ways == nil {
			innermost.ways = map[ir.Block]ir.Block{}
		}
		innermost.ways[to.Block] = f.NewBlock("leave")
		f.Enter(innermost.ways[to.Block])
	}
	f.cleanUpTo(to.Depth)
	f.Jump(to.Block)
}

// Depth returns the number of cleanups that are pending.
func (f *Function) Depth() int { return len(f.cleanups) }
