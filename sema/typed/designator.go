package typed

// WholeSymbol returns the variable or component that e names without subscripts, or nil.
func WholeSymbol(e Expr) *Symbol {
	switch e := e.(type) {
	case *Var:
		if e.Subscripts == nil {
			return e.Symbol
		}
	case *Component:
		if e.Subscripts == nil && e.Base.Rank() == 0 {
			return e.Field
		}
	}
	return nil
}

// IsAssumedRank reports whether e is an assumed-rank variable.
func IsAssumedRank(e Expr) bool {
	v, ok := e.(*Var)
	return ok && v.Symbol.Is(AssumedRank)
}

// Parent returns the designator that e is a part of, or nil.
func Parent(e Expr) Expr {
	switch e := e.(type) {
	case *Component:
		return e.Base
	case *Substring:
		return e.Base
	case *ComplexPart:
		return e.Base
	}
	return nil
}

// Root returns the variable at the left end of a designator, or nil for any other expression.
func Root(e Expr) *Symbol {
	for ; e != nil; e = Parent(e) {
		if v, ok := e.(*Var); ok {
			return v.Symbol
		}
	}
	return nil
}

// SymbolOf returns the variable or component that one part of a designator names, with its subscripts.
func SymbolOf(part Expr) (*Symbol, *Subscripts) {
	switch part := part.(type) {
	case *Var:
		return part.Symbol, part.Subscripts
	case *Component:
		return part.Field, part.Subscripts
	}
	return nil, nil
}

// HasPart reports whether a designator, which may be nil, goes through a name with one of attrs.
func HasPart(e Expr, attrs Attrs) bool {
	for ; e != nil; e = Parent(e) {
		if symbol, _ := SymbolOf(e); symbol != nil && symbol.Has(attrs) {
			return true
		}
	}
	return false
}

// IsVolatile reports whether a designator is, or is a part of, a variable that is VOLATILE where it is written.
func IsVolatile(e Expr) bool {
	for ; e != nil; e = Parent(e) {
		if v, ok := e.(*Var); ok {
			return v.Volatile || v.Symbol.Has(Volatile)
		}
	}
	return false
}

// Unfolded returns the designator that e was folded from if that starts a sequence of elements, and otherwise e.
func Unfolded(e Expr) Expr {
	if c, ok := e.(*Const); ok && c.Element != nil {
		return c.Element
	}
	return e
}

// WholeHas reports whether e is a whole variable or component that has one of attrs.
func WholeHas(e Expr, attrs Attrs) bool {
	symbol := WholeSymbol(e)
	return symbol != nil && symbol.Has(attrs)
}

// IsPointer reports whether e is a whole pointer, or a call that returns one.
func IsPointer(e Expr) bool { return WholeHas(e, Pointer) || IsPointerCall(e) }

// IsProcedurePointer reports whether e names a procedure pointer, or calls a function that returns one.
func IsProcedurePointer(e Expr) bool {
	ref, ok := e.(*ProcedureRef)
	return ok && ref.Symbol.Has(Pointer)
}

// IsPointerCall reports whether e calls a function whose result is a pointer.
func IsPointerCall(e Expr) bool {
	call, ok := e.(*Call)
	if !ok {
		return false
	}
	function := call.Callee.Procedure
	return function != nil && function.Result != nil && function.Result.Has(Pointer)
}

// IsTarget reports whether a pointer may point at e.
func IsTarget(e Expr) bool {
	return Root(e) != nil && HasPart(e, Target|Pointer) || IsPointerCall(e)
}

// IsAssumedSize reports whether e is a whole array of assumed size.
func IsAssumedSize(e Expr) bool {
	v, ok := e.(*Var)
	return ok && v.Subscripts == nil && v.Symbol.Is(AssumedSize)
}

// HasVectorSubscript reports whether any part of a designator has an array for a subscript.
func HasVectorSubscript(e Expr) bool {
	for ; e != nil; e = Parent(e) {
		if _, subscripts := SymbolOf(e); subscripts != nil {
			for _, subscript := range subscripts.List {
				if subscript.Index != nil && subscript.Index.Rank() > 0 {
					return true
				}
			}
		}
	}
	return false
}

// IsNull reports whether e is NULL().
func IsNull(e Expr) bool {
	_, ok := e.(*Null)
	return ok
}

// HasFixedOffset reports whether e lies at a constant place within the storage of its root variable.
func HasFixedOffset(e Expr) bool {
	root, fixed := Root(e), true
	Inspect(e, func(part Expr) bool {
		switch part := part.(type) {
		case *Var:
			fixed = fixed && part.Symbol == root && !root.IsIndirect()
		case *Component:
			fixed = fixed && !part.Field.IsIndirect()
		case *Const, *Substring, *ComplexPart:
		default:
			fixed = false
		}
		return fixed
	})
	return fixed
}
