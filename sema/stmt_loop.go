package sema

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

func (s *scope) doConstruct(stmt *syntax.Do) typed.Stmt {
	switch at := stmtInfo(stmt.Span); {
	case stmt.Concurrent != nil:
		return s.doConcurrent(stmt)
	case stmt.Range != nil:
		result := &typed.Do{StmtInfo: at}
		result.Range, _ = s.loopRange(s.doVariable(stmt.Range.Var), *stmt.Range)
		inner := s.openLoop(stmt, result)
		inner.construct.indices = []*typed.Symbol{result.Index}
		result.Body = inner.body(stmt.Body)
		return result
	default:
		result := &typed.DoWhile{StmtInfo: at, Cond: s.scalar(stmt.While, typed.Logical, "a condition")}
		result.Body = s.openLoop(stmt, result).body(stmt.Body)
		return result
	}
}

func (s *scope) openLoop(text *syntax.Do, stmt typed.Stmt) *scope {
	inner := s.open(&text.Construct, stmt)
	inner.construct.isLoop = true
	return inner
}

// doVariable checks the variable of a DO or of an implied DO in an output list.
func (s *scope) doVariable(name *syntax.Name) *typed.Symbol {
	const what = "a DO variable"
	variable := s.ofRankZero(s.value(name), what)
	if classOf(variable) == typed.Real {
		s.diags.Unsupported(name.Span, "real DO variable").Suggest("declare '%s' as an integer", name.Text)
	} else if s.definable(s.ofClass(variable, typed.Integer, what)) {
		return typed.Root(variable)
	}
	return unknownEntity(name).Symbol
}

// indexType returns the type that is written for an index, or nil.
func (s *scope) indexType(spec *syntax.TypeSpec) *typed.Type {
	if spec == nil {
		return nil
	}
	t, _ := s.completeTypeSpec(spec)
	return &t
}

// newIndex makes the index of a statement or construct that has its own. Without a type it takes
// that of the name outside.
func (s *scope) newIndex(name *syntax.Name, t *typed.Type) *typed.Symbol {
	index := &typed.Symbol{Span: name.Span, Name: name.Text}
	if t != nil {
		index.Type = *t
	} else {
		index.Type = s.typeOfName(name)
		s.checkIndexName(name)
	}
	if class := index.Type.Class; class != typed.Integer && class != typed.Invalid {
		s.diags.Errorf(name.Span, diag.TypeMismatch, "index '%s' must be integer, not %s", name.Text, index.Type)
		index.Type = typed.Type{}
	}
	if index.Type.Class == typed.Invalid {
		index.Partial = new(someInteger(about(name.Text, unreadable)))
	}
	return index
}

func (s *scope) loopRange(index *typed.Symbol, text syntax.IndexRange) (typed.Range, bool) {
	valid := index.Type.Class != typed.Invalid
	limit := func(e syntax.Expr) typed.Expr {
		const what = "a limit or step of a loop"
		value := s.ofRankZero(s.value(e), what)
		if classOf(value) != typed.Real { // old programs have real limits
			value = s.ofClass(value, typed.Integer, what)
		}
		if !isBad(value) && index.Type.Class != typed.Invalid {
			value = fold.Convert(value, index.Type, s.diags)
		}
		valid = valid && !isBad(value)
		return value
	}
	result := typed.Range{Index: index, Start: limit(text.Start), End: limit(text.End)}
	if text.Step == nil {
		result.Step = fold.Scalar(text.Var.Span, index.Type, typed.Int(1))
		return result, valid
	}
	result.Step = limit(text.Step)
	if step, ok := typed.IntValue(result.Step); ok && step == 0 {
		s.diags.Errorf(text.Step.Where(), diag.ZeroStep, "the step of a loop cannot be zero")
		return result, false
	}
	return result, valid
}

