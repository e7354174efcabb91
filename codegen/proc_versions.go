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
// LLVM makes two versions of it: NAME.unit, where the first strides are constants of one element, and NAME.strided.
// The procedure itself reads the descriptors and picks a version. A caller in the same file inlines that much,
// and so needs neither the descriptors nor, most often, the test.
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
		attributes := "noinline "
		if f.Tuning.KeepsStridedSmall() {
			attributes += "optsize "
		}
		f.Return(f.callVersion(v, ".strided", attributes, nil))
	})
	f.Return(f.callVersion(v, ".unit", v.body.inlining(), unitStrides))
	return v.body
}

func (v *versioned) take(p field) ir.Value {
	v.fields = append(v.fields, p)
	return v.body.Parameter(p.value.Type, p.name, p.attributes...)
}

// callVersion defines and calls the version in which some fields are constants. With -g the versions are
// inlined instead, since a debugger is to see one procedure.
func (f *function) callVersion(v *versioned, suffix, attributes string, constants map[ir.Value]ir.Value) ir.Value {
	callBody := func(from *ir.Builder, pass func(field) ir.Value) ir.Value {
		var args []ir.Value
		for _, p := range v.fields {
			args = append(args, emit.FirstValue(constants[p.value], pass(p)))
		}
		return from.Call(v.returns, ir.Global(v.name+".body"), args...)
	}
	if f.debug != nil {
		return callBody(f.Builder, func(p field) ir.Value { return p.value })
	}
	version := ir.NewBuilder()
	var args []ir.Value
	version.Return(callBody(version, func(p field) ir.Value {
		args = append(args, p.value)
		return version.Parameter(p.value.Type, p.name, p.attributes...)
	}))
	f.Fragment.Define(v.name+suffix, ir.Local, v.returns, attributes+f.FunctionAttributes(), version)
	return f.Call(v.returns, ir.Global(v.name+suffix), args...)
}
