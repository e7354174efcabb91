package debug

import (
	"fmt"
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// Static describes a variable or a constant that has a fixed address, under the name that it has in a scope.
func (u *Unit) Static(scope ir.Node, name string, symbol *typed.Symbol, address ir.Value) {
	kind, skip := u.stored(symbol)
	if block := symbol.Common; block != nil && symbol.Module == "" {
		scope = u.node("!DICommonBlock(scope: %s, declaration: null, name: %s)", scope, ir.Quote(commonName(block)))
	}
	location := expression("").plus(address.Displacement() + skip)
	if u.Optimized && holdsDescriptor(symbol) {
		location = location.then(keepWhole)
	}
	u.Fragment.Attach(address, u.static(scope, name, kind, definition(symbol), location))
}

// holdsDescriptor reports whether the debugger needs the address of a variable to work out its type.
// Such a variable must not be described in pieces, where LLVM splits it: gdb would abort.
func holdsDescriptor(symbol *typed.Symbol) bool {
	return symbol.IsIndirect() || symbol.Type.HasComponent(typed.Pointer|typed.Allocatable)
}

// commonName is what gdb's "info common" calls a block.
func commonName(block *typed.CommonBlock) string {
	if block.Name == "" {
		return "__BLNK__"
	}
	return block.Name
}

func definition(symbol *typed.Symbol) string {
	return fmt.Sprintf("isLocal: %t, isDefinition: true", symbol.Module == "" || symbol.Has(typed.Parameter))
}

// Constant describes a named constant by its value, and reports whether it is of a type that allows that.
func (u *Unit) Constant(scope ir.Node, name string, symbol *typed.Symbol) bool {
	c, _ := symbol.Init.(*typed.Const)
	if !symbol.Has(typed.Parameter) || symbol.Array != nil || c == nil {
		return false
	}
	var bits int64
	switch value := c.At(0).(type) {
	case typed.Int:
		bits = int64(value)
	case typed.Bool:
		bits = int64(value)
	case typed.Float:
		bits = int64(math.Float64bits(float64(value)))
		if symbol.Type.Kind == typed.DefaultReal.Kind {
			bits = int64(math.Float32bits(float32(value)))
		}
	default:
		return false
	}
	u.static(scope, name, u.element(symbol.Type), definition(symbol), number(bits).then(isTheValue))
	return true
}

// Import gives a scope a name for a module's variable, which the debugger finds by its linker name. That
// needs no reference to the variable, but it cannot say that the type starts further on: it then reports false.
//
// DWARF has entries for USE, but LLVM 16 and 17 accept no common way to put them in a procedure.
func (u *Unit) Import(scope ir.Node, name string, symbol *typed.Symbol, linkerName string) bool {
	kind, skip := u.stored(symbol)
	if skip == 0 {
		u.static(scope, name, kind, "linkageName: "+ir.Quote(linkerName)+", isLocal: false, isDefinition: false", "")
	}
	return skip == 0
}

func (u *Unit) static(scope ir.Node, name string, kind ir.Node, fields string, location expression) ir.Node {
	variable := u.node("distinct !DIGlobalVariable(name: %s, scope: %s, type: %s, %s)", ir.Quote(name), scope, kind, fields)
	located := u.node("!DIGlobalVariableExpression(var: %s, expr: %s)", variable, location)
	u.Fragment.Append(allStatics, located)
	return located
}
