package scalars

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// Intrinsic is the code of an elemental intrinsic function. Its signature is in sema's table.
type Intrinsic struct {
	Apply   func(Reference) storage.Scalar
	Length  func(Reference) ir.Value // of a character result, from the lengths of the arguments alone
	Costly  bool                     // a result is not worth computing twice
	Divides bool                     // by its second argument, so it may trap
	HasMold bool                     // only the type of its second argument matters
}

// Reference is the arguments of an elemental intrinsic at one position. One that is left out has no
// value; one that turns out to be absent is zero.
type Reference struct {
	*Function
	name    string
	result  typed.Type
	args    []storage.Scalar
	present []ir.Value
}

// ReferenceTo returns e with the values that its arguments have at one position.
func (f *Function) ReferenceTo(e *typed.Intrinsic, args []storage.Scalar, present []ir.Value) Reference {
	return Reference{Function: f, name: e.Name, result: e.Type, args: args, present: present}
}

// Lookup returns the code of an elemental intrinsic function, by its name in the typed tree.
func Lookup(name string) (Intrinsic, bool) {
	for _, family := range [...]map[string]Intrinsic{
		numericIntrinsics, mathIntrinsics, bitIntrinsics, characterIntrinsics, realModelIntrinsics, ieeeIntrinsics,
	} {
		if code, found := family[name]; found {
			return code, true
		}
	}
	return Intrinsic{}, false
}

// giving is the code of a function that has no special traits.
func giving(apply func(Reference) storage.Scalar) Intrinsic { return Intrinsic{Apply: apply} }

// givingValue is giving for a result that is one SSA value of the result's type.
func givingValue(compute func(Reference) ir.Value) Intrinsic {
	return giving(func(r Reference) storage.Scalar { return storage.Scalar{Type: r.result, Value: compute(r)} })
}

// givingCount is giving for an integer that is computed in another width than the result's.
func givingCount(compute func(Reference) ir.Value) Intrinsic {
	return giving(func(r Reference) storage.Scalar { return r.IntegerAs(r.result, compute(r)) })
}

// x returns the value of the first argument.
func (r Reference) x() ir.Value { return r.args[0].Value }

// likeX returns an argument in the kind of the first.
func (r Reference) likeX(i int) ir.Value { return r.Convert(r.args[i].Value, r.x().Type) }

// likeResult returns an argument in the type and kind of the result.
func (r Reference) likeResult(i int) storage.Scalar { return r.ConvertScalar(r.args[i], r.result) }

// amount returns an integer argument in 64 bits.
func (r Reference) amount(i int) ir.Value { return r.AsIndex(r.args[i]) }
