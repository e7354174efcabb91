package rewrite

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

// term is the text of a scalar expression.
type term struct {
	text     string
	isNumber bool
	isLoose  bool // it has an operator outside any parentheses
}

func number(n int64) term {
	text := strconv.FormatInt(n, 10)
	if n > math.MaxInt32 || n < -math.MaxInt32 {
		text += "_8"
	}
	return term{text, true, n < 0}
}

func (t term) tight() term {
	if t.isLoose {
		return term{text: "(" + t.text + ")"}
	}
	return t
}

// plus adds a constant.
func (t term) plus(n int64) string {
	if n == 0 {
		return t.text
	}
	return fmt.Sprintf("%s%+d", t.text, n)
}

// expander spells out the elements of a vector. Its methods return nil where they cannot.
type expander struct {
	site
	size     int
	indices  []edit       // the values of the indices of the implied DOs that it is unrolling
	repeated *sema.Effect // the worst of what the terms evaluate more than once
}

func (x expander) effect(e syntax.Expr) sema.Effect {
	effect := x.scope.Effect(e)
	if x.isPure {
		return min(effect, sema.Costly)
	}
	return effect
}

// repeat notes that each term evaluates the whole of some expressions.
func (x expander) repeat(exprs ...syntax.Expr) {
	for _, e := range exprs {
		if x.size > 1 && !x.scope.Value(e).IsConstant {
			*x.repeated = max(*x.repeated, x.effect(e))
		}
	}
}

// written returns an expression as it stands, but for some edits.
func (x expander) written(e syntax.Expr, edits ...edit) term {
	t := term{text: x.text(e, slices.Concat(edits, x.indices)...)}
	switch e.(type) {
	case *syntax.Unary, *syntax.Binary, *syntax.DefinedOperation:
		t.isLoose = true
	}
	_, err := strconv.Atoi(t.text)
	t.isNumber = err == nil
	return t
}

func (x expander) each(element func(i int) term) []term {
	terms := make([]term, x.size)
	for i := range terms {
		terms[i] = element(i)
	}
	return terms
}

func (x expander) operand(operand sema.Operand) []term {
	e := operand.Expr
	if !operand.IsVector {
		return x.broadcast(e)
	}
	if c, ok := e.(*syntax.ArrayConstructor); ok && c.Type != nil && eachItem(x.scope, c.Items, isInteger) {
		return x.orWhole(e, true, func() []term { return x.items(c.Items) }) // the kind of a bound does not matter
	}
	return x.orWhole(e, true, func() []term { return x.byParts(e) })
}

// eachItem reports whether a test holds of all the items of a constructor, those within implied DOs too.
func eachItem(scope sema.Scope, items []syntax.Expr, test func(sema.Value) bool) bool {
	return !slices.ContainsFunc(items, func(item syntax.Expr) bool {
		if loop, ok := item.(*syntax.ImpliedDo); ok {
			return !eachItem(scope.Within(loop), loop.Items, test)
		}
		return !test(scope.Value(item))
	})
}

func isInteger(value sema.Value) bool { return value.Type.Class == typed.Integer }

func (x expander) broadcast(e syntax.Expr) []term {
	x.repeat(e)
	return slices.Repeat([]term{x.written(e)}, x.size)
}

// elements takes a scalar or a vector within an operand.
func (x expander) elements(e syntax.Expr) []term {
	switch value := x.scope.Value(e); {
	case value.IsScalar():
		return x.broadcast(e)
	case !value.IsVector() || value.Shape[0] != typed.Unknown && value.Shape[0] != int64(x.size):
		return nil
	default:
		return x.orWhole(e, false, func() []term { return x.byParts(e) })
	}
}

