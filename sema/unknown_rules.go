package sema

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// No rule of the language is written a second time for unknown operands. The ordinary rule is tried on
// stand-ins, one for each type and rank that the operand might have, and what all the trials that
// succeed agree on is known. SIZE(x, 1) is a scalar integer whatever x is; SHAPE(x) is a vector, of a
// size on which the trials differ.

// maxTrials bounds the work on one operation.
const maxTrials = 1500

// byTrial returns what rule gives, whichever of its stand-ins each operand is.
func byTrial(standIns [][]typed.Expr, rule func(operands []typed.Expr) typed.Expr) typed.Partial {
	trials := 1
	for _, choices := range standIns {
		trials = min(trials*len(choices), maxTrials+1)
	}
	if trials > maxTrials {
		return typed.Partial{}
	}
	var results []typed.Partial
	for trial := range trials {
		operands := make([]typed.Expr, len(standIns))
		for i, choices := range standIns {
			operands[i], trial = choices[trial%len(choices)], trial/len(choices)
		}
		if result := rule(operands); !isBad(result) {
			results = append(results, asValue(known(result)))
		}
	}
	return agreement(results)
}

func standInsForEach(operands ...typed.Expr) [][]typed.Expr {
	all := make([][]typed.Expr, len(operands))
	for i, e := range operands {
		all[i] = standIns(e)
	}
	return all
}

// standIns returns values that between them show whatever is unknown of e.
func standIns(e typed.Expr) (all []typed.Expr) {
	if !isBad(e) {
		return []typed.Expr{e}
	}
	p := known(e)
	for _, t := range possibleTypes(p.Type) {
		switch {
		case p.Value != nil && t.Class == typed.Integer:
			var overflows diag.List
			if c := fold.Conform(p.Value, t, p.Value.Shape, &overflows); overflows.Errors() == 0 {
				all = append(all, c)
			}
		case p.HasRank || p.Array != nil:
			all = append(all, wholeVariable(e.Where(), standInSymbol(t, p)))
		default:
			for _, rank := range [...]int{0, 1, 2, typed.MaxRank} {
				all = append(all, wholeVariable(e.Where(), standInSymbol(t, typed.Partial{Shape: typed.UnknownShape(rank)})))
			}
		}
		if p.MayBeSubstring && t.Class == typed.Character {
			all = append(all, wholeVariable(e.Where(), standInSymbol(t, typed.Partial{})))
		}
	}
	return all
}

func possibleTypes(t typed.Type) (types []typed.Type) {
	switch {
	case t.Class == typed.Invalid:
		return []typed.Type{typed.DefaultInteger, typed.IndexInteger, typed.DefaultReal, typed.DefaultLogical, typed.CharacterType(typed.Unknown)}
	case t.Kind != 0 || t.Class == typed.Derived:
		return []typed.Type{t}
	}
	for _, kind := range kinds[t.Class].ours {
		t.Kind = uint8(kind)
		types = append(types, t)
	}
	return types
}

// standInSymbol returns a variable of type t, of whose shape and bounds as much is known as p says.
func standInSymbol(t typed.Type, p typed.Partial) *typed.Symbol {
	symbol := &typed.Symbol{Name: "the array", Type: t, Attrs: typed.Dummy | typed.Target, Array: p.Array}
	if len(p.Shape) > 0 && (p.Array == nil || p.Array.Kind == typed.Associated) {
		symbol.Array = openArray(typed.Deferred, len(p.Shape))
		symbol.Array.Shape, symbol.Attrs = p.Shape, typed.Pointer
	}
	return symbol
}

// unknownOperation serves an operator of which an operand is unknown. One of unknown type may make it a
// defined operation, which is taken to be elemental.
func unknownOperation(at source.Span, operands []typed.Expr, rule func(operands []typed.Expr) typed.Expr) typed.Expr {
	return onDemand(at, func() typed.Partial {
		p := byTrial(standInsForEach(operands...), rule)
		if slices.ContainsFunc(operands, func(e typed.Expr) bool { return known(e).Type.Class == typed.Invalid }) {
			p.Type, p.Value = typed.Type{}, nil
		}
		p.Because = causeOf(operands...)
		return p
	})
}

// unknownIntrinsic serves a reference to an intrinsic function that could not be checked.
func unknownIntrinsic(c call, in *intrinsic.Intrinsic) typed.Expr {
	return onDemand(c.at, func() typed.Partial {
		because := cmp.Or(causeOf(c.values()...), about(c.name.Text, typed.Cause{Reason: "gives a value that fdecl2ll cannot work out here", Fix: copyFirst}))
		if in.IsRefusedScalar(len(c.args)) {
			return someInteger(because)
		}
		choices := standInsForEach(c.values()...)
		if i := in.KindArgument(c.args); i >= 0 {
			choices[i] = nil
			for _, kind := range [...]int64{1, 4, 8} {
				choices[i] = append(choices[i], fold.NewInt(c.at, typed.DefaultInteger, kind))
			}
		}
		p := byTrial(choices, func(operands []typed.Expr) typed.Expr {
			args := slices.Clone(c.args)
			for i := range args {
				args[i].Value = operands[i]
			}
			return in.Call(c.at, args, func(typed.Expr) bool { return true }, &diag.List{})
		})
		p.Because = because
		return p
	})
}

