package facts

import (
	"maps"
	"slices"

	"fdecl2ll/sema/typed"
)

// Nest is a DO loop of step 1 around a DO loop of assignments, whose iterations may run side by side:
//
//	do i = 1, n
//	  s = 0                      ! Before
//	  do j = 1, m                ! Inner, which has the same range for each i
//	    s = s + a(i, j)*x(j)
//	  end do
//	  y(i) = s                   ! After
//	end do
//
// An iteration assigns only elements of its own, which no other touches, and private variables.
// Those are like s: it reads them only after it has assigned them, so a copy would serve as well.
type Nest struct {
	Before, After []typed.Stmt
	Inner         *typed.Do
	Private       []*typed.Symbol

	index *typed.Symbol
	accesses
}

// AsNest returns a loop as a Nest, if it is one.
func AsNest(s *typed.Do) (nest Nest, isNest bool) {
	at := slices.IndexFunc(s.Body, isConstructButIf)
	if at < 0 || !isOne(s.Step) {
		return nest, false
	}
	inner, isDo := s.Body[at].(*typed.Do)
	if !isDo || slices.ContainsFunc(inner.Body, func(statement typed.Stmt) bool { return !isAssignment(statement) }) {
		return nest, false
	}
	nest = Nest{Before: s.Body[:at], Inner: inner, After: s.Body[at+1:], index: s.Index}
	if nest.accesses, isNest = plainAccesses(slices.Concat(nest.Before, inner.Body, nest.After)); !isNest || nest.jumps {
		return nest, false
	}
	for _, target := range nest.targets {
		v, isVariable := target.(*typed.Var)
		if isVariable && v.Subscripts == nil && isSmallAndPlain(v.Symbol) && IsWritable(v) && !slices.Contains(nest.Private, v.Symbol) {
			nest.Private = append(nest.Private, v.Symbol)
		}
	}
	isNest = nest.hasOneInnerRange() && nest.keepsIterationsApart() && nest.assignsFirst()
	return nest, isNest
}

func isAssignment(s typed.Stmt) bool {
	_, isAssign := s.(*typed.Assign)
	return isAssign
}

// isSmallAndPlain reports whether a variable is cheap to have copies of.
func isSmallAndPlain(variable *typed.Symbol) bool {
	const mostElements = 9
	if variable.Selector != nil || variable.Has(typed.Pointer|typed.Target|typed.Allocatable|typed.Optional) {
		return false
	}
	size, isConstant := variable.Shape().Size()
	return isConstant && size <= mostElements
}

func variableNamed(symbol *typed.Symbol) typed.Expr {
	return &typed.Var{ExprInfo: typed.ExprInfo{Type: symbol.Type}, Symbol: symbol}
}

// changing returns all that the nest assigns, with its indices.
func (n Nest) changing() []typed.Expr {
	return append(slices.Clip(n.targets), variableNamed(n.index), variableNamed(n.Inner.Index))
}

func (n Nest) hasOneInnerRange() bool {
	for _, limit := range []typed.Expr{n.Inner.Start, n.Inner.End, n.Inner.Step} {
		references, calls := referencesIn(limit)
		if calls || slices.ContainsFunc(references, func(read typed.Expr) bool {
			return typed.IsVolatile(read) || slices.ContainsFunc(n.changing(), func(target typed.Expr) bool { return MayShare(target, read) })
		}) {
			return false
		}
	}
	return true
}

// keepsIterationsApart reports whether whatever may share storage with a target names the same
// private variable or index, or else belongs to the same iteration.
func (n Nest) keepsIterationsApart() bool {
	for _, target := range n.changing() {
		root := typed.Root(target)
		isCopied := slices.Contains(n.Private, root) || (root == n.index || root == n.Inner.Index) && isSmallAndPlain(root)
		if typed.IsVolatile(target) || !isCopied && !IsOwnElement(target, n.index) {
			return false
		}
		for _, other := range n.references {
			isHarmless := isCopied && typed.Root(other) == root || !MayShare(target, other) || !isCopied && belongTogether(target, other, n.index)
			if !isHarmless || typed.IsVolatile(other) {
				return false
			}
		}
	}
	return true
}

// assignsFirst reports whether each iteration assigns a private variable, or the inner index, before it does anything
// else with it, and under no condition. The inner loop may be empty, so what it assigns does not count after it.
func (n Nest) assignsFirst() bool {
	assigned := map[*typed.Symbol]bool{}
	isUnready := func(e typed.Expr) bool {
		root := typed.Root(e)
		return !assigned[root] && (root == n.Inner.Index || slices.Contains(n.Private, root))
	}
	usesUnready := func(s typed.Stmt) bool {
		if assign, isAssign := s.(*typed.Assign); isAssign && slices.Contains(n.Private, typed.WholeSymbol(assign.Target)) {
			read, _ := referencesIn(assign.Value)
			uses := slices.ContainsFunc(read, isUnready)
			assigned[typed.Root(assign.Target)] = true
			return uses
		}
		all, _ := plainAccesses([]typed.Stmt{s})
		return slices.ContainsFunc(all.references, isUnready)
	}
	if slices.ContainsFunc(n.Before, usesUnready) {
		return false
	}
	assigned[n.Inner.Index] = true
	before := maps.Clone(assigned)
	if slices.ContainsFunc(n.Inner.Body, usesUnready) {
		return false
	}
	assigned = before
	return !slices.ContainsFunc(n.After, usesUnready)
}

// WaitsOnItself reports whether a step of the inner loop needs a real that an earlier step computed.
func (n Nest) WaitsOnItself() bool {
	fresh := map[*typed.Symbol]bool{} // assigned earlier in the same step
	for _, statement := range n.Inner.Body {
		s := statement.(*typed.Assign)
		root, class, moves := typed.Root(s.Target), s.Target.Info().Type.Class, mentions(s.Target, n.Inner.Index)
		references, _ := referencesIn(s.Value)
		if (class == typed.Real || class == typed.Complex) && !fresh[root] && slices.ContainsFunc(references, func(read typed.Expr) bool {
			return typed.Root(read) == root && MayShare(s.Target, read) && (!moves || !Identical(s.Target, read))
		}) {
			return true
		}
		fresh[root] = slices.Contains(n.Private, root)
	}
	return false
}