// orWhole tries to take a vector apart. Failing that, it gives the values of a constant, or picks each
// element from the whole.
func (x expander) orWhole(e syntax.Expr, isOperand bool, byParts func() []term) []term {
	before, value := *x.repeated, x.scope.Value(e)
	terms := byParts()
	if len(terms) != x.size {
		terms = nil
	}
	if _, isConstant := value.IntAt(0); isConstant && (isOperand || value.IsDefaultInteger()) && (terms == nil || *x.repeated > before) {
		*x.repeated = before
		return x.each(func(i int) term {
			n, _ := value.IntAt(i)
			return number(n)
		})
	}
	if terms != nil || !isOperand && !value.IsDefaultInteger() {
		return terms
	}
	*x.repeated = max(before, sema.Costly)
	x.repeat(e)
	return x.picks(x.written(e))
}

// picks needs no variable, so it serves in a declaration: element 2 of three is dot_product(v, [0, 1, 0]).
func (x expander) picks(vector term) []term {
	format := x.spell("dot_product") + "(%s, [%s])"
	switch {
	case x.size == 1 && x.scope.MeansIntrinsic("sum"):
		return []term{{text: x.spell("sum") + "(" + vector.text + ")"}}
	case x.scope.MeansIntrinsic("dot_product"):
	case x.scope.MeansIntrinsic("sum"):
		format, vector = x.spell("sum")+"(%s*[%s])", vector.tight()
	default:
		return nil
	}
	return x.each(func(i int) term {
		unit := slices.Repeat([]string{"0"}, x.size)
		unit[i] = "1"
		return term{text: fmt.Sprintf(format, vector.text, strings.Join(unit, ", "))}
	})
}

func (x expander) byParts(e syntax.Expr) []term {
	switch e := e.(type) {
	case *syntax.Name:
		return x.wholeArray(e)
	case *syntax.Select:
		if x.scope.Value(e.X).IsScalar() {
			return x.wholeArray(e)
		}
		return x.ofParent(e, e.X)
	case *syntax.Paren:
		terms := x.elements(e.X)
		for i := range terms {
			terms[i] = terms[i].tight()
		}
		return terms
	case *syntax.Unary, *syntax.Binary:
		if x.scope.IsElementwise(e) {
			return x.operation(e)
		}
	case *syntax.ArrayConstructor:
		if e.Type == nil || eachItem(x.scope, e.Items, x.scope.Value(e).HasTypeOf) {
			return x.items(e.Items)
		}
	case *syntax.Apply:
		return x.application(e)
	}
	return nil
}

func (x expander) application(e *syntax.Apply) []term {
	switch name := x.scope.Intrinsic(e); {
	case name == "shape" || name == "lbound" || name == "ubound":
		return x.inquiry(name, e)
	case x.scope.IsElementwise(e):
		return x.elementwise(e, syntax.Parts(e.Args...), func(_ syntax.Expr, t term) term { return t })
	case !x.scope.IsSubscripted(e) || slices.ContainsFunc(e.Args, func(arg *syntax.Arg) bool { return arg.Multiple }):
		return nil
	}
	if parent, ok := e.X.(*syntax.Select); ok && !x.scope.Value(parent.X).IsScalar() {
		x.repeat(syntax.Parts(e.Args...)...)
		return x.ofParent(e, parent.X)
	}
	return x.section(e)
}

// elementwise puts the elements of each operand in its place.
func (x expander) elementwise(e syntax.Expr, operands []syntax.Expr, fit func(syntax.Expr, term) term) []term {
	columns := make([][]term, len(operands))
	for i, operand := range operands {
		columns[i] = x.elements(operand)
		if columns[i] == nil {
			return nil
		}
	}
	return x.each(func(i int) term {
		edits := make([]edit, len(operands))
		for j, operand := range operands {
			edits[j] = edit{Span: operand.Where(), text: fit(operand, columns[j][i]).text}
		}
		return x.written(e, edits...)
	})
}

