package sema

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// literal checks a literal constant. An integer takes in a minus sign, without which the most
// negative one could not be written.
func (s *scope) literal(e *syntax.Literal, at source.Span, sign string) typed.Expr {
	t := s.literalType(e)
	if t.Class == typed.Invalid {
		return unknownLiteral(e, at, sign)
	}
	var value typed.Value
	fits := true
	switch e.Kind {
	case syntax.IntLiteral:
		n, err := strconv.ParseInt(sign+e.Text, 10, 8*int(t.Kind))
		value, fits = typed.Int(n), err == nil
	case syntax.RealLiteral:
		value, fits = realValue(e.Text, t.Kind)
	case syntax.BOZLiteral:
		value, fits = bozValue(e.Text)
	case syntax.LogicalLiteral:
		value = typed.Bool(0)
		if e.Text == "true" {
			value = typed.Bool(1)
		}
	case syntax.StringLiteral:
		return stringConst(at, e.Text)
	}
	if fits {
		return fold.Scalar(at, t, value)
	}
	if t.Class == typed.Typeless {
		s.diags.Errorf(at, diag.LiteralOutOfRange, "a BOZ literal has digits of its base, and at most 128 bits")
	} else if d := s.diags.Errorf(at, diag.LiteralOutOfRange, "%s%s is too large for %s", sign, e.Text, t); t.Kind < 8 {
		d.Suggest("give it a larger kind, as in %s%s_8", sign, e.Text)
	}
	return unknownLiteral(e, at, sign)
}

var exponentLetters = strings.NewReplacer("d", "e", "q", "e")

func realValue(text string, kind uint8) (value typed.Value, fits bool) {
	text = exponentLetters.Replace(text)
	if kind == 16 {
		q := fold.ParseQuad(text)
		return q, q.IsFinite()
	}
	x, _ := strconv.ParseFloat(text, 8*int(kind))
	return typed.Float(x), !math.IsInf(x, 0)
}

func bozValue(text string) (value typed.Value, fits bool) {
	bits, ok := new(big.Int).SetString(text[1:], bozBases[text[0]])
	switch {
	case !ok || bits.BitLen() > 128 || strings.ContainsAny(text, "+-"):
		return nil, false
	case bits.IsUint64():
		return typed.Int(bits.Uint64()), true
	}
	return typed.QuadFromBits(bits), true
}

// unknownLiteral serves a literal whose kind is unknown, or not one of ours.
func unknownLiteral(e *syntax.Literal, at source.Span, sign string) typed.Expr {
	p := typed.Partial{Type: typed.Type{Class: literalTypes[e.Kind].Class}, HasRank: true}
	if n, err := strconv.ParseInt(sign+e.Text, 10, 64); err == nil && e.Kind == syntax.IntLiteral {
		p.Value = fold.NewInt(at, typed.IndexInteger, n)
	}
	if e.Kind == syntax.StringLiteral {
		p.Type = typed.CharacterType(typed.Unknown)
	}
	return partly(at, p)
}

var bozBases = map[byte]int{'b': 2, 'o': 8, 'z': 16, 'x': 16}

var literalTypes = [...]typed.Type{
	syntax.IntLiteral: typed.DefaultInteger, syntax.RealLiteral: typed.DefaultReal, syntax.LogicalLiteral: typed.DefaultLogical,
	syntax.StringLiteral: typed.CharacterType(0), syntax.BOZLiteral: {Class: typed.Typeless},
}

func (s *scope) literalType(e *syntax.Literal) typed.Type {
	t := literalTypes[e.Kind]
	isReal := e.Kind == syntax.RealLiteral
	switch {
	case isReal && strings.Contains(e.Text, "q"):
		return s.withKind(t, 16, e.Span)
	case isReal && strings.Contains(e.Text, "d"):
		if e.KindParam == nil {
			return typed.DoublePrecision
		}
		s.diags.Errorf(e.Span, diag.InvalidTypeParameter, "a real with a D exponent cannot have a kind too").
			Suggest("use E as the exponent letter")
	case e.KindParam == nil:
		return t
	default:
		if kind, ok := s.integerConstant(e.KindParam, "a kind"); ok {
			return s.withKind(t, kind, e.KindParam.Where())
		}
	}
	return typed.Type{}
}

func (s *scope) complexLiteral(e *syntax.ComplexLiteral) typed.Expr {
	parts := [2]*typed.Const{s.complexPart(e.Re), s.complexPart(e.Im)}
	t := typed.DefaultReal
	for _, part := range parts {
		if part == nil {
			return partly(e.Span, typed.Partial{Type: typed.Type{Class: typed.Complex}, HasRank: true})
		}
		if part.Type.Class == typed.Real {
			t.Kind = max(t.Kind, part.Type.Kind)
		}
	}
	var values [2]typed.Value
	for i, part := range parts {
		c, ok := fold.Convert(part, t, s.diags).(*typed.Const)
		if !ok {
			return bad(e.Span)
		}
		values[i] = c.Elements[0]
	}
	t.Class = typed.Complex
	return fold.Scalar(e.Span, t, typed.FromParts(values[0], values[1]))
}

func (s *scope) complexPart(e syntax.Expr) *typed.Const {
	const what = "a part of a complex literal"
	part := s.ofRankZero(s.value(e), what)
	if classOf(part) != typed.Integer {
		part = s.ofClass(part, typed.Real, what)
	}
	return s.constant(part, what)
}
