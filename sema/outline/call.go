package outline

import (
	"cmp"
	"slices"
	"strings"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// Intrinsic returns the name of the intrinsic function that X(...) refers to, or "".
func (s *Scope) Intrinsic(e *syntax.Apply) string {
	head, ok := e.X.(*syntax.Name)
	if !ok || s.IsSubscripted(e) {
		return ""
	}
	name := head.Text
	for _, entity := range s.lookup(name).entities {
		isOnlyTyped := entity.kind == data && len(entity.declarations) > 0 && !entity.isDummy && entity.value().IsScalar()
		switch {
		case entity.kind == intrinsicProcedure:
			name = entity.name
		case entity.kind == generic && len(s.matching(entity, e)) == 0:
		case !isOnlyTyped:
			return ""
		}
	}
	if in := intrinsic.Lookup(name); in == nil || in.Class > intrinsic.Transformational {
		return ""
	}
	return name
}

// IsElemental reports whether X(...) calls a function that works the same on each element alone.
func (s *Scope) IsElemental(e *syntax.Apply) bool {
	if name := s.Intrinsic(e); name != "" {
		return intrinsic.Lookup(name).Class == intrinsic.Elemental
	}
	head, ok := e.X.(*syntax.Name)
	if !ok {
		return false
	}
	entities := s.lookup(head.Text).entities
	return len(entities) == 1 && entities[0].definition != nil && hasPrefix(entities[0].definition, "elemental") && isPure(entities[0].definition)
}

func (s *Scope) call(e *syntax.Apply) Value {
	if name := s.Intrinsic(e); name != "" {
		return s.intrinsicCall(name, e.Args)
	}
	m := s.meaningOf(e.X)
	var results []Value
	var name string
	for _, callee := range m.entities {
		name = callee.name
		switch callee.kind {
		case generic:
			for _, specific := range s.matching(callee, e) {
				results = append(results, s.result(specific, e))
			}
		case derivedType:
		default:
			results = append(results, s.result(callee, e))
		}
	}
	if len(results) > 0 {
		return agreement(name, results)
	}
	if at := slices.IndexFunc(m.entities, func(e *entity) bool { return e.kind == derivedType }); at >= 0 {
		return s.structure(m.entities[at], e.Args)
	}
	value := s.Value(e.X) // an external function is a scalar of its implicit type
	value.Effect, value.IsVariable = Impure, !value.HasRank
	if len(m.entities) > 0 {
		value.Gap = &Gap{Name: name, Reason: "has no specific procedure that fdecl2ll can match with the arguments", Fix: copyFirst}
	}
	return value
}

func (s *Scope) structure(t *entity, args []*syntax.Arg) Value {
	value := Value{dataType: dataType{Type: someDerived, isVague: true, record: t}, layout: scalar, fields: map[string]Value{}}
	components := t.ownMembers()
	for _, component := range components {
		if len(component.declarations) == 1 && component.declarations[0].init != nil && t.parentName == "" {
			value.fields[component.name] = t.scope.Value(component.declarations[0].init)
		}
	}
	for i, arg := range args {
		if arg.Keyword != nil {
			value.fields[arg.Keyword.Text] = s.Value(arg.Value)
		} else if t.parentName == "" && i < len(components) {
			value.fields[components[i].name] = s.Value(arg.Value)
		}
	}
	return value
}

// signature returns the scope of the procedure that gives e its interface, or nil.
func (e *entity) signature() *Scope {
	for range maxDepth {
		switch {
		case e.definition != nil && e.isInterface:
			return e.scope.InterfaceBody(e.definition)
		case e.definition != nil:
			return e.scope.Contained(e.definition)
		case e.interfaceName == "":
			return nil
		}
		named := e.scope.lookup(e.interfaceName).entities
		at := slices.IndexFunc(named, func(other *entity) bool { return other.kind == procedure })
		if at < 0 {
			return nil
		}
		e = named[at]
	}
	return nil
}

func (s *Scope) result(callee *entity, e *syntax.Apply) Value {
	signature := callee.signature()
	if signature == nil {
		value := unknown(unreadable.about(callee.name))
		if callee.interfaceName == "" {
			value = callee.value()
		}
		value.Effect, value.IsVariable = Impure, !value.HasRank
		return value
	}
	unit := signature.unit
	if unit.Kind != syntax.Function {
		return Value{Effect: Impure, Gap: &Gap{Name: callee.name, Reason: "is not a function"}}
	}
	m := signature.find(resultName(unit))
	value := m.value(callee.name)
	value.lower, value.IsVariable, value.Effect = nil, m.entities[0].isPointer, Impure
	if isPure(unit) {
		value.Effect = Costly
	}
	operands := s.valuesOf(syntax.Parts(e.Args...))
	if selection, ok := e.X.(*syntax.Select); ok {
		operands = append(operands, s.Value(selection.X))
	}
	if hasPrefix(unit, "elemental") {
		value.layout = elementalCall(operands)
	}
	return value.from(operands...)
}

// elementalCall is elementwise, but for arguments of unknown type, whose sections may be substrings.
func elementalCall(arguments []Value) layout {
	arguments = slices.Clone(arguments)
	for i := range arguments {
		if arguments[i].Type.Class == typed.Invalid {
			arguments[i].layout = layout{}
		}
	}
	return elementwise(arguments)
}

// matching returns the specific procedures of a generic that the arguments do not rule out.
func (s *Scope) matching(g *entity, e *syntax.Apply) []*entity {
	var exact, elemental []*entity
	for _, name := range g.specifics {
		m := g.scope.lookup(name)
		if g.owner != nil {
			m = g.owner.members(name)
		}
		if len(m.entities) == 0 {
			exact = append(exact, unknownEntity(name, m.gap))
		}
		for _, specific := range m.entities {
			switch signature := specific.signature(); {
			case specific.kind == generic || specific.kind == derivedType:
			case signature == nil, g.owner != nil: // a binding may pass its object as any argument, or as none
				exact = append(exact, specific)
			case !s.mayTake(signature, e.Args):
			case hasPrefix(signature.unit, "elemental"):
				elemental = append(elemental, specific)
			default:
				exact = append(exact, specific)
			}
		}
	}
	return append(exact, elemental...)
}

func (s *Scope) mayTake(signature *Scope, args []*syntax.Arg) bool {
	unit, given := signature.unit, 0
	for i, name := range unit.Dummies {
		dummy := signature.find(name.Text).entities[0]
		actual := Argument(args, i, name.Text)
		if actual == nil {
			if !dummy.isOptional {
				return false
			}
			continue
		}
		given++
		if dummy.kind != data {
			continue
		}
		want, got := dummy.value(), s.Value(actual.Value)
		if got.Type.Class == typed.Invalid {
			continue
		}
		if want.HasRank && got.HasRank && len(want.Shape) != len(got.Shape) && !hasPrefix(unit, "elemental") || !want.mayHold(got.dataType) {
			return false
		}
	}
	return given == len(args)
}

// mayHold reports whether a dummy of type t may take an argument of another.
func (t dataType) mayHold(other dataType) bool {
	switch {
	case t.Type.Class == typed.Invalid, t.Type.Class == typed.Derived && t.record == nil:
		return true
	case t.record != nil && other.record != nil:
		return t.record.name == other.record.name || other.record.parentName != ""
	}
	return t.Type.Class == other.Type.Class && (t.isVague || other.isVague || t.Type.Kind == other.Type.Kind)
}

// Argument returns the actual argument for the dummy of a position and name, or nil.
func Argument(args []*syntax.Arg, position int, keyword string) *syntax.Arg {
	for i, arg := range args {
		if arg.Keyword == nil && i == position || arg.Keyword != nil && arg.Keyword.Text == keyword {
			return arg
		}
	}
	return nil
}

// Where the intrinsic functions that give integers have their KIND argument.
var kindPositions = map[string]int{
	"shape": 1, "size": 2, "lbound": 2, "ubound": 2, "int": 1, "nint": 1, "floor": 1, "ceiling": 1, "len": 1, "count": 2,
}

// These say nothing of the kind or the storage of their argument.
var boundInquiries = []string{"shape", "size", "lbound", "ubound", "rank", "len"}

// These give another value for an argument of another kind, as the other inquiries do.
var dependOnKind = strings.Fields("transfer leadz trailz popcnt poppar ishft ishftc shiftl shiftr lshift dshiftl dshiftr ibset ibits out_of_range")

// isMissingKind reports whether a function says that we lack a kind, which the other compiler may have.
func isMissingKind(function string, result Value) bool {
	kind, _ := result.Int()
	return kind < 0 && strings.HasPrefix(function, "selected_")
}

func (s *Scope) intrinsicCall(name string, args []*syntax.Arg) Value {
	position, hasPosition := kindPositions[name]
	if !hasPosition {
		position = -1
	}
	kind, hasVagueKind := Argument(args, position, "kind"), false
	if kind != nil {
		if n, _ := s.Value(kind.Value).Int(); n != 4 && n != 8 {
			args, hasVagueKind = slices.DeleteFunc(slices.Clone(args), func(a *syntax.Arg) bool { return a == kind }), true
		}
	}
	class := intrinsic.Lookup(name).Class
	o := operation{Scope: s}
	value, ok := o.evaluate(&syntax.Apply{X: &syntax.Name{Text: name}, Args: o.standIns(args)})
	switch {
	case !ok:
		value = roughResult(name, class, args, o.operands).from(o.operands...)
	case slices.Contains(boundInquiries, name):
		value.isVague = false
	case value.isVague && (class == intrinsic.Inquiry || slices.Contains(dependOnKind, name)), isMissingKind(name, value):
		value.Const, value.Shape = nil, typed.UnknownShape(len(value.Shape))
		value.Gap = cmp.Or(value.Gap, &Gap{Reason: "a kind or a storage size is one that only the other compiler knows", Fix: "write the number"})
	case value.Type.Class == typed.Derived:
		value.dataType = o.operands[0].dataType
	}
	value.isVague = value.isVague || hasVagueKind
	if class == intrinsic.Transformational && value.Const == nil {
		value.Effect = max(value.Effect, Costly)
	}
	return value
}

// roughResult says what the form of a reference does, where the arguments are not known well enough.
func roughResult(name string, class intrinsic.Class, args []*syntax.Arg, operands []Value) Value {
	hasDim := Argument(args, 1, "dim") != nil
	vector := Value{dataType: someInteger().dataType, layout: shaped(typed.Unknown)}
	switch name {
	case "shape":
		return vector
	case "lbound", "ubound", "lcobound", "ucobound", "maxloc", "minloc":
		if !hasDim && class != intrinsic.Inquiry && len(operands) > 0 && operands[0].HasRank {
			vector.Shape[0] = int64(len(operands[0].Shape))
		}
		if !hasDim {
			return vector
		}
	case "coshape":
		return vector
	case "pack":
		return Value{layout: vector.layout}
	case "sum", "product", "maxval", "minval", "count", "all", "any":
		if !hasDim {
			return Value{layout: scalar}
		}
	case "dot_product", "num_images", "team_number", "image_index":
		return Value{layout: scalar}
	case "this_image":
		if len(args) == 0 {
			return someInteger()
		}
	}
	switch class {
	case intrinsic.Inquiry:
		if slices.Contains(boundInquiries, name) {
			return someInteger()
		}
		return Value{layout: scalar}
	case intrinsic.Elemental:
		return Value{layout: elementalCall(operands)}
	}
	return Value{}.from(operands...).from(unknown(&Gap{Name: name, Reason: "gives a shape that fdecl2ll cannot work out here", Fix: copyFirst}))
}
