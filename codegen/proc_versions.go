package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// versioned is the body of a procedure with assumed-shape dummies, as a function that is always inlined.
// It takes the fields of the descriptors as parameters, which lets it tell LLVM that the arrays do not overlap.
//
// The procedure itself gets a copy in which the first strides are constants of one element. If they are not,
// it calls NAME.strided, which has another copy.
type versioned struct {
	body    *function
	name    string
	returns ir.Type
	fields  []field
}

// field is one parameter of a versioned body.
type field struct {
	value      ir.Value // in the procedure itself
	name       string
	attributes []string
}

// dispatchOnStrides makes f the choice between the versions of its procedure, and returns the function of their body.
func (f *function) dispatchOnStrides(s abi.Signature, name string) *function {
	v := &versioned{body: f.newFunction(f.procedure), name: name, returns: s.Result.ReturnType()}
	unit, unitStrides := ir.True, map[ir.Value]ir.Value{}
	for _, p := range append([]abi.Parameter{s.Result}, s.Dummies...) {
		b := f.bindings[p.Dummy]
		if b == nil {
			continue
		}
		v.body.bindings[p.Dummy] = b.mapValues(func(value ir.Value, role string) ir.Value {
			if role == "" {
				return v.take(field{value, p.Dummy.Name, f.promises(p)})
			}
			return v.take(field{value, p.Dummy.Name + role, nil})
		})
		if a := b.view; a.Dims != nil && !a.Rank.Exists() && f.Tuning.GainsByUnitStride(a.Type) && !p.Dummy.Has(typed.Contiguous) {
			unitStrides[a.Dims[0].Stride] = f.ElementSize(a)
			unit = f.And(unit, f.Or(f.Compare(a.Dims[0].Stride, ir.Equal, f.ElementSize(a)), f.Compare(a.Dims[0].Extent, ir.Less, i64(2))))
		}
	}
	v.body.host, v.body.debug = f.host, f.debug.HandOver(v.body.Builder)
	if f.host.address.Exists() {
		v.body.host.address = v.take(field{f.host.address, "host.frame", nil})
	}
	v.body.subprogram(s)
	f.Fragment.Define(name+".body", ir.Local, v.returns, "alwaysinline "+f.FunctionAttributes(), v.body.Builder)

	f.When(f.Not(unit), func() {
		defer f.debug.InFrameOfItsOwn()()
		f.Return(v.call(f.Builder, f.defineStrided(v), func(p field) ir.Value { return p.value }))
	})
	f.Return(v.call(f.Builder, name+".body", func(p field) ir.Value { return emit.FirstValue(unitStrides[p.value], p.value) }))
	return v.body
}

func (v *versioned) take(p field) ir.Value {
	v.fields = append(v.fields, p)
	return v.body.Parameter(p.value.Type, p.name, p.attributes...)
}

func (v *versioned) call(from *ir.Builder, callee string, argumentFor func(field) ir.Value) ir.Value {
	var args []ir.Value
	for _, p := range v.fields {
		args = append(args, argumentFor(p))
	}
	return from.Call(v.returns, ir.Global(callee), args...)
}

// defineStrided returns the name of the function to call for any strides.
func (f *function) defineStrided(v *versioned) string {
	if !f.Tuning.KeepsStridedApart(f.procedure) {
		return v.name + ".body"
	}
	name, attributes, strided := v.name+".strided", "noinline "+f.FunctionAttributes(), ir.NewBuilder()
	if f.Tuning.KeepsStridedSmall() {
		attributes = "optsize " + attributes
	}
	attributes += f.debug.Forwarder(strided, "__strided")
	strided.Return(v.call(strided, v.name+".body", func(p field) ir.Value { return strided.Parameter(p.value.Type, p.name, p.attributes...) }))
	f.Fragment.Define(name, ir.Local, v.returns, attributes, strided)
	return name
}
