package outline

import (
	"cmp"
	"fmt"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// Form is an item of a list that stands for Size dimensions. One without a colon has only Upper.
// For RANK, it has only Size.
type Form struct {
	Item                 *syntax.Arg
	Size                 int
	Lower, Upper, Stride Operand
}

// Operand is a scalar or a vector in a form. Expr is nil for one that is left out.
type Operand struct {
	Expr     syntax.Expr
	IsVector bool
}

func (f *Form) operands() (given []*Operand) {
	for _, operand := range []*Operand{&f.Lower, &f.Upper, &f.Stride} {
		if operand.Expr != nil {
			given = append(given, operand)
		}
	}
	return given
}

// Problem is why a form cannot be rewritten.
type Problem struct {
	diag.Diagnostic

	// IsEcho says that the cause is another problem.
	IsEcho bool

	gap *Gap
}

func problemf(at source.Span, code diag.Code, format string, args ...any) *Problem {
	return &Problem{Diagnostic: diag.Diagnostic{Span: at, Code: code, Message: fmt.Sprintf(format, args...)}}
}

func (p *Problem) fix(format string, args ...any) *Problem {
	p.Suggest(format, args...)
	return p
}

// lacking reports that a rewrite depends on something, and why that is not known.
func lacking(at source.Span, what string, gap *Gap) *Problem {
	gap = cmp.Or(gap, &Gap{Reason: "fdecl2ll cannot work that out", Fix: copyFirst})
	reason := gap.Reason
	if gap.Name != "" {
		reason = "'" + gap.Name + "' " + reason
	}
	p := problemf(at, diag.MissingInformation, "the rewrite depends on %s, but %s", what, reason)
	p.Fix, p.IsEcho, p.gap = gap.Fix, gap.IsEcho, gap
	return p
}

// hasVector reports whether a list of bounds is certainly a form.
func (s *Scope) hasVector(items []*syntax.Arg) bool {
	for _, e := range syntax.Parts(items...) {
		if s.Value(e).IsVector() {
			return true
		}
	}
	return false
}

// form checks the operands of an item, of which one has to be a vector. Size is Unknown if none says.
func (s *Scope) form(item *syntax.Arg, rule string) (*Form, *Problem) {
	f := &Form{
		Item: item, Size: typed.Unknown,
		Lower: Operand{Expr: item.Lower}, Upper: Operand{Expr: cmp.Or(item.Value, item.Upper)}, Stride: Operand{Expr: item.Stride},
	}
	var unsettled []*Operand
	hasVector := false
	for _, operand := range f.operands() {
		value, at := s.Value(operand.Expr), operand.Expr.Where()
		switch {
		case syntax.IsStar(operand.Expr):
			return nil, notAlone(item.Span)
		case value.Type.Class != typed.Integer && value.Type.Class != typed.Invalid:
			return nil, problemf(at, diag.TypeMismatch, "a bound or subscript must be integer, not %s", value.Type.Class)
		case len(value.Shape) > 1:
			return nil, problemf(at, diag.NotAVector, "this must be a scalar or an array of rank 1, not of rank %d", len(value.Shape))
		case !value.HasRank:
			unsettled = append(unsettled, operand)
		case value.IsVector():
			operand.IsVector, hasVector = true, true
			switch size := value.Shape[0]; {
			case size > typed.MaxRank:
				return nil, problemf(at, diag.RankOutOfRange, "this vector has %d elements, but the greatest rank is %d", size, typed.MaxRank)
			case size != typed.Unknown && f.Size != typed.Unknown && int(size) != f.Size:
				return nil, problemf(item.Span, diag.VectorSizesDiffer,
					"these vectors must have the same size, but have %d and %d elements (%s)", f.Size, size, rule)
			default:
				f.Size = max(f.Size, int(size))
			}
		}
	}
	takesArrayBounds := item.Multiple && item.IsRange() && (item.Lower == nil || item.Upper == nil)
	switch {
	case len(unsettled) == 1 && !hasVector && !takesArrayBounds:
		unsettled[0].IsVector = true // nothing else can be
	case len(unsettled) > 0:
		e := unsettled[0].Expr
		return nil, lacking(e.Where(), "whether this is a scalar or a vector", s.Value(e).Gap)
	case !hasVector && item.Multiple && !takesArrayBounds:
		return nil, problemf(item.Span, diag.NotAVector, "@ needs an integer array of rank 1, and has only scalars (R920, R923)")
	case !hasVector && !item.Multiple:
		return nil, problemf(item.Span, diag.NotAVector, "BOUNDS needs an integer array of rank 1, and has only scalars (20-115)").
			fix("write the bounds as a vector, as in BOUNDS([2, 3]), or use DIMENSION")
	}
	return f, nil
}

func notAlone(at source.Span) *Problem {
	return problemf(at, diag.VectorNotAlone, "a vector gives the bounds of every dimension, so it must stand alone, with no comma or * (20-115)").
		fix("join the bounds in one vector, as in [v, 4]")
}

// soleForm is form for a list of bounds.
func (s *Scope) soleForm(items []*syntax.Arg, rule string) (*Form, *Problem) {
	switch item := items[0]; {
	case len(items) > 1 && s.hasVector(items):
		return nil, notAlone(item.To(items[len(items)-1].Span))
	case len(items) > 1:
		return nil, problemf(item.To(items[len(items)-1].Span), diag.NotAVector, "BOUNDS needs one integer array of rank 1, not a list (20-115)").
			fix("write the bounds as a vector, as in BOUNDS([2, 3]), or use DIMENSION")
	case item.Keyword != nil || item.Multiple || item.Stride != nil:
		return nil, problemf(item.Span, diag.InvalidArraySpec, "bounds are written as upper or lower:upper")
	}
	return s.form(items[0], rule)
}

// sizeGap returns why the size of the vectors in a form is not known, or nil if it is just not constant.
func (s *Scope) sizeGap(f *Form) *Gap {
	for _, operand := range f.operands() {
		if gap := s.Value(operand.Expr).Gap; operand.IsVector && gap != nil {
			return gap
		}
	}
	return nil
}

// Declared returns the form that a DIMENSION, BOUNDS or RANK attribute is, or nil for a classic one.
func (s *Scope) Declared(attr *syntax.Attr) (*Form, *Problem) {
	switch {
	case attr.Keyword == "rank":
		return s.declaredRank(attr.Value)
	case attr.Keyword == "dimension" && !s.hasVector(attr.Spec.Dims):
		return nil, nil
	case attr.Spec.AssumedRank:
		return nil, problemf(attr.Span, diag.NotAVector, "BOUNDS needs an integer array of rank 1 (20-115)").fix("write DIMENSION(..)")
	}
	f, problem := s.soleForm(attr.Spec.Dims, "C832")
	switch {
	case problem != nil:
		return nil, problem
	case f.Item.IsRange() && f.Item.Lower == nil && attr.Keyword != "bounds":
		return nil, problemf(f.Item.Span, diag.InvalidArraySpec, "only BOUNDS can leave out the lower bounds before a colon").fix("drop the colon")
	case f.Size == typed.Unknown && s.sizeGap(f) != nil:
		return nil, lacking(f.Item.Span, "the size of this vector", s.sizeGap(f))
	case f.Size == typed.Unknown:
		return nil, problemf(f.Item.Span, diag.VectorSizeNotConstant, "the size of this vector gives the rank, so it must be constant (20-115)").
			fix("take a section of constant size, such as v(1:3)")
	}
	return f, nil
}

func (s *Scope) declaredRank(e syntax.Expr) (*Form, *Problem) {
	value := s.Value(e)
	rank, ok := value.Int()
	switch {
	case !ok && value.Gap != nil:
		return nil, lacking(e.Where(), "this rank", value.Gap)
	case !ok:
		return nil, problemf(e.Where(), diag.NotConstant, "the value of RANK must be a constant scalar integer (C863)")
	case rank < 0 || rank > typed.MaxRank:
		return nil, problemf(e.Where(), diag.RankOutOfRange, "RANK must be from 0 to %d, not %d (C863)", typed.MaxRank, rank)
	}
	return &Form{Size: int(rank)}, nil
}

// CheckEntity applies the rules on what can have a form as its shape, which its classic spelling would hide.
func (s *Scope) CheckEntity(name *syntax.Name, f *Form) *Problem {
	s.collect()
	e := s.local(name)
	mayBeDummy := e.isDummy || e.isPartlyRead || s.unit.Damaged
	isInUnit := func(at source.Span) bool { return s.unit.Start <= at.Start && at.Start < s.unit.Span.End }
	switch {
	case slices.ContainsFunc(s.program.directives, isInUnit) || s.hidden != nil: // its other attributes are in doubt
	case f.Item == nil && !mayBeDummy && !e.isIndirect:
		return problemf(name.Span, diag.RankNotAllowed, "'%s' has RANK, so it must be a dummy argument, allocatable or a pointer (C864)", name.Text)
	case f.Item != nil && f.Size > 0 && e.isIndirect:
		return problemf(name.Span, diag.DeferredShapeNeeded, "'%s' is allocatable or a pointer, so it must have deferred shape, not bounds (C834)", name.Text).
			fix("declare it with RANK(%d) or with colons", f.Size)
	case f.Item != nil && f.Upper.Expr == nil && !mayBeDummy:
		return problemf(name.Span, diag.DummyNeeded, "'%s' has assumed shape, so it must be a dummy argument", name.Text)
	}
	return nil
}

// Bounds returns the form in the bounds that ALLOCATE or => gives an array, or nil if they are classic.
func (s *Scope) Bounds(e *syntax.Apply, rule string) (*Form, *Problem) {
	array := s.Part(e.X)
	if !s.hasVector(e.Args) && (len(array.Shape) < 2 || len(e.Args) != 1 || !s.hasUnknownRank(e.Args[0])) {
		return nil, nil
	}
	f, problem := s.soleForm(e.Args, rule)
	switch {
	case problem != nil:
		return nil, problem
	case f.Size == typed.Unknown && s.sizeGap(f) == nil:
		return nil, problemf(f.Item.Span, diag.VectorSizeNotConstant, "at least one vector of bounds must have a constant size, the rank of the array (%s)", rule).
			fix("take a section of constant size, such as v(1:%d)", max(len(array.Shape), 1))
	case f.Size == typed.Unknown && !array.HasRank:
		return nil, lacking(e.X.Where(), "the rank of this array", array.Gap)
	case f.Size == typed.Unknown:
		f.Size = len(array.Shape)
	case array.HasRank && f.Size != len(array.Shape):
		return nil, problemf(f.Item.Span, diag.VectorSizeNotRank, "the array has rank %d, but the vector of bounds has size %d (%s)", len(array.Shape), f.Size, rule)
	}
	return f, nil
}

func (s *Scope) hasUnknownRank(item *syntax.Arg) bool {
	for _, e := range syntax.Parts(item) {
		if !s.Value(e).HasRank {
			return true
		}
	}
	return false
}

// Subscripts returns the form of each multiple subscript in a list.
func (s *Scope) Subscripts(e *syntax.Apply) ([]*Form, *Problem) {
	var forms []*Form
	var open *Form // the one whose size is left to the rank
	covered := 0
	for _, arg := range e.Args {
		if !arg.Multiple {
			covered++
			continue
		}
		f, problem := s.form(arg, "C931")
		switch {
		case problem != nil:
			return nil, problem
		case arg.Keyword != nil:
			return nil, problemf(arg.Span, diag.InvalidSubscript, "a subscript cannot have a keyword")
		case f.Size != typed.Unknown:
			covered += f.Size
		case open == nil:
			open = f
		case cmp.Or(s.sizeGap(open), s.sizeGap(f)) != nil:
			return nil, lacking(open.Item.To(arg.Span), "the size of one of these vectors", cmp.Or(s.sizeGap(open), s.sizeGap(f)))
		default:
			return nil, problemf(arg.Span, diag.NotSupported, "not supported: more than one multiple subscript of non-constant size in a reference").
				fix("take a section of constant size, such as v(1:2)")
		}
		forms = append(forms, f)
	}
	if len(forms) == 0 {
		return nil, nil
	}
	return forms, s.coverRank(e, covered, open)
}

// coverRank checks the dimensions that subscripts cover, and gives the rest to the open form, if there is one.
func (s *Scope) coverRank(e *syntax.Apply, covered int, open *Form) *Problem {
	array := s.Part(e.X)
	left := len(array.Shape) - covered
	isProcedure := func(m meaning) bool { return len(m.entities) > 0 && m.entities[0].kind != data }
	switch {
	case array.isAssumedRank:
		return problemf(e.Span, diag.ShapeUnknown, "an array of assumed rank cannot be subscripted (C840)").fix("use it within SELECT RANK")
	case isProcedure(s.meaningOf(e.X)) || s.isUndeclaredIntrinsic(e.X):
		return problemf(e.Span, diag.InvalidSubscript, "@ is for the subscripts of an array, and this is a procedure")
	case !array.HasRank && open != nil:
		return lacking(e.X.Where(), "the rank of this array", array.Gap)
	case array.HasRank && (left < 0 || left > 0 && open == nil):
		return problemf(e.Span, diag.VectorSizeNotRank, "the array has rank %d, but these subscripts cover %d (C913)", len(array.Shape), covered)
	case open != nil:
		open.Size = left
	}
	return nil
}

func (s *Scope) isUndeclaredIntrinsic(head syntax.Expr) bool {
	name, ok := head.(*syntax.Name)
	return ok && s.lookup(name.Text).gap == nil && s.Intrinsic(&syntax.Apply{X: name}) != ""
}