func (x expander) operation(e syntax.Expr) []term {
	terms := x.elementwise(e, syntax.Operands(e), func(operand syntax.Expr, t term) term {
		if x.written(operand).isLoose && (!t.isNumber || operand.Where().Start == e.Where().Start && isSum(e)) {
			return t // it binds as the operand did
		}
		return t.tight()
	})
	value := x.scope.Value(e)
	for i, t := range terms {
		if n, ok := value.IntAt(i); ok && value.IsDefaultInteger() && !strings.ContainsFunc(strings.ToLower(t.text), isLetter) {
			terms[i] = number(n)
		} else if sum, ok := e.(*syntax.Binary); ok && isSum(e) && x.addsZero(sum, i, t) {
			terms[i].text = strings.TrimSpace(t.text[:strings.LastIndex(t.text, sum.Op.String())])
		}
	}
	return terms
}

func isLetter(c rune) bool { return 'a' <= c && c <= 'z' }

func isSum(e syntax.Expr) bool {
	sum, ok := e.(*syntax.Binary)
	return ok && (sum.Op == syntax.Add || sum.Op == syntax.Sub)
}

// addsZero reports whether element i of a sum, spelt t, ends in a literal +0 or -0 that changes nothing.
func (x expander) addsZero(sum *syntax.Binary, i int, t term) bool {
	n, ok := x.scope.Value(sum.Y).IntAt(i)
	_, isList := sum.Y.(*syntax.ArrayConstructor)
	return ok && n == 0 && isList && x.scope.Value(sum.X).IsDefaultInteger() && strings.HasSuffix(strings.ReplaceAll(t.text, " ", ""), sum.Op.String()+"0")
}

// items joins the elements of the items of a constructor.
func (x expander) items(items []syntax.Expr) []term {
	terms := []term{}
	for _, item := range items {
		own := x.item(item)
		if own == nil || len(terms)+len(own) > x.size {
			return nil
		}
		terms = append(terms, own...)
	}
	return terms
}

func (x expander) item(item syntax.Expr) []term {
	if loop, ok := item.(*syntax.ImpliedDo); ok {
		return x.unrolled(loop)
	}
	value := x.scope.Value(item)
	size, isKnown := value.Shape.Size()
	if !value.HasRank || !isKnown || size > int64(x.size) {
		return nil
	}
	x.size = int(size)
	return x.elements(item)
}

// unrolled writes the items of an implied DO once for each value of its index.
func (x expander) unrolled(loop *syntax.ImpliedDo) []term {
	indices, areKnown := x.scope.Indices(loop, typed.MaxRank)
	if !areKnown || x.hasReplacements(loop) {
		return nil
	}
	terms := []term{}
	for _, index := range indices {
		trip := x
		trip.scope, trip.indices = x.scope.Within(loop), slices.Clone(x.indices)
		for _, use := range usesOf(loop.Var.Text, loop.Items) {
			trip.indices = append(trip.indices, edit{Span: use, text: number(index).tight().text})
		}
		own := trip.items(loop.Items)
		if own == nil {
			return nil
		}
		terms = append(terms, own...)
	}
	return terms
}

func usesOf(name string, exprs []syntax.Expr) (uses []source.Span) {
	for _, e := range exprs {
		if n, ok := e.(*syntax.Name); ok && n.Text == name {
			uses = append(uses, n.Span)
		}
		uses = append(uses, usesOf(name, syntax.Operands(e))...)
	}
	return uses
}

// inquiry gives SHAPE, LBOUND or UBOUND one dimension at a time.
func (x expander) inquiry(name string, e *syntax.Apply) []term {
	array, kind := argument(e.Args, 0, "array"), argument(e.Args, 2, "kind")
	if name == "shape" {
		name, array, kind = "size", argument(e.Args, 0, "source"), argument(e.Args, 1, "kind")
	}
	if array == nil || !x.scope.MeansIntrinsic(name) {
		return nil
	}
	x.repeat(array.Value)
	start, end := spellLike(x.files.Text(e.Span), name)+"("+x.written(array.Value).text, ")"
	if kind != nil {
		end = ", " + x.spell("kind") + "=" + x.written(kind.Value).text + ")"
	}
	return x.each(func(i int) term {
		if name == "size" && x.size == 1 {
			return term{text: start + end}
		}
		return term{text: start + ", " + strconv.Itoa(i+1) + end}
	})
}