// concurrentHeader checks the header of the construct that s is the scope of; what names that.
func (s *scope) concurrentHeader(text *syntax.ConcurrentHeader, what string) (header typed.Concurrent) {
	s.record.noteScope(text, s)
	written := s.parent.indexType(text.Type)
	for _, r := range text.Ranges {
		s.parent.checkOuterIndex(r.Var)
		index := s.parent.newIndex(r.Var, written)
		s.bindSymbol(index)
		s.construct.indices = append(s.construct.indices, index)
	}
	for i, r := range text.Ranges {
		loop, _ := s.loopRange(s.construct.indices[i], r)
		header.Ranges = append(header.Ranges, loop)
		for _, limit := range [...]typed.Expr{loop.Start, loop.End, loop.Step} {
			typed.Inspect(limit, func(e typed.Expr) bool {
				if v, ok := e.(*typed.Var); ok && slices.Contains(s.construct.indices, v.Symbol) {
					s.diags.Errorf(v.Span, diag.MisusedName,
						"'%s' is an index of this %s, so its limits cannot use it", v.Symbol.Name, what)
				}
				return true
			})
		}
	}
	s.construct.concurrent = what
	header.Mask = s.scalar(text.Mask, typed.Logical, "the mask of "+what)
	return header
}

func (s *scope) doConcurrent(stmt *syntax.Do) typed.Stmt {
	result := &typed.DoConcurrent{StmtInfo: stmtInfo(stmt.Span)}
	loop := s.openLoop(stmt, result)
	result.Concurrent = loop.concurrentHeader(stmt.Concurrent, "DO CONCURRENT")
	inner, block := loop.child(), &typed.Block{StmtInfo: result.StmtInfo}
	loop.localities(stmt, result.Concurrent, func(name *syntax.Name, outside typed.Expr, initialized bool) {
		inner.localize(block, name, outside, initialized)
	})
	result.Body = inner.body(stmt.Body)
	if len(block.Locals) > 0 {
		block.Body = append(block.Body, result.Body...)
		result.Body = []typed.Stmt{block}
	}
	return result
}

// localize gives block, and so each iteration, a variable like the one outside.
func (s *scope) localize(block *typed.Block, name *syntax.Name, outside typed.Expr, initialized bool) {
	model := typed.Root(outside)
	if model == nil {
		s.poison(name)
		return
	}
	at := name.Span
	local := &typed.Symbol{Span: at, Name: name.Text, Type: model.Type, Array: model.Array}
	local.Attrs = model.Attrs & (typed.Pointer | typed.Target | typed.Volatile | typed.DeferredLen)
	if local.Type.Len == typed.Unknown && !local.Has(typed.DeferredLen) {
		local.Len = s.callIntrinsic(at, "len", outside)
	}
	if local.Has(typed.Pointer) && local.Array != nil {
		local.Array = openArray(typed.Deferred, model.Rank())
	} else if local.Array != nil {
		local.Array = s.boundsLike(at, outside)
	}
	s.bindSymbol(local)
	block.Locals = append(block.Locals, local)
	inside := wholeVariable(at, local)
	if initialized && local.Has(typed.Pointer) {
		block.Body = append(block.Body, &typed.PointerAssign{StmtInfo: stmtInfo(at), Pointer: inside, Target: outside})
	} else if initialized {
		block.Body = append(block.Body, &typed.Assign{StmtInfo: stmtInfo(at), Target: inside, Value: outside})
	}
}

func (s *scope) boundsLike(at source.Span, array typed.Expr) *typed.ArraySpec {
	spec := openArray(typed.Explicit, array.Rank())
	kind := fold.NewInt(at, typed.DefaultInteger, int64(typed.IndexInteger.Kind))
	for i := range spec.Dims {
		dim := fold.NewInt(at, typed.DefaultInteger, int64(i+1))
		spec.Dims[i].Lower = s.callIntrinsic(at, "lbound", array, dim, kind)
		spec.Dims[i].Upper = s.callIntrinsic(at, "ubound", array, dim, kind)
	}
	spec.Shape, _ = shapeOf(&spec.Bounds)
	return spec
}
