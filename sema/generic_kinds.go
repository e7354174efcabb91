package sema

import (
	"slices"
	"strings"

	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// A rewrite cannot know the kinds of the other compiler, and as a rule leaves them unknown: a guess could give a wrong
// rank in silence. But a generic subprogram needs them to list its specifics, so there Options.Kinds is believed.

// namedKinds has the constants of the intrinsic modules that our own kinds do not settle, as they are on x86-64.
var namedKinds = map[string]int64{
	"real16": 2, "real128": 16, "c_float128": 16, "c_float128_complex": 16, "c_long_double": 10, "c_long_double_complex": 10,
}

func (s *scope) knowsOtherKinds() bool { return s.hasGenerics && s.options.Kinds != nil }

// otherKinds returns a constant such as REAL_KINDS or REAL128 as the other compiler has it, or else nil.
func (s *scope) otherKinds(e *entity) *entity {
	if !s.knowsOtherKinds() {
		return nil
	}
	kinds, symbol := *e, *e.Symbol
	kinds.Symbol = &symbol
	if kind, isNamed := namedKinds[e.Name]; isNamed {
		symbol.Init = fold.NewInt(e.Span, e.Type, kind)
		return &kinds
	}
	class, isList := strings.CutSuffix(e.Name, "_kinds")
	if !isList {
		return nil
	}
	values := s.options.Kinds()[class]
	c := &typed.Const{ExprInfo: info(e.Span, e.Type, typed.Shape{int64(len(values))})}
	for _, kind := range values {
		c.Elements = append(c.Elements, typed.Int(kind))
	}
	dims := []typed.Dim{{Lower: one(e.Span), Upper: fold.NewInt(e.Span, typed.IndexInteger, c.Shape[0])}}
	symbol.Init, symbol.Array = c, &typed.ArraySpec{Bounds: typed.Bounds{Dims: dims}, Shape: c.Shape}
	return &kinds
}

// otherSelectedKind answers a call of SELECTED_REAL_KIND or its kin for which we have no kind, or only kind 16.
func (s *scope) otherSelectedKind(c call, name string, ours typed.Expr) typed.Expr {
	const extendedDigits, widestIntegerDigits = 18, 38
	digits, candidates := int64(0), []int64(nil)
	for i, arg := range c.args {
		if arg.Keyword == "" && i == 0 || arg.Keyword == "p" || name == "selected_int_kind" {
			if value := known(arg.Value).Value; value != nil {
				digits, _ = typed.IntValue(value)
			}
		}
	}
	switch kind, _ := typed.IntValue(ours); {
	case name == "selected_real_kind" && kind == 16 && digits <= extendedDigits:
		candidates = []int64{10, 16}
	case name == "selected_real_kind" && kind == 16, name == "selected_int_kind" && digits <= widestIntegerDigits:
		candidates = []int64{16}
	}
	for _, kind := range candidates {
		class := map[string]string{"selected_real_kind": "real", "selected_int_kind": "integer"}[name]
		if s.knowsOtherKinds() && slices.Contains(s.options.Kinds()[class], kind) {
			return fold.NewInt(c.at, typed.DefaultInteger, kind)
		}
	}
	return partly(c.at, someInteger(about(name, perCompiler)))
}

// unknownIntrinsicCall serves a call with an unknown argument. KIND may know one that only the other compiler has.
func (s *scope) unknownIntrinsicCall(c call, in *intrinsic.Intrinsic) typed.Expr {
	if s.knowsOtherKinds() && in.Name == "kind" && len(c.args) == 1 {
		if p := known(c.args[0].Value); p.Type.Kind == 0 && p.OtherKind > 0 {
			return fold.NewInt(c.at, typed.DefaultInteger, p.OtherKind)
		}
	}
	return unknownIntrinsic(c, in)
}
