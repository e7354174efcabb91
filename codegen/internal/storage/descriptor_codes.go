package storage

import (
	"strconv"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

func attributeCode(codes layout.AttributeCodes, entity *typed.Symbol) int64 {
	switch {
	case entity.Has(typed.Pointer):
		return codes.Pointer
	case entity.Has(typed.Allocatable):
		return codes.Allocatable
	default:
		return codes.Other
	}
}

// typeName returns the key of a type in a layout's table of codes.
func typeName(t typed.Type) string {
	switch {
	case t.Class == typed.Character:
		return "character"
	case t.Derived == typed.CPtr || t.Derived == typed.CFunPtr:
		return t.Derived.Name
	case t.Class == typed.Derived: // CLASS(*) too, whose addendum says more
		return "derived"
	case t.Class == typed.AssumedType:
		return "other"
	default:
		return t.Class.String() + strconv.Itoa(int(t.Kind))
	}
}

// typeCodeOf returns the code for the elements of v. A TYPE(*) dummy hands on the type that it was given.
func (f *Function) typeCodeOf(l *layout.Layout, v View) ir.Value {
	if v.CodedBy == l {
		return v.TypeCode
	}
	code := i64(f.codeOfType(l, v.Type))
	if !v.TypeCode.Exists() {
		return code
	}
	translate := func(t typed.Type, fits ir.Value) {
		from, known := v.CodedBy.Types[typeName(t)]
		if to, wanted := l.Types[typeName(t)]; known && wanted {
			code = f.Select(f.And(fits, f.Compare(v.TypeCode, ir.Equal, i64(from))), i64(to), code)
		}
	}
	for _, class := range [...]typed.Class{typed.Integer, typed.Logical, typed.Real, typed.Complex} {
		for _, kind := range [...]uint8{1, 2, 4, 8, 16} { // one code may serve every kind
			t := typed.Type{Class: class, Kind: kind}
			translate(t, f.Compare(v.Length, ir.Equal, i64(f.Footprint(t).Size)))
		}
	}
	translate(typed.CharacterType(typed.Unknown), ir.True)
	translate(typed.Type{Class: typed.Derived, Derived: typed.CPtr}, ir.True)
	translate(typed.Type{Class: typed.Derived}, ir.True)
	return code
}

func (f *Function) codeOfType(l *layout.Layout, t typed.Type) int64 {
	name := typeName(t)
	code, found := l.Types[name]
	if !found {
		f.Diags.Errorf(f.At, diag.LayoutLacks, "layout '%s' cannot describe %s: its [types] table has no '%s'", l.Name, t, name)
	}
	return code
}
