package fold

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// failure says why an expression has no value. It travels by panic, as far as attempt.
type failure struct {
	at      source.Span
	code    diag.Code
	message string
	certain bool // an error even where no constant is required
}

func (f *failure) report(diags *diag.List) { diags.Errorf(f.at, f.code, "%s", f.message) }

func attempt(evaluate func() *typed.Const) (c *typed.Const, failed *failure) {
	defer func() {
		if thrown := recover(); thrown != nil {
			var ours bool
			failed, ours = thrown.(*failure)
			if !ours {
				panic(thrown)
			}
		}
	}()
	return evaluate(), nil
}

// fail abandons the evaluation. Where no constant is required, the node stays for run time.
func (op *operation) fail(code diag.Code, format string, args ...any) {
	panic(&failure{at: op.at, code: code, message: fmt.Sprintf(format, args...)})
}

// reject abandons the evaluation with an error, whether or not a constant is required.
func reject(at source.Span, code diag.Code, format string, args ...any) {
	panic(&failure{at: at, code: code, message: fmt.Sprintf(format, args...), certain: true})
}

func (op *operation) title() string { return strings.ToUpper(op.name) }

func (op *operation) overflow() {
	if op.name == "" {
		op.fail(diag.FoldOverflow, "this value is outside the range of %s", op.result)
	}
	op.fail(diag.FoldOverflow, "the result of %s is outside the range of %s", op.title(), op.result)
}

func (op *operation) divisionByZero() {
	op.fail(diag.FoldDivisionByZero, "division by zero in a constant expression")
}

func (op *operation) undefinedAt(x any) {
	op.fail(diag.FoldDomain, "%s is not defined for %v", op.title(), x)
}

func (op *operation) requireShape(got, want typed.Shape) {
	if !slices.Equal(got, want) {
		op.fail(diag.ShapeMismatch, "shape %s does not conform to shape %s", Describe(got), Describe(want))
	}
}

// Describe writes a shape for a message, with : for an extent that is not constant.
func Describe(shape typed.Shape) string {
	extents := make([]string, len(shape))
	for dim, extent := range shape {
		extents[dim] = ":"
		if extent != typed.Unknown {
			extents[dim] = fmt.Sprint(extent)
		}
	}
	return "(" + strings.Join(extents, ", ") + ")"
}
