package facts

import (
	"cmp"

	"fdecl2ll/sema/typed"
)

// CallGraph says which procedures may be active more than once. Since Fortran 2018 that takes no keyword.
//
// One node stands for all the code that is not being compiled. A call of a dummy procedure or of one that
// is defined elsewhere leads there, and from there a call may come to any procedure that it could name or be given.
type CallGraph struct {
	nodes   map[procedureKey]*callNode
	outside callNode

	WatchesEnvironment bool // some procedure reads or changes the floating-point flags or modes
}

type callNode struct {
	callees        []*callNode
	recurses       bool
	underRecursion bool
	isNamed        bool // other than in a call

	// For Tarjan's search for the strongly connected components.
	order, lowest int
	pending       bool
}

// procedureKey is the same for the definition of a procedure and for each interface to it.
type procedureKey struct {
	host         *typed.Procedure
	module, name string
}

func keyOf(p *typed.Procedure) procedureKey {
	name := p.Name
	if p.Specific != nil {
		name += p.Specific.Label + p.Specific.Digest
	}
	switch {
	case p.BindName != "":
		return procedureKey{module: "C", name: p.BindName} // Fortran names are in lower case
	case p.Kind == typed.Internal:
		return procedureKey{host: p.Host, name: name}
	case p.Kind == typed.Main:
		return procedureKey{host: p}
	default:
		return procedureKey{module: p.Module, name: name}
	}
}

// NewCallGraph analyses the files that are compiled together.
func NewCallGraph(files []*typed.File) *CallGraph {
	g := &CallGraph{nodes: map[procedureKey]*callNode{}}
	var all []*typed.Procedure
	for _, file := range files {
		all = append(all, file.Procedures...)
		for _, module := range file.Modules {
			all = append(all, module.Procedures...)
		}
	}
	for i := 0; i < len(all); i++ {
		all = append(all, all[i].Internals...)
		g.nodes[keyOf(all[i])] = &callNode{}
	}
	for _, p := range all {
		g.addCalls(p)
		g.WatchesEnvironment = g.WatchesEnvironment || p.Environment == typed.UsesEnvironment
	}
	var search cycleSearch
	for _, p := range all {
		search.visit(g.nodes[keyOf(p)])
	}
	for _, node := range g.nodes {
		if node.recurses {
			g.markCallees(node)
		}
	}
	return g
}

func (g *CallGraph) addCalls(p *typed.Procedure) {
	caller := g.nodes[keyOf(p)]
	if p.Kind == typed.External || p.Kind == typed.InModule {
		g.outside.callees = append(g.outside.callees, caller)
	}
	inspectProcedure(p, func(e typed.Expr) bool {
		switch e := e.(type) {
		case *typed.Call:
			if e.Via != nil {
				caller.callees = append(caller.callees, &g.outside)
			} else {
				caller.callees = append(caller.callees, g.nodeOf(e.Callee))
			}
		case *typed.ProcedureRef: // REDUCE calls it, and anything else may hand it on
			caller.callees = append(caller.callees, g.nodeOf(e.Symbol))
			g.outside.callees = append(g.outside.callees, g.nodeOf(e.Symbol))
			g.nodeOf(e.Symbol).isNamed = true
		}
		return true
	})
}

func (g *CallGraph) nodeOf(name *typed.Symbol) *callNode {
	if name.Has(typed.Dummy | typed.Pointer) {
		return &g.outside
	}
	return cmp.Or(g.nodes[keyOf(name.Procedure)], &g.outside)
}

func (g *CallGraph) markCallees(caller *callNode) {
	for _, callee := range caller.callees {
		if callee != &g.outside && !callee.underRecursion {
			callee.underRecursion = true
			g.markCallees(callee)
		}
	}
}

type cycleSearch struct {
	visited int
	stack   []*callNode
}

func (s *cycleSearch) visit(node *callNode) {
	if node.order != 0 {
		return
	}
	s.visited++
	node.order, node.lowest, node.pending = s.visited, s.visited, true
	first := len(s.stack)
	s.stack = append(s.stack, node)
	for _, callee := range node.callees {
		s.visit(callee)
		if callee.pending {
			node.lowest, node.recurses = min(node.lowest, callee.lowest), true
		}
	}
	if node.lowest == node.order {
		for _, member := range s.stack[first:] {
			member.pending = false
		}
		s.stack = s.stack[:first]
	}
}

// MayRecurse reports whether a call of p may lead to another call of it.
func (g *CallGraph) MayRecurse(p *typed.Procedure) bool {
	node := g.nodes[keyOf(p)]
	return node != nil && node.recurses
}

// IsUnderRecursion reports whether a procedure that may recurse calls p, directly or through others.
func (g *CallGraph) IsUnderRecursion(p *typed.Procedure) bool {
	node := g.nodes[keyOf(p)]
	return node != nil && node.underRecursion
}

// IsStrict reports whether the flags that p raises, and the mode in which it rounds, may matter. Access to
// IEEE_GET_FLAG and its kin is not enough: most programs that use IEEE_ARITHMETIC never call one.
func (g *CallGraph) IsStrict(p *typed.Procedure) bool {
	return g.WatchesEnvironment && p.Environment != typed.NoEnvironment
}

// IsHandedOn reports whether p is an actual argument or the target of a pointer.
func (g *CallGraph) IsHandedOn(p *typed.Procedure) bool {
	node := g.nodes[keyOf(p)]
	return node != nil && node.isNamed
}
