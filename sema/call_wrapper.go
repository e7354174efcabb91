package sema

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// wrappers holds the functions that stand for intrinsics passed as arguments: in each file, one for each name.
type wrappers struct {
	mutex  sync.Mutex
	byFile map[*syntax.File][]*typed.Procedure
}

// share returns the file's wrapper of the same name as fresh, which becomes that if there is none.
func (w *wrappers) share(file *syntax.File, fresh *typed.Procedure) *typed.Procedure {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	list := w.byFile[file]
	at, found := slices.BinarySearchFunc(list, fresh, func(a, b *typed.Procedure) int { return cmp.Compare(a.Name, b.Name) })
	if found {
		return list[at]
	}
	if w.byFile == nil {
		w.byFile = map[*syntax.File][]*typed.Procedure{}
	}
	w.byFile[file] = slices.Insert(list, at, fresh)
	return fresh
}

func (w *wrappers) of(file *syntax.File) []*typed.Procedure { return w.byFile[file] }

func (s *scope) wrapperFor(in *intrinsic.Intrinsic, name *syntax.Name) typed.Expr {
	proc := s.newWrapper(in, name)
	if proc == nil {
		return bad(name.Span)
	}
	proc = s.wrappers.share(s.file, proc)
	return procedureRef(name.Span, &typed.Symbol{Span: name.Span, Name: proc.Name, Type: proc.Result.Type, Procedure: proc})
}

// newWrapper returns a function that applies an intrinsic to its dummies, or nil after an error.
func (s *scope) newWrapper(in *intrinsic.Intrinsic, name *syntax.Name) *typed.Procedure {
	types, ok := in.Specific()
	if !ok {
		s.diags.Errorf(name.Span, diag.ArgumentMismatch,
			"intrinsic '%s' has no specific form, so it cannot be an argument or an interface", name.Text).
			Suggest("call it from a function of your own")
		return nil
	}
	var at source.Span // the same whichever use comes first
	if s.file != nil {
		at = source.Span{Start: s.file.Source.Base, End: s.file.Source.Base}
	}
	proc := &typed.Procedure{Span: at, Name: name.Text, Kind: typed.Wrapper, Pure: true}
	args := make([]intrinsic.Arg, len(types))
	for i, t := range types {
		dummy := &typed.Symbol{Span: at, Name: fmt.Sprintf("a%d", i+1), Type: t, Attrs: typed.Dummy | typed.IntentIn}
		if t.Class == typed.Character {
			dummy.Type.Len = typed.Unknown
			dummy.Attrs |= typed.AssumedLen
		}
		proc.Dummies = append(proc.Dummies, dummy)
		args[i] = intrinsic.Arg{Span: at, Value: wholeVariable(at, dummy)}
	}
	value := in.Call(at, args, s.definable, s.diags)
	proc.Result = &typed.Symbol{Span: at, Name: name.Text, Type: typeOf(value), Attrs: typed.Result}
	proc.Locals = append(slices.Clone(proc.Dummies), proc.Result)
	proc.Body = []typed.Stmt{&typed.Assign{StmtInfo: stmtInfo(at), Target: wholeVariable(at, proc.Result), Value: value}}
	return proc
}