// unknownResult serves a call of one of some functions, whose arguments could not be checked.
func unknownResult(c call, functions ...*typed.Symbol) typed.Expr {
	return onDemand(c.at, func() typed.Partial {
		var results []typed.Partial
		for _, function := range functions {
			switch proc := function.Procedure; {
			case proc == nil:
				results = append(results, typed.Partial{Because: knownOf(function).Because})
			case proc.Result != nil && proc.Elemental:
				results = append(results, elementwise(knownOf(proc.Result).Type, c.values()))
			case proc.Result != nil:
				results = append(results, asValue(knownOf(proc.Result)))
			}
		}
		p := agreement(results)
		p.Because = cmp.Or(p.Because, causeOf(c.values()...),
			about(c.name.Text, typed.Cause{Reason: "has no one specific procedure that fdecl2ll can match with the arguments", Fix: copyFirst}))
		return p
	})
}

// elementwise returns what is known of an elemental reference. One array among the arguments settles its shape.
func elementwise(t typed.Type, arguments []typed.Expr) typed.Partial {
	p := typed.Partial{Type: t, HasRank: true}
	for _, e := range arguments {
		argument := known(e)
		if len(argument.Shape) > 0 && !argument.MayBeSubstring {
			return typed.Partial{Type: t, HasRank: true, Shape: argument.Shape}
		}
		p.HasRank = p.HasRank && argument.HasRank && !argument.MayBeSubstring
	}
	return p
}

// joined returns what is known of the vector of the elements of some items, with a type that may be unknown.
func joined(t typed.Type, items []typed.Expr) typed.Partial {
	p := typed.Partial{Because: causeOf(items...), Type: t, HasRank: true, Shape: typed.Shape{0}}
	value := &typed.Const{ExprInfo: typed.ExprInfo{Type: typed.IndexInteger, Shape: p.Shape}}
	for _, e := range items {
		item := known(e)
		if p.Type.Class == typed.Invalid {
			p.Type = item.Type
		}
		count, isKnown := item.Shape.Size()
		if !item.HasRank || !isKnown || count > maxObjectBytes-p.Shape[0] {
			p.Shape[0] = typed.Unknown
			return p
		}
		p.Shape[0] += count
		for i := int64(0); item.Value != nil && i < count && p.Shape[0] <= typed.MaxRank; i++ {
			value.Elements = append(value.Elements, item.Value.At(i))
		}
	}
	if p.Type.Class == typed.Integer && int64(len(value.Elements)) == p.Shape[0] {
		p.Value = value
	}
	return p
}

// unknownReference checks x(args), where x is unknown or a mistake. It may be an array or a function.
func (s *scope) unknownReference(x typed.Partial, list *syntax.Apply) typed.Expr {
	isSection := slices.ContainsFunc(list.Args, func(arg *syntax.Arg) bool { return arg.IsRange() || arg.Multiple })
	isScalar := x.HasRank && len(x.Shape) == 0
	if isScalar && x.Type.Class == typed.Character && isRangeList(list.Args) || !isSection && len(x.Shape) == 0 {
		s.checkAlone(list.Args)
		if x.Type.Class == typed.Character {
			x.Type.Len = typed.Unknown
		}
		return partly(list.Span, typed.Partial{Because: x.Because, Type: x.Type, HasRank: x.HasRank}) // a substring, or a function's result
	}
	items := s.subscriptItems(list, make([]listItem, 0, len(list.Args)))
	if items == nil {
		return partly(list.Span, typed.Partial{Because: mistakeInForm, Type: x.Type})
	}
	if !x.HasRank && x.Array == nil {
		rank, ok := s.quiet().coveredRank(items, list, x.Because)
		if !ok {
			return partly(list.Span, typed.Partial{Because: mistakeInForm, Type: x.Type})
		}
		x.Shape, x.MayBeSubstring = typed.UnknownShape(rank), isRangeList(list.Args) && x.Type.Class == typed.Invalid
	}
	return s.unknownSection(x, list, items)
}

// unknownSection returns an element or section of which the array or a subscript is unknown.
func (s *scope) unknownSection(array typed.Partial, list *syntax.Apply, items []listItem) typed.Expr {
	symbol := standInSymbol(typed.IndexInteger, array)
	p := typed.Partial{Because: cmp.Or(array.Because, causeIn(items)), Type: array.Type, MayBeSubstring: array.MayBeSubstring}
	subscripts, shape := s.quiet().selectFrom(symbol, list, items)
	if subscripts == nil {
		return partly(list.Span, p)
	}
	p.HasRank = !slices.ContainsFunc(items, func(item listItem) bool { return item.unsettled != 0 && !item.IsRange() && !item.Multiple })
	if p.HasRank {
		p.Shape = shape
	}
	if array.Value != nil && array.Array != nil {
		symbol.Attrs, symbol.Type, symbol.Init = typed.Parameter, array.Value.Type, array.Value
		part := &typed.Var{ExprInfo: info(list.Span, symbol.Type, shape), Symbol: symbol, Subscripts: subscripts}
		p.Value = known(fold.Expr(part, &diag.List{})).Value
	}
	return partly(list.Span, p)
}

// partOfUnknown returns what is known of base%part. Only one of the two can be an array.
func partOfUnknown(at source.Span, base, part typed.Expr) typed.Expr {
	return onDemand(at, func() typed.Partial {
		whole, p := known(base), known(part)
		if p.HasRank && len(p.Shape) == 0 || len(whole.Shape) > 0 {
			p.HasRank, p.Shape = whole.HasRank, whole.Shape
		}
		p.Because, p.Value = cmp.Or(p.Because, whole.Because), nil
		return p
	})
}
