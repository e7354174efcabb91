package sema

import "fdecl2ll/sema/typed"

// A VOLATILE statement may name a variable of a host or a module. The attribute then holds only in the
// scope of the statement and wherever that is used, so it is kept with the scope and not in the symbol.

func (p *specPart) makeVolatile(symbol *typed.Symbol) {
	if p.volatiles == nil {
		p.volatiles = map[*typed.Symbol]bool{}
	}
	p.volatiles[symbol] = true
}

func (p *specPart) useVolatiles(used *exports) {
	if used.module == nil {
		return
	}
	for symbol := range used.module.part.volatiles {
		p.makeVolatile(symbol)
	}
}

func (s *scope) makesVolatile(symbol *typed.Symbol) bool {
	for ; s != nil; s = s.parent {
		if s.part != nil && s.part.volatiles[symbol] {
			return true
		}
	}
	return false
}
