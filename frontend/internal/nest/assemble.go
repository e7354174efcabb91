package nest

import (
	"fmt"

	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

var unitKinds = map[string]syntax.UnitKind{
	"program": syntax.Program, "module": syntax.Module, "subroutine": syntax.Subroutine, "function": syntax.Function,
	"submodule": syntax.Submodule, "block data": syntax.BlockData,
}

func (f *frame) assembleUnit(end source.Span) *syntax.Unit {
	header := f.opener()
	unit, ok := header.Node.(*syntax.Unit)
	body := f.wholeBody() // after CONTAINS, it has only statements that could not be read
	if !ok {
		unit = &syntax.Unit{Kind: unitKinds[header.Keyword], Name: header.Name, Damaged: true}
		body = append([]syntax.Stmt{header.Node.(syntax.Stmt)}, body...)
	}
	if unit.Name == nil && unit.Damaged { // give it a name that no other has
		unit.Name = &syntax.Name{ExprBase: syntax.ExprBase{Span: header.Span}, Text: fmt.Sprintf("(unnamed %d)", header.Start)}
	}
	unit.Span, unit.Header, unit.End = header.To(end), header.Span, end
	unit.Body, unit.Contains, unit.BodyEnd, unit.EndName = body, f.units, end, f.endName
	if f.isAfterContains() {
		unit.BodyEnd = f.lastArm().Span
	}
	return unit
}

// assemble fills in the node of the opening statement, and returns what stands for the construct.
func (f *frame) assemble(end source.Span) []syntax.Stmt {
	node, body := f.opener().Node.(syntax.Stmt), f.arms[0].body
	construct := syntax.Construct{StmtBase: *node.Base(), Name: f.opener().Name, End: end}
	switch node := node.(type) {
	case *syntax.If:
		node.Construct, node.Branches = construct, f.branches(node.Branches[0])
	case *syntax.Where:
		node.Construct, node.Branches = construct, f.branches(node.Branches[0])
	case *syntax.Do:
		node.Construct, node.Body = construct, body
	case *syntax.Forall:
		node.Construct, node.Body = construct, body
	case *syntax.Block:
		node.Construct, node.Body = construct, body
	case *syntax.Associate:
		node.Construct, node.Body = construct, body
	case *syntax.SelectCase:
		node.Construct, node.Cases = construct, f.cases()
	case *syntax.SelectRank:
		node.Construct, node.Cases = construct, f.cases()
	case *syntax.SelectType:
		node.Construct, node.Cases = construct, f.cases()
	case *syntax.SelectGeneric:
		node.Construct, node.Cases = construct, f.cases()
	case *syntax.TypeDef:
		node.Body = body
		if f.holdsBindings() {
			node.Bindings = f.lastArm().body
		}
	case *syntax.Interface:
		node.Bodies = f.units
		return append(body, node) // the body has only statements that could not be read
	case *syntax.Enum:
		return append(body, node)
	case *syntax.Opaque:
		node.End, node.Body = end, f.wholeBody()
	case *syntax.Bad:
		return f.standIn(node, construct)
	}
	return []syntax.Stmt{node}
}

// branches joins an arm whose statement is damaged to the one before it.
func (f *frame) branches(first *syntax.Branch) []*syntax.Branch {
	first.Body = f.arms[0].body
	branches := append(make([]*syntax.Branch, 0, len(f.arms)), first)
	for _, a := range f.arms[1:] {
		if branch, ok := a.Node.(*syntax.Branch); ok {
			branches = append(branches, branch)
		}
		last := branches[len(branches)-1]
		last.Body = append(last.Body, a.body...)
	}
	return branches
}

// cases leaves out an arm whose statement has a syntax error.
func (f *frame) cases() []*syntax.Case {
	var cases []*syntax.Case
	for _, a := range f.arms[1:] {
		switch node := a.Node.(type) {
		case *syntax.Case:
			node.Body = a.body
			cases = append(cases, node)
		case *syntax.Opaque:
			value := &syntax.OpaqueExpr{ExprBase: syntax.ExprBase{Span: a.Span}, What: node.What}
			cases = append(cases, &syntax.Case{Span: a.Span, Values: []*syntax.Arg{{Span: a.Span, Value: value}}, Body: a.body})
		}
	}
	return cases
}

func (f *frame) wholeBody() []syntax.Stmt {
	body := f.arms[0].body
	for _, a := range f.arms[1:] {
		body = append(body, a.body...)
	}
	return body
}

// standIn replaces a construct whose first statement has a syntax error. It keeps the body for
// sema to check where that does not depend on the first statement.
func (f *frame) standIn(bad *syntax.Bad, construct syntax.Construct) []syntax.Stmt {
	construct.Label = 0 // bad has it
	switch f.opener().Keyword {
	case "do":
		return []syntax.Stmt{bad, &syntax.Do{Construct: construct, Body: f.wholeBody()}}
	case "block":
		return []syntax.Stmt{bad, &syntax.Block{Construct: construct, Body: f.wholeBody()}}
	case "if":
		always := &syntax.Literal{ExprBase: syntax.ExprBase{Span: bad.Span}, Kind: syntax.LogicalLiteral, Text: "true"}
		return []syntax.Stmt{bad, &syntax.If{Construct: construct, Branches: f.branches(&syntax.Branch{Span: bad.Span, Cond: always})}}
	}
	for _, unit := range f.units {
		bad.Names = append(bad.Names, unit.Name)
	}
	return []syntax.Stmt{bad}
}
