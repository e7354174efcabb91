package fold

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// inquiryFunctions ask about an argument that need not be constant itself.
func inquiryFunctions() map[string]function {
	return map[string]function{
		"size":         {whole: sizeOf, unread: 1},
		"shape":        {whole: func(c *call) *typed.Const { return c.eachDimension(c.extent) }, unread: 1},
		"lbound":       {whole: func(c *call) *typed.Const { return c.bounds(c.lbound) }, unread: 1},
		"ubound":       {whole: func(c *call) *typed.Const { return c.bounds(c.ubound) }, unread: 1},
		"len":          {whole: func(c *call) *typed.Const { return c.answer(c.length(c.exprs[0])) }, unread: 1},
		"storage_size": {whole: storageSize, unread: 1},
		"c_sizeof":     {whole: cSizeof, unread: 1},
	}
}

// A property answers a question about one dimension of an array, if the answer is constant.
type property func(array typed.Expr, dim int) (int64, bool)

func (c *call) answer(n int64, known bool) *typed.Const {
	if !known {
		return nil
	}
	return c.scalar(c.checkedInt(n))
}

func (c *call) eachDimension(of property) *typed.Const {
	array := c.exprs[0]
	if typed.IsAssumedRank(array) {
		return nil
	}
	var elements []typed.Value
	for dim := range array.Rank() {
		n, known := of(array, dim)
		if !known {
			return nil
		}
		elements = append(elements, c.checkedInt(n))
	}
	return c.array(typed.Shape{int64(len(elements))}, elements)
}

func (c *call) bounds(of property) *typed.Const {
	if array := c.exprs[0]; c.args[1] != nil && !typed.IsAssumedRank(array) {
		return c.answer(of(array, c.dim(1, array.Rank())))
	}
	return c.eachDimension(of)
}

func sizeOf(c *call) *typed.Const {
	if c.args[1] != nil {
		return c.bounds(c.extent)
	}
	return c.answer(c.timesSize(1, c.exprs[0]))
}

// timesSize returns factor times the number of elements in e.
func (c *call) timesSize(factor int64, e typed.Expr) (int64, bool) {
	if typed.IsAssumedRank(e) {
		return 0, false
	}
	factors := append(make(typed.Shape, 0, typed.MaxRank+1), factor)
	for dim := range e.Rank() {
		extent, known := c.extent(e, dim)
		if !known {
			return 0, false
		}
		factors = append(factors, extent)
	}
	product, fits := factors.Size()
	if !fits {
		c.overflow()
	}
	return product, true
}

// extent also finds what depends on an implied DO, or on a constant that was too costly to fold.
func (c *call) extent(e typed.Expr, dim int) (int64, bool) {
	if extent := e.Info().Shape[dim]; extent != typed.Unknown {
		return extent, true
	}
	if v, ok := e.(*typed.Var); ok && v.Subscripts != nil {
		return c.sectionExtent(v, dim)
	}
	if value := c.operand(e); value != nil {
		return value.Shape[dim], true
	}
	return 0, false
}

func (c *call) sectionExtent(section *typed.Var, dim int) (int64, bool) {
	for parentDim, s := range section.Subscripts.List {
		switch {
		case s.Index != nil && s.Index.Rank() == 0:
		case dim > 0:
			dim--
		case s.Index != nil:
			return c.extent(s.Index, 0)
		default:
			lower, upper := declaredBounds(section.Symbol, parentDim)
			if s.Lower != nil {
				lower = s.Lower
			}
			if s.Upper != nil {
				upper = s.Upper
			}
			if lower == nil || upper == nil {
				return 0, false
			}
			_, _, count, known := c.progression(lower, upper, s.Stride, 0, 0)
			return count, known
		}
	}
	return 0, false
}

// declaredBounds returns the bounds that a declaration gives to a dimension, or nil for those it leaves open.
func declaredBounds(s *typed.Symbol, dim int) (lower, upper typed.Expr) {
	if s.Array == nil || dim >= len(s.Array.Dims) {
		return nil, nil
	}
	return s.Array.Dims[dim].Lower, s.Array.Dims[dim].Upper
}

// lowerBound returns the lower bound of a dimension, before the rule for empty dimensions.
func lowerBound(e typed.Expr, dim int) (int64, bool) {
	if c, ok := e.(*typed.Const); ok && c.Lower != nil {
		return c.Lower[dim], true
	}
	whole := typed.WholeSymbol(e)
	switch {
	case whole == nil:
		return 1, true
	case whole.Is(typed.Associated) && whole.Selector != nil && !typed.IsAssumedRank(whole.Selector):
		return lowerBound(whole.Selector, dim)
	}
	lower, _ := declaredBounds(whole, dim)
	return typed.IntValue(lower)
}

func (c *call) lbound(e typed.Expr, dim int) (int64, bool) {
	lower, known := lowerBound(e, dim)
	whole := typed.WholeSymbol(e)
	if known && (lower == 1 || whole != nil && whole.Is(typed.AssumedSize) && dim == e.Rank()-1) {
		return lower, true
	}
	extent, sized := c.extent(e, dim)
	if sized && extent == 0 {
		return 1, true
	}
	return lower, known && sized
}

func (c *call) ubound(e typed.Expr, dim int) (int64, bool) {
	extent, sized := c.extent(e, dim)
	if !sized || extent == 0 {
		return 0, sized
	}
	lower, known := lowerBound(e, dim)
	return lower + extent - 1, known
}

func (c *call) length(e typed.Expr) (int64, bool) {
	if length := e.Info().Type.Len; length != typed.Unknown {
		return length, true
	}
	if s, ok := e.(*typed.Substring); ok {
		last := int64(0)
		if s.Upper == nil {
			last, ok = c.length(s.Base)
			if !ok {
				return 0, false
			}
		}
		_, _, count, known := c.progression(s.Lower, s.Upper, nil, 1, last)
		return count, known
	}
	if value := c.operand(e); value != nil {
		return value.Type.Len, true
	}
	return 0, false
}

// ElementBytes returns the size of one element, if it is constant and the same under every layout.
func ElementBytes(t typed.Type) (int64, bool) {
	known := []typed.Class{typed.Integer, typed.Real, typed.Complex, typed.Logical, typed.Character, typed.Derived}
	if !slices.Contains(known, t.Class) || t.Len == typed.Unknown || t.Polymorphic || t.HasComponent(typed.Pointer|typed.Allocatable) || hasUnknownPart(t) {
		return 0, false
	}
	bytes := typed.Measure(nil).Type(t).Size
	return bytes, bytes >= 0
}

func (c *call) elementBytes(e typed.Expr) (int64, bool) {
	if e.Info().Type.Class == typed.Character {
		return c.length(e)
	}
	return ElementBytes(e.Info().Type)
}

func storageSize(c *call) *typed.Const {
	bytes, known := c.elementBytes(c.exprs[0])
	bits, exact := multiply(bytes, 8)
	if !exact {
		c.overflow()
	}
	return c.answer(bits, known)
}

func cSizeof(c *call) *typed.Const {
	bytes, known := c.elementBytes(c.exprs[0])
	if !known {
		return nil
	}
	return c.answer(c.timesSize(bytes, c.exprs[0]))
}

// hasUnknownPart reports whether the declaration of some component, at any depth, had a mistake or could not be read.
func hasUnknownPart(t typed.Type) bool {
	return t.Class == typed.Invalid || t.Class == typed.Derived && slices.ContainsFunc(t.Derived.Components, func(component *typed.Symbol) bool {
		return !component.IsIndirect() && hasUnknownPart(component.Type)
	})
}
