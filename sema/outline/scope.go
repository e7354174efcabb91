package outline

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// Scope is a unit, a BLOCK, or a construct or statement that has names of its own.
type Scope struct {
	program   *Program
	parent    *Scope
	unit      *syntax.Unit
	opensUnit bool
	isPure    bool          // a construct that allows only pure functions
	body      []syntax.Stmt // still to be collected

	names    map[string][]*entity
	uses     []*syntax.Use
	hidden   *Gap // why it may have names that we cannot see
	closed   bool // the host is hidden, but for the imported names
	imported map[string]bool
	private  map[string]bool // the empty name has the default
	implicit []*syntax.Implicit

	found  map[string]meaning // what USE gives each name that was sought
	values map[syntax.Expr]Value
}

// meaning is what a name stands for. A generic name has several entities, and so has one that the
// branches of an #if each declare. Without any, gap says where one might be.
type meaning struct {
	entities []*entity
	gap      *Gap
}

// Contained returns the scope of a procedure after the CONTAINS of s.
func (s *Scope) Contained(unit *syntax.Unit) *Scope {
	if inner := s.program.scopes[unit]; inner != nil {
		return inner
	}
	host := s
	if unit.Kind == syntax.OpaqueUnit && unit.Name != nil { // MODULE PROCEDURE has the dummies of its interface
		for _, e := range s.lookup(unit.Name.Text).entities {
			if e.isInterface {
				host = s.withArgumentsOf(e.scope.InterfaceBody(e.definition))
			}
		}
	}
	return s.program.newScope(unit, host)
}

func (s *Scope) withArgumentsOf(procedure *Scope) *Scope {
	inner := s.child()
	inner.isPure = procedure.IsPure()
	procedure.collect()
	for name, entities := range procedure.names {
		if entities[0].isDummy || name == resultName(procedure.unit) {
			inner.names[name] = entities
		}
	}
	return inner
}

// InterfaceBody returns the scope of a procedure in an interface block of s.
func (s *Scope) InterfaceBody(unit *syntax.Unit) *Scope {
	if inner := s.program.scopes[unit]; inner != nil {
		return inner
	}
	inner := s.program.newScope(unit, s)
	inner.closed = !hasPrefix(unit, "module")
	return inner
}

func (s *Scope) child() *Scope {
	return &Scope{program: s.program, parent: s, unit: s.unit, names: map[string][]*entity{}}
}

// Block returns the scope of a BLOCK construct.
func (s *Scope) Block(body []syntax.Stmt) *Scope {
	return &Scope{program: s.program, parent: s, unit: s.unit, body: body}
}

// Associate returns the scope of an ASSOCIATE construct.
func (s *Scope) Associate(associations []syntax.Association) *Scope {
	inner := s.child()
	for _, a := range associations {
		inner.associate(a, func(selector Value) Value { return selector })
	}
	return inner
}

// TypeCase returns the scope of one arm of SELECT TYPE.
func (s *Scope) TypeCase(a syntax.Association, arm *syntax.Case) *Scope {
	inner := s.child()
	inner.associate(a, func(selector Value) Value {
		if arm.Type != nil {
			selector.dataType = s.typeOf(arm.Type, nil)
		}
		return selector
	})
	return inner
}

// RankCase returns the scope of one arm of SELECT RANK.
func (s *Scope) RankCase(a syntax.Association, arm *syntax.Case) *Scope {
	inner := s.child()
	inner.associate(a, func(selector Value) Value {
		if len(arm.Values) == 0 || arm.Values[0].IsRange() {
			return selector
		}
		rank, ok := int64(1), true
		if !syntax.IsStar(arm.Values[0].Value) {
			rank, ok = s.Value(arm.Values[0].Value).Int()
		}
		if !ok || rank < 0 || rank > typed.MaxRank {
			return unknown(s.Value(arm.Values[0].Value).Gap)
		}
		return Value{dataType: selector.dataType, layout: deferred(int(rank)), IsVariable: true}
	})
	return inner
}

func (s *Scope) associate(a syntax.Association, adjust func(Value) Value) {
	name := a.Name
	if name == nil {
		if name, _ = a.Selector.(*syntax.Name); name == nil {
			return
		}
	}
	s.bind(name.Text, func() Value {
		value := adjust(s.parent.Value(a.Selector))
		value.Const, value.fields, value.Effect, value.IsVariable = nil, nil, Cheap, true
		return value
	})
}

// Concurrent returns the scope of the mask and body of FORALL or DO CONCURRENT.
func (s *Scope) Concurrent(header *syntax.ConcurrentHeader) *Scope {
	inner := s.child()
	inner.isPure = true
	for _, r := range header.Ranges {
		inner.bind(r.Var.Text, someInteger)
	}
	return inner
}

// ImpliedDo returns the scope of the items of an implied DO.
func (s *Scope) ImpliedDo(loop *syntax.ImpliedDo) *Scope {
	inner := s.child()
	inner.bind(loop.Var.Text, someInteger)
	return inner
}

// Components returns the scope of the declarations in a type definition.
func (s *Scope) Components(def *syntax.TypeDef) *Scope {
	inner := s.child()
	for _, name := range def.Params {
		inner.bind(name.Text, someInteger)
	}
	return inner
}

