package generator

// Genre says how much a scene mixes.
type Genre int

// The genres. A medley finds the faults that need several features to meet. A drill repeats one kind of
// statement in one kind of place, and so gets to its rare cases many times sooner.
const (
	Medley    Genre = iota
	Drill           // worth running even without the optimizer
	LoopDrill       // DO loops over numbers, which go wrong only if they are optimized
)

// drill is what all the statements of a scene have in common.
type drill struct {
	statement func(scope)
	places    []func(scope) // the calls and constructs around each, from the outside in
	style     style
	targets   targets
	depth     int // of the expression in an assignment
}

// targets is which arrays of a scene have pointers to them. A compiler expects the worst of those, and
// takes its chances with the rest.
type targets int

const (
	someTargets targets = iota
	noTargets
	allTargets
)

func (g *generator) has(t targets) bool { return g.drill != nil && g.drill.targets == t }

func (g *generator) anyDrill() *drill {
	if g.genre == Medley {
		return nil
	}
	d := &drill{statement: pick(g, scope.doLoop, scope.doLoop, scope.summingNest), targets: pick(g, someTargets, someTargets, noTargets, allTargets)}
	for range pick(g, 0, 0, 0, 1, 1, 1, 2) {
		d.places = append(d.places, pick(g, scope.associate, scope.associate, scope.associate, scope.call, scope.call, scope.call, scope.genericCall))
	}
	if g.genre == LoopDrill {
		d.places = d.places[:min(len(d.places), g.IntN(2))]
		return d
	}
	d.statement = pick(g, scope.assignment, scope.assignment, scope.assignment, scope.assignment,
		scope.whereConstruct, scope.whereConstruct, scope.whereConstruct, scope.whereConstruct, scope.forall, scope.forall,
		pick(g, scope.elementalCall, scope.doConcurrent, scope.permutation, scope.reallocation))
	if d.style = pick(g, computing, computing, computing, computing, computing, calling, calling, transforming); d.style != computing || g.oneIn(3) {
		d.depth = 1
	}
	return d
}

// length returns how many statements the scene has at its outermost level.
func (g *generator) length() int {
	if g.drill == nil {
		return 4
	}
	return 12 >> len(g.drill.places)
}

func (s scope) drillStatement() {
	if opened := deepestNesting - s.nesting; opened < len(s.drill.places) {
		s.drill.places[opened](s)
	} else {
		s.drill.statement(s)
	}
}

// mainElementAndShape returns what most arrays of the scene have. Those of a drill are quick to compile.
func (g *generator) mainElementAndShape() (*element, shape) {
	switch g.genre {
	case LoopDrill:
		return pick(g, integer, integer, long, single, single, double, double), append(shape{g.between(24, 70)}, pick(g, nil, nil, shape{4})...)
	case Drill:
		return pick(g, integer, g.anyElement()), g.anyShape(pick(g, 1, 1, 1, 2, 2, 3))
	default:
		return g.anyElement(), g.anyShape(g.anyRank())
	}
}
