package rewrite

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

// declaredType rewrites the type of a declaration: a generic one, TYPEOF, or one with forms in its parameters.
func (s site) declaredType(spec *syntax.TypeSpec) {
	choice, isGeneric := s.scope.Choice(spec)
	if !isGeneric {
		s.visit(spec.Parts()...)
		if text := s.typeOf(spec); text != "" {
			s.replace(spec.Span, text)
		}
		return
	}
	s.dropped = append(s.dropped, spec.Span)
	var kind []edit
	if choice.Kinds != nil {
		kind = []edit{{Span: choice.Kinds.Where(), text: s.chosenKind(choice)}}
	}
	text := s.text(choice.Item, kind...)
	if choice.Item.Derived != nil && spec.Choices != nil {
		text = s.spell(spec.Keyword) + "(" + text + ")"
	}
	s.replace(spec.Span, text)
}

// chosenKind spells a kind as the source does, where that lists them one by one.
func (s site) chosenKind(choice sema.TypeChoice) string {
	list, isList := choice.Kinds.(*syntax.ArrayConstructor)
	if isList && !slices.ContainsFunc(list.Items, func(item syntax.Expr) bool {
		_, isLoop := item.(*syntax.ImpliedDo)
		return isLoop || !s.scope.Value(item).IsScalar()
	}) {
		s.visit(list.Items[choice.Index])
		return s.text(list.Items[choice.Index])
	}
	return number(choice.Kind).text
}

// typeOf spells TYPEOF(x) or CLASSOF(x) in Fortran 2018. It returns "" for any other type, and for one
// that is unknown or has no name here: the other compiler may have TYPEOF.
func (s site) typeOf(spec *syntax.TypeSpec) string {
	if spec.Of == nil {
		return ""
	}
	t, x := s.scope.Value(spec.Of).Type, s.text(spec.Of)
	word := func(text string) string { return spellLike(s.files.Text(spec.Span), text) }
	switch {
	case t.Class == typed.Derived:
		name := s.scope.NameOf(t.Derived)
		if t.IsUnlimited() {
			name = "*"
		}
		if name != "" {
			return word(strings.TrimSuffix(spec.Keyword, "of")) + "(" + name + ")"
		}
	case t.Class == typed.AssumedType:
		return word("type") + "(*)"
	case t.Class == typed.Invalid || !s.scope.MeansIntrinsic("kind") && t.Kind == 0:
	case t.Class == typed.Character:
		return s.characterLike(spec.Of, t)
	case s.scope.MeansIntrinsic("kind"):
		return fmt.Sprintf("%s(%s(%s))", word(t.Class.String()), s.spell("kind"), x)
	default:
		return fmt.Sprintf("%s(%d)", word(t.Class.String()), t.Kind)
	}
	return ""
}

func (s site) characterLike(of syntax.Expr, t typed.Type) string {
	length, kind := s.spell("len")+"("+s.text(of)+")", ""
	switch {
	case s.scope.HasDeferredLength(of):
		length = ":"
	case t.Len != typed.Unknown:
		length = number(t.Len).text
	case !s.scope.MeansIntrinsic("len"):
		return ""
	}
	if !s.scope.IsKnown(of) {
		kind = ", " + s.spell("kind") + "(" + s.text(of) + ")"
	}
	return s.spell("character") + "(" + length + kind + ")"
}

// maxRank puts its value in the place of a reference to MAX_RANK.
func (s site) maxRank(e *syntax.Apply) {
	if s.scope.Intrinsic(e) != "max_rank" {
		return
	}
	if value, isConstant := s.scope.Value(e).Int(); isConstant {
		s.replace(e.Span, number(value).tight().text)
	} else if corank := e.Args[0].Value; s.scope.Effect(corank) == sema.Impure || s.scope.IsOptional(corank) {
		s.refuse(e.Span, diag.CannotRewrite, "cannot rewrite this MAX_RANK: its argument may be absent, or have side effects", "assign the corank to a variable first")
	} else {
		s.replace(e.Span, fmt.Sprintf("merge(%[1]d - int(%[2]s), -huge(0), (%[2]s) <= %[1]d)", typed.MaxRank, s.text(corank)))
	}
}

// use takes MAX_RANK off the list of a USE statement.
func (s site) use(stmt *syntax.Use) {
	isMaxRank := func(name syntax.Rename) bool { return name.Remote.Text == "max_rank" }
	if stmt.Module.Text != "iso_fortran_env" || stmt.Nature == "non_intrinsic" || !slices.ContainsFunc(stmt.Names, isMaxRank) {
		return
	}
	var kept []string
	for _, name := range slices.DeleteFunc(slices.Clone(stmt.Names), isMaxRank) {
		kept = append(kept, s.text(name.Local.To(name.Remote.Span)))
	}
	list := stmt.Names[0].Local.To(stmt.Names[len(stmt.Names)-1].Remote.Span)
	if kept == nil && !stmt.Only {
		list.Start = stmt.Module.End
	}
	s.replace(list, strings.Join(kept, ", "))
}
