package sema

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// record is what the names and expressions of one unit were found to mean, in tables beside the syntax
// tree. It is kept only on request: code generation needs just the typed tree.
type record struct {
	values     map[syntax.Expr]typed.Expr
	symbols    map[*syntax.Name]*typed.Symbol
	references map[source.Span]callee          // of each call and defined operation
	forms      map[syntax.Node]*Form           // by item, array-spec or value of RANK; nil for a classic item or a mistake
	scopes     map[syntax.Node]*scope          // of each unit, construct, case, header or implied DO that has names of its own
	choices    map[*syntax.TypeSpec]TypeChoice // of each generic type
	arms       map[*syntax.SelectGeneric]*syntax.Case
}

// callee is what a reference calls: an intrinsic, or one of some procedures.
type callee struct {
	intrinsic  *intrinsic.Intrinsic
	procedures []*typed.Symbol
}

func newRecord() *record {
	return &record{
		map[syntax.Expr]typed.Expr{}, map[*syntax.Name]*typed.Symbol{}, map[source.Span]callee{},
		map[syntax.Node]*Form{}, map[syntax.Node]*scope{}, map[*syntax.TypeSpec]TypeChoice{}, map[*syntax.SelectGeneric]*syntax.Case{},
	}
}

// Each of these does nothing where no record is kept. The first note stands, since the formula of a
// statement function is checked again for each reference.

func (r *record) noteValue(e syntax.Expr, value typed.Expr) {
	if r != nil && r.values[e] == nil {
		r.values[e] = value
	}
}

func (r *record) noteSymbol(name *syntax.Name, symbol *typed.Symbol) {
	if r != nil && r.symbols[name] == nil {
		r.symbols[name] = symbol
	}
}

func (r *record) noteIntrinsic(at source.Span, in *intrinsic.Intrinsic) {
	if r != nil {
		r.references[at] = callee{intrinsic: in}
	}
}

func (r *record) noteCall(at source.Span, procedures ...*typed.Symbol) {
	if r != nil {
		r.references[at] = callee{procedures: slices.Clone(procedures)}
	}
}

func (r *record) noteForm(at syntax.Node, form *Form) {
	if r != nil && r.forms[at] == nil {
		r.forms[at] = form
	}
}

func (r *record) noteScope(of syntax.Node, inner *scope) {
	if r != nil && r.scopes[of] == nil {
		r.scopes[of] = inner
	}
}

func (r *record) noteChoice(of *syntax.TypeSpec, choice TypeChoice) {
	if r != nil {
		r.choices[of] = choice
	}
}

func (r *record) noteArm(of *syntax.SelectGeneric, arm *syntax.Case) {
	if r != nil {
		r.arms[of] = arm
	}
}

// Form is an item of a list that stands for Size dimensions. One without a colon has only Upper.
// For RANK, it has only Size.
type Form struct {
	Item                 *syntax.Arg
	Size                 int
	Lower, Upper, Stride Operand
	IsImplied            bool // RANK gives a named constant the shape of its value
}

// Operand is a scalar or a vector in a form. Expr is nil for one that is left out.
type Operand struct {
	Expr     syntax.Expr
	IsVector bool
}

// Obstacle is a mistake in a form, or something unknown that a form depends on.
type Obstacle struct {
	*diag.Diagnostic
	// FollowsAnother says that its cause is a mistake in another form, which may be in another file.
	FollowsAnother bool
}

var mistakeInForm = &typed.Cause{Reason: "it has a form that cannot be rewritten", IsMistakeInForm: true}

// aboutForm returns a function to defer: whatever s reports until then is a mistake in BOUNDS, RANK, a
// vector bound or @. No other compiler will see the form, so these are the mistakes that a rewrite reports.
func (s *scope) aboutForm(isForm bool) func() {
	if !isForm || s.record == nil {
		return func() {}
	}
	earlier := len(s.diags.Items())
	return func() {
		for _, d := range s.diags.Items()[earlier:] {
			if d.Severity == diag.Error {
				s.obstacles = append(s.obstacles, Obstacle{Diagnostic: d})
			}
		}
	}
}

// lacks notes that a form depends on something unknown. A compilation has reported the cause itself.
func (s *scope) lacks(at source.Span, what string, because *typed.Cause) {
	if s.record == nil {
		return
	}
	because = cmp.Or(because, &typed.Cause{Reason: "fdecl2ll cannot work that out", Fix: copyFirst})
	reason := because.Reason
	if because.Name != "" {
		reason = quoted(because.Name) + " " + reason
	}
	d := &diag.Diagnostic{Span: at, Code: diag.MissingInformation, Message: "the rewrite depends on " + what + ", but " + reason, Fix: because.Fix}
	s.obstacles = append(s.obstacles, Obstacle{d, because.IsMistakeInForm})
}
