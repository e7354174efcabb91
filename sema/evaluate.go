package sema

import (
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// Evaluate checks and folds an expression outside any program: its names are the given symbols and
// the intrinsic functions. It returns nil for an expression with a mistake.
func Evaluate(e syntax.Expr, symbols []*typed.Symbol) typed.Expr {
	t := &task{compilation: &compilation{}}
	s := t.newUnit(&syntax.Unit{Kind: syntax.Program}, nil)
	s.part.state = finished
	for _, symbol := range symbols {
		s.bind(symbol.Name, binding{entity: &entity{Symbol: symbol, state: finished, valueState: finished, isData: true}})
	}
	if value := s.folded(s.value(e)); !isBad(value) && t.diags.Errors() == 0 {
		return value
	}
	return nil
}