func (s *Scope) bind(name string, value func() Value) {
	s.names[name] = []*entity{{name: name, scope: s, compute: value}}
}

func (s *Scope) isWithin(outer *Scope) bool {
	return s != nil && (s == outer || s.parent.isWithin(outer))
}

// IsPure reports whether every function that s refers to has to be pure.
func (s *Scope) IsPure() bool {
	return s != nil && (s.isPure || s.opensUnit && isPure(s.unit) || s.parent.IsPure())
}

// Units returns the unit that s is in, and then its hosts.
func (s *Scope) Units() (units []*syntax.Unit) {
	for ; s != nil; s = s.parent {
		if s.opensUnit {
			units = append(units, s.unit)
		}
	}
	return units
}

// lookup takes a name that it can see over one that a missing module might bring.
func (s *Scope) lookup(name string) meaning {
	var gap *Gap
	for ; s != nil; s = s.parent {
		m := s.find(name)
		isGeneric := slices.ContainsFunc(m.entities, func(e *entity) bool { return e.kind == generic })
		if isGeneric && s.seesHost(name) { // it extends the host's
			for _, e := range s.parent.lookup(name).entities {
				if e.kind == generic {
					m.entities = append(slices.Clip(m.entities), e)
				}
			}
		}
		if len(m.entities) > 0 {
			return m
		}
		if gap == nil {
			gap = m.gap
		}
		if !s.seesHost(name) {
			break
		}
	}
	return meaning{gap: gap}
}

func (s *Scope) seesHost(name string) bool { return !s.closed || s.imported[name] }

// find looks in s alone, and in the modules that it uses.
func (s *Scope) find(name string) meaning {
	s.collect()
	own := s.names[name]
	if len(s.uses) == 0 || len(own) > 0 && own[0].kind == data {
		return meaning{own, s.hidden}
	}
	m, done := s.found[name]
	if done {
		return m
	}
	s.found[name] = meaning{} // modules that use each other find nothing the second time round
	m = meaning{slices.Clone(own), s.hidden}
	for _, use := range s.uses {
		for _, remote := range s.remoteNames(use, name) {
			other := s.exported(use, remote)
			if isListed := use.Only || remote != name; isListed && len(other.entities) == 0 {
				other.entities = []*entity{unknownEntity(name, other.gap)}
			}
			for _, e := range other.entities {
				if !slices.Contains(m.entities, e) {
					m.entities = append(m.entities, e)
				}
			}
			if m.gap == nil {
				m.gap = other.gap
			}
		}
	}
	s.found[name] = m
	return m
}

// remoteNames returns the names in a module that a USE statement makes known by a local name.
func (s *Scope) remoteNames(use *syntax.Use, local string) (names []string) {
	for _, rename := range use.Names {
		if rename.Local.Text == local {
			names = append(names, rename.Remote.Text)
		}
	}
	isRenamedBy := func(other *syntax.Use) bool {
		return other.Module.Text == use.Module.Text &&
			slices.ContainsFunc(other.Names, func(r syntax.Rename) bool { return r.Remote.Text == local && r.Local.Text != local })
	}
	if !use.Only && !slices.ContainsFunc(s.uses, isRenamedBy) {
		names = append(names, local)
	}
	return names
}

func (s *Scope) exported(use *syntax.Use, name string) (m meaning) {
	var modules []*Scope
	if use.Nature != "intrinsic" {
		modules = s.program.module(use.Module.Text)
	}
	if len(modules) == 0 {
		return fromIntrinsicModule(use.Module.Text, name)
	}
	for _, module := range modules {
		module.collect()
		if private, given := module.private[name]; !private && (given || !module.private[""]) {
			own := module.find(name)
			m = meaning{append(m.entities, own.entities...), own.gap}
		}
	}
	return m
}

func fromIntrinsicModule(module, name string) meaning {
	contents := intrinsic.Module(module)
	if contents == nil && strings.HasPrefix(module, "ieee_") && !strings.HasPrefix(name, "ieee_") {
		return meaning{}
	}
	if contents == nil {
		return meaning{gap: missingModule(module)}
	}
	for _, symbol := range contents.Constants {
		if n, ok := typed.IntValue(symbol.Init); ok && symbol.Name == name && n >= 0 { // or it is a kind that we lack
			return meaning{entities: []*entity{{name: name, compute: func() Value { return integer(n) }}}}
		}
	}
	isNamed := func(symbol *typed.Symbol) bool { return symbol.Name == name }
	if slices.ContainsFunc(contents.Constants, isNamed) || slices.Contains(contents.Procedures, name) || slices.Contains(contents.Unsupported, name) {
		return meaning{entities: []*entity{unknownEntity(name, &Gap{Reason: "depends on the compiler", Fix: copyFirst})}}
	}
	return meaning{}
}

// MeansIntrinsic reports whether no declaration hides the intrinsic function of a name.
func (s *Scope) MeansIntrinsic(name string) bool {
	return !slices.ContainsFunc(s.lookup(name).entities, func(e *entity) bool { return e.kind != intrinsicProcedure || e.name != name })
}
