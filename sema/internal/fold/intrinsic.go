package fold

import (
	"maps"
	"sync"

	"fdecl2ll/sema/typed"
)

// call is the evaluation of a reference to an intrinsic function.
type call struct {
	operation
	exprs []typed.Expr
	args  []*typed.Const // the values of exprs, nil where absent or not constant
}

func (c *call) argType(i int) typed.Type { return c.exprs[i].Info().Type }

// shapeOf returns the shape of an argument, as far as it is known.
func (c *call) shapeOf(i int) typed.Shape {
	if c.args[i] != nil {
		return c.args[i].Shape
	}
	return c.exprs[i].Info().Shape
}

// function says how to fold an intrinsic. It has an element or a whole.
type function struct {
	element func(c *call, x []typed.Value) typed.Value // nil in x is an absent argument
	whole   func(c *call) *typed.Const
	quad    elementFunction // if element cannot take an argument of kind 16

	// check rejects constant arguments that are out of range, even when others are not constant.
	check func(c *call)
	// unread is the position, from 1, of an argument that need not be constant.
	unread int
	// inexact is the classes of first argument for which the C library may round differently. These
	// are folded only where a constant is required.
	inexact classes
}

type classes uint8

const (
	ofReal    classes = 1 << typed.Real
	ofComplex classes = 1 << typed.Complex
	ofInteger classes = 1 << typed.Integer
)

// functions is set by init, because evaluation refers back to it.
var functions func() map[string]function

func init() {
	functions = sync.OnceValue(func() map[string]function {
		all := make(map[string]function, 160)
		for _, group := range []map[string]function{
			numericFunctions(), elementaryFunctions(), bitFunctions(), characterFunctions(), kindFunctions(),
			inquiryFunctions(), reductionFunctions(), arrayFunctions(),
		} {
			maps.Copy(all, group)
		}
		for name, element := range quadFunctions() {
			f := all[name]
			f.quad = element
			all[name] = f
		}
		return all
	})
}

func (op *operation) intrinsic(e *typed.Intrinsic) *typed.Const {
	f, known := functions()[e.Name]
	if !known {
		return nil
	}
	c := &call{operation: *op, exprs: e.Args, args: make([]*typed.Const, len(e.Args))}
	c.name = e.Name
	constant := true
	for i, arg := range e.Args {
		if arg != nil && i+1 != f.unread {
			c.args[i] = op.operand(arg)
			constant = constant && c.args[i] != nil
		}
	}
	if f.check != nil {
		f.check(c)
	}
	switch {
	case !constant, f.inexact != 0 && !op.required && f.inexact&(1<<c.argType(0).Class) != 0:
		return nil
	case f.whole != nil:
		return c.asValue(f.whole(c))
	case f.quad != nil && c.hasQuadArgument():
		return c.eachElement(f.quad)
	case f.element != nil:
		return c.eachElement(f.element)
	}
	return nil
}

// asValue strips a result, which may be nil or one of the arguments, of what only a designator has.
func (c *call) asValue(result *typed.Const) *typed.Const {
	if result == nil || result.Lower == nil && result.Element == nil {
		return result
	}
	return c.view(result, nil)
}

func (c *call) eachElement(element func(*call, []typed.Value) typed.Value) *typed.Const {
	if c.result.Class == typed.Character && c.result.Len == typed.Unknown {
		for _, arg := range c.args {
			if arg != nil && arg.Type.Class == typed.Character {
				c.result.Len = max(c.result.Len, arg.Type.Len)
			}
		}
	}
	x := make([]typed.Value, len(c.args))
	return c.elementwise(func(i int64) typed.Value {
		c.spend(int64(len(x)))
		for position, arg := range c.args {
			if arg != nil {
				x[position] = arg.At(i)
			}
		}
		return element(c, x)
	}, c.args...)
}
