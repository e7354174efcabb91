package sema

import (
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

const anyIntent = typed.IntentIn | typed.IntentOut

var attrsByKeyword = map[string]typed.Attrs{
	"allocatable": typed.Allocatable, "pointer": typed.Pointer, "target": typed.Target,
	"contiguous": typed.Contiguous, "optional": typed.Optional, "value": typed.ByValue,
	"volatile": typed.Volatile, "parameter": typed.Parameter, "protected": typed.Protected, "save": typed.Saved,
	"asynchronous": typed.Asynchronous,
}

var attrsByIntent = map[string]typed.Attrs{"in": typed.IntentIn, "out": typed.IntentOut, "inout": anyIntent}

var attrNames = []struct {
	attrs typed.Attrs
	name  string
}{
	{typed.Dummy, "a dummy argument"}, {typed.Result, "a function result"},
	{typed.Allocatable, "ALLOCATABLE"}, {typed.Pointer, "POINTER"}, {typed.Target, "TARGET"},
	{typed.Contiguous, "CONTIGUOUS"}, {typed.Optional, "OPTIONAL"}, {typed.ByValue, "VALUE"},
	{typed.Volatile, "VOLATILE"}, {typed.Parameter, "PARAMETER"}, {typed.Protected, "PROTECTED"},
	{typed.Asynchronous, "ASYNCHRONOUS"},
	{typed.Saved, "SAVE"}, {typed.IntentOut, "INTENT(OUT) or INTENT(INOUT)"}, {typed.IntentIn, "INTENT(IN)"},
}

// attrName names one of attrs.
func attrName(attrs typed.Attrs) string {
	for _, entry := range attrNames {
		if attrs&entry.attrs != 0 {
			return entry.name
		}
	}
	return ""
}

// exclusions lists the attributes that each rules out.
var exclusions = []struct{ attr, excluded typed.Attrs }{
	{typed.Parameter, typed.Allocatable | typed.Pointer | typed.Target | typed.Volatile | typed.Protected |
		typed.Saved | typed.Dummy | typed.Result | typed.Asynchronous},
	{typed.Pointer, typed.Allocatable | typed.Target},
	{typed.ByValue, typed.Allocatable | typed.Pointer | typed.Volatile | typed.IntentOut},
	{typed.Saved, typed.Dummy | typed.Result},
}

func (s *scope) applyAttr(e *entity, name *syntax.Name, attr *syntax.Attr) {
	if e.component && !isComponentAttribute(e, attr.Keyword) || e.kind == derivedType || e.kind == namelistGroup || !e.component && strings.HasSuffix(attr.Keyword, "pass") {
		s.diags.Errorf(attr.Span, diag.InvalidAttribute,
			"'%s' cannot have the %s attribute", e.Name, strings.ToUpper(attr.Keyword))
		return
	}
	switch attr.Keyword {
	case "dimension", "bounds", "rank":
	case "codimension":
		s.diags.Unsupported(attr.Span, "coarray")
	case "public", "private":
		if !e.component {
			s.setAccess(name, attr)
		} else if e.Attrs &^= typed.Private; attr.Keyword == "private" {
			e.Attrs |= typed.Private
		}
	case "bind":
		e.binding = attr
	case "nopass":
		e.Passing.NoPass = true
	case "pass":
		e.Passing.Dummy = passedName(attr)
	case "deferred", "non_overridable":
		s.diags.Errorf(attr.Span, diag.InvalidAttribute, "%s belongs to a type-bound procedure", strings.ToUpper(attr.Keyword))
	case "external":
		if e.kind != object {
			s.redeclared(name)
		} else {
			e.kind = procedure
		}
	case "intrinsic":
		s.declareIntrinsic(e, name)
	case "intent":
		if e.Has(anyIntent) {
			s.diags.Errorf(attr.Span, diag.InvalidAttribute, "'%s' already has an INTENT", e.Name)
		}
		e.Attrs = e.Attrs&^anyIntent | attrsByIntent[attr.Intent]
	default:
		attrs, known := attrsByKeyword[attr.Keyword]
		if !known {
			s.diags.Unsupported(attr.Span, strings.ToUpper(attr.Keyword)+" attribute")
		}
		e.Attrs |= attrs
	}
}

func (s *scope) declareIntrinsic(e *entity, name *syntax.Name) {
	if e.kind == procedure {
		s.redeclared(name)
	}
	e.kind, e.intrinsic = intrinsicProcedure, intrinsic.Lookup(e.Name)
	switch {
	case e.intrinsic == nil:
		s.diags.Unsupported(name.Span, "intrinsic procedure "+e.Name)
		e.kind = unknown
	case e.Has(typed.Dummy | typed.Result):
		s.diags.Errorf(name.Span, diag.InvalidAttribute,
			"'%s' cannot be both INTRINSIC and %s", e.Name, attrName(e.Attrs))
		e.kind = unknown
	}
}

// checkAttributes reports whether the attributes of an object go together.
func (s *scope) checkAttributes(e *entity) bool {
	for _, rule := range exclusions {
		if e.Has(rule.attr) && e.Has(rule.excluded) {
			s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' cannot be both %s and %s",
				e.Name, attrName(rule.attr), attrName(e.Attrs&rule.excluded))
			return false
		}
	}
	const dummyOnly = anyIntent | typed.Optional | typed.ByValue
	switch {
	case e.Has(dummyOnly) && !e.Has(typed.Dummy):
		if !e.mayBeDummy() {
			s.diags.Errorf(e.Span, diag.DummyNeeded,
				"'%s' is %s, but it is not a dummy argument", e.Name, attrName(e.Attrs&dummyOnly))
		}
	case e.Has(typed.Protected) && s.proc != nil:
		s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' is PROTECTED, which is allowed only in a module", e.Name)
	case e.Has(typed.Parameter) && e.initializer == nil:
		s.diags.Errorf(e.Span, diag.InvalidInitializer, "the named constant '%s' needs a value", e.Name)
	case e.binding != nil && (s.proc != nil || e.IsIndirect() || e.Has(typed.Parameter)):
		s.diags.Errorf(e.binding.Span, diag.InvalidAttribute,
			"'%s' cannot be BIND(C): it must be a module variable, and neither a pointer nor allocatable", e.Name)
	default:
		return true
	}
	return false
}

// bindingLabel returns the name that C knows a BIND(C) entity by.
func (s *scope) bindingLabel(attr *syntax.Attr, name string) string {
	if attr.Value == nil {
		return name
	}
	c := s.constant(s.scalar(attr.Value, typed.Character, "NAME="), "NAME=")
	if c == nil {
		return ""
	}
	label := strings.Trim(charsOf(c), " ")
	for i, letter := range []byte(label) {
		isLetter := 'a' <= letter|0x20 && letter|0x20 <= 'z' || letter == '_' || letter == '$'
		if !isLetter && (i == 0 || letter < '0' || letter > '9') {
			s.diags.Errorf(attr.Value.Where(), diag.InvalidAttribute,
				"the binding label %q is not a C identifier", label)
			return ""
		}
	}
	return label
}
