package debug

import (
	"fmt"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// Procedure describes one subprogram while its code is written. A nil Procedure ignores all but variables and OpenScope.
type Procedure struct {
	*Unit
	Node      ir.Node // the scope of its names
	procedure *typed.Procedure
	own       *ir.Builder               // of its function
	builder   *ir.Builder               // the one that the statements go to
	marker    ir.Value                  // see MoveTo
	variables ir.Node                   // the list of them, which keeps the names of those that are optimized away
	shown     map[*typed.Symbol]ir.Node // the scope in which each variable was last described
	made      int                       // counts the nodes that must differ though their texts may not

	scope    ir.Node     // the innermost
	at       source.Span // the statement, or none before the first
	location string      // the attachment for scope and at, once it is needed
	hasLines bool        // some instruction has been given one
	// isBetween holds from the end of a list of statements to the next statement. The jumps there are no
	// statement's, and a step that stopped at them would seem to go back to the IF.
	isBetween bool
}

// Procedure starts the description of p, and gives each instruction of b the position that it has reached.
// For an internal procedure, host is that of its host, whose variables the debugger then finds too.
func (u *Unit) Procedure(b *ir.Builder, p *typed.Procedure, linkerName string, host *Procedure) *Procedure {
	self := ir.NodeNamed("procedure " + linkerName)
	outer, flags := compileUnit, "DISPFlagDefinition"
	switch {
	case host != nil:
		outer, flags = host.Node, flags+" | DISPFlagLocalToUnit"
	case p.Kind == typed.InModule:
		outer = u.Module(p.Module)
	case p.Kind == typed.Main:
		flags += " | DISPFlagMainSubprogram"
	}
	if host == nil {
		u.owner = linkerName
	}
	if u.Optimized {
		flags += " | DISPFlagOptimized, flags: DIFlagAllCallsDescribed" // a caller may then know an argument that its callee has lost
	}
	d := &Procedure{Unit: u, Node: self, procedure: p, variables: ir.NodeNamed("variables " + linkerName), scope: self, shown: map[*typed.Symbol]ir.Node{}}
	_, line := u.Files.FileLine(p.Start)
	u.define(self, "distinct !DISubprogram(name: %s, scope: %s, %s, scopeLine: %d, type: %s, unit: %s, retainedNodes: %s, spFlags: %s)",
		ir.Quote(p.Name), outer, u.place(p.Span), line, u.signature(p), compileUnit, d.variables, flags)
	d.own, d.builder, b.Locate = b, b, d.locate
	if !u.Optimized {
		d.marker = b.Alloca(ir.I8, 1, "statement.debug")
	}
	return d
}

// Attachment is what follows the attributes of the procedure's function.
func (p *Procedure) Attachment() string {
	if p == nil {
		return ""
	}
	return " !dbg " + string(p.Node)
}

// CanHandOver reports whether HandOver would leave the procedure described.
func (p *Procedure) CanHandOver() bool { return p == nil || !p.NothingInlines }

// HandOver says that the statements go to another function, which will always be inlined. That has no attachment and
// its calls have no position, so LLVM leaves its instructions as they are, and the debugger sees one procedure.
func (p *Procedure) HandOver(body *ir.Builder) *Procedure {
	if p != nil {
		p.own.Locate, body.Locate, p.builder = nil, p.locate, body
	}
	return p
}

// InFrameOfItsOwn gives a position to a call of that function, until the returned function is called. The copy that is
// inlined there shows as one more frame. A second copy needs that, for the reason that OpenVersion gives.
func (p *Procedure) InFrameOfItsOwn() (end func()) {
	if p == nil {
		return func() {}
	}
	p.own.Locate = func(ir.Flow) string { return ", !dbg " + string(p.position(p.procedure.Span)) }
	return func() { p.own.Locate = nil }
}

// Forwarder describes a function of our own that only calls that function, and returns its attachment.
// Without one, the copy that is inlined there would lose its lines.
func (p *Procedure) Forwarder(b *ir.Builder, name string) (attachment string) {
	if p == nil {
		return ""
	}
	self := p.distinct("distinct !DISubprogram(name: %s, scope: %s, %s, type: !DISubroutineType(types: !{null}), unit: %s, flags: DIFlagArtificial, spFlags: %s)",
		ir.Quote(name), compileUnit, p.place(p.procedure.Span), compileUnit, "DISPFlagDefinition | DISPFlagLocalToUnit | DISPFlagOptimized")
	_, line := p.Files.FileLine(p.procedure.Start)
	b.Locate = func(ir.Flow) string {
		return ", !dbg " + string(p.node("!DILocation(line: %d, scope: %s)", line, self))
	}
	return " !dbg " + string(self)
}

// MoveTo says that the code of a statement starts. At -O0 that is with a store of no consequence, for a breakpoint
// to be placed on. Otherwise one on a = 0 would be within the loop over the elements, and CYCLE might have no code.
func (p *Procedure) MoveTo(statement source.Span) {
	if p == nil {
		return
	}
	p.at, p.location, p.isBetween, p.hasLines = statement, "", false, true
	if p.marker.Exists() {
		p.builder.Store(ir.Zero(ir.I8), p.marker, ir.Access{})
	}
}

// Nested says that a list of statements starts. After the returned function, code belongs to their construct again.
func (p *Procedure) Nested() (end func()) {
	if p == nil {
		return func() {}
	}
	construct := p.at
	return func() { p.at, p.location, p.isBetween = construct, "", true }
}

// OpenScope starts a construct that has names of its own, until the returned function is called.
func (p *Procedure) OpenScope() (end func()) {
	outer := p.scope
	p.scope, p.location = p.distinct("distinct !DILexicalBlock(scope: %s, %s)", outer, p.place(p.procedure.Span)), ""
	return func() { p.scope, p.location = outer, "" }
}

// OpenVersion starts one of two copies of a loop, such as the one for unit strides. gdb puts a breakpoint on a
// line only once in a scope, and knows only scopes that have names. So the copy gets a name, which says which it is.
func (p *Procedure) OpenVersion(flagName string, holds bool) (end func()) {
	if p == nil {
		return func() {}
	}
	end = p.OpenScope()
	flag := p.node(`!DILocalVariable(name: %s, scope: %s, type: %s, flags: DIFlagArtificial)`,
		ir.Quote(flagName), p.scope, p.element(typed.Type{Class: typed.Logical, Kind: 1}))
	p.Fragment.Append(p.variables, flag)
	p.intrinsic("llvm.dbg.value", ir.Bool(holds), flag, "")
	return end
}

func (p *Procedure) intrinsic(name string, value ir.Value, variable ir.Node, steps expression) {
	operands := []ir.Value{variable.Operand(), variable.Operand(), ir.Node(steps.String()).Operand()}
	callee := p.Fragment.Declare(name, ir.Void, operands, "")
	p.builder.Call(ir.Void, callee, value.AsMetadata(), operands[1], operands[2])
}

// Callee describes a procedure that is defined elsewhere. LLVM then says what the arguments of each call to
// it were, from which a debugger can recover a dummy that the optimized callee has lost.
func (p *Procedure) Callee(callee *typed.Procedure, linkerName string) {
	if p != nil && p.Optimized {
		p.Fragment.Attach(ir.Global(linkerName), p.node("!DISubprogram(name: %s, linkageName: %s, type: !DISubroutineType(types: !{null}), spFlags: DISPFlagOptimized)",
			ir.Quote(callee.Name), ir.Quote(linkerName)))
	}
}

// distinct returns a node of the procedure that is no other.
func (p *Procedure) distinct(format string, fields ...any) ir.Node {
	p.made++
	n := ir.NodeNamed(fmt.Sprint(p.Node, p.made))
	p.define(n, format, fields...)
	return n
}

// locate gives no line to the code before the first statement, since a breakpoint on the procedure goes to the
// first instruction that has one. But LLVM looks for that no further than the first branch, as in the making of
//
//	real :: work(n)
//
// so that branch has the line of its declaration. The dummies are ready by then.
func (p *Procedure) locate(flow ir.Flow) string {
	switch {
	case flow == ir.Jumps && p.isBetween:
		return ""
	case flow != ir.GoesOn && !p.hasLines:
		p.hasLines = true
		return ", !dbg " + string(p.position(p.At))
	case p.location == "":
		p.location = ", !dbg " + string(p.position(p.at))
	}
	return p.location
}

func (p *Procedure) position(at source.Span) ir.Node {
	name, line := p.Files.FileLine(at.Start)
	if line == 0 {
		return p.node("!DILocation(line: 0, scope: %s)", p.scope)
	}
	scope := p.scope
	if own, _ := p.Files.FileLine(p.procedure.Start); name != own {
		scope = p.node("!DILexicalBlockFile(scope: %s, file: %s, discriminator: 0)", scope, p.file(name))
	}
	return p.node("!DILocation(line: %d, scope: %s)", line, scope)
}