// argument returns the one at a position or with a keyword, or nil.
func argument(args []*syntax.Arg, position int, keyword string) *syntax.Arg {
	for i, arg := range args {
		if arg.Keyword == nil && i == position || arg.Keyword != nil && arg.Keyword.Text == keyword {
			return arg
		}
	}
	return nil
}

// lowerBound returns that of a dimension of an array, or false if LBOUND is needed and hidden.
func (x expander) lowerBound(array syntax.Expr, dim int) (term, bool) {
	if lower, ok := x.scope.LowerBound(array, dim); ok {
		return number(lower), true
	}
	*x.repeated = max(*x.repeated, x.effect(array))
	return term{text: fmt.Sprintf("%s(%s, %d)", x.spell("lbound"), x.written(array).text, dim+1)}, x.scope.MeansIntrinsic("lbound")
}

// series returns the subscripts from first on, in steps of a constant.
func (x expander) series(first term, stride int64) []term {
	start, err := strconv.ParseInt(first.text, 10, 64)
	return x.each(func(i int) term {
		if err == nil {
			return number(start + int64(i)*stride)
		}
		return term{text: first.plus(int64(i) * stride)}
	})
}

func (x expander) wholeArray(e syntax.Expr) []term {
	first, ok := x.lowerBound(e, 0)
	if !ok {
		return nil
	}
	x.repeat(e)
	subscripts := x.series(first, 1)
	return x.each(func(i int) term { return term{text: x.written(e).text + "(" + subscripts[i].text + ")"} })
}

// ofParent takes a designator whose rank comes from a part before its last %.
func (x expander) ofParent(e, parent syntax.Expr) []term {
	if !x.scope.Value(parent).IsVector() {
		return nil
	}
	parents := x.byParts(parent)
	if parents == nil {
		return nil
	}
	return x.each(func(i int) term { return x.written(e, edit{Span: parent.Where(), text: parents[i].text}) })
}

func (x expander) section(e *syntax.Apply) []term {
	dim := slices.IndexFunc(e.Args, func(arg *syntax.Arg) bool { return arg.IsRange() || !x.scope.Value(arg.Value).IsScalar() })
	if dim < 0 || !x.scope.Value(e).IsVector() {
		return nil
	}
	item := e.Args[dim]
	x.repeat(append(syntax.Parts(slices.Concat(e.Args[:dim], e.Args[dim+1:])...), e.X)...)
	var subscripts []term
	if item.IsRange() {
		subscripts = x.triplet(e.X, dim, item)
	} else {
		subscripts = x.elements(item.Value)
	}
	if subscripts == nil {
		return nil
	}
	return x.each(func(i int) term { return x.written(e, edit{Span: item.Span, text: subscripts[i].text}) })
}

func (x expander) triplet(array syntax.Expr, dim int, item *syntax.Arg) []term {
	if item.Upper != nil && x.effect(item.Upper) == sema.Impure {
		return nil // no element would evaluate it
	}
	var first term
	if item.Lower != nil {
		x.repeat(item.Lower)
		first = x.written(item.Lower)
	} else if lower, ok := x.lowerBound(array, dim); ok {
		first = lower
	} else {
		return nil
	}
	if item.Stride == nil {
		return x.series(first, 1)
	}
	if stride, ok := x.scope.Value(item.Stride).Int(); ok {
		return x.series(first, stride)
	}
	x.repeat(item.Stride)
	stride := x.written(item.Stride).tight().text
	return x.each(func(i int) term {
		switch i {
		case 0:
			return first
		case 1:
			return term{text: first.text + "+" + stride}
		}
		return term{text: fmt.Sprintf("%s+%d*%s", first.text, i, stride)}
	})
}
