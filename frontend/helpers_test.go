package frontend_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

var (
	strict   = frontend.Options{}
	tolerant = frontend.Options{Tolerant: true}
)

type result struct {
	*syntax.File
	files source.Set
	diags diag.List
}

func parseNamed(name, text string, options frontend.Options) *result {
	r := &result{}
	r.File = frontend.Parse(&r.files, name, []byte(text), options, &r.diags)
	return r
}

func parse(text string, options frontend.Options) *result { return parseNamed("t.f90", text, options) }

func mustParse(t *testing.T, text string, options frontend.Options) *result {
	t.Helper()
	r := parse(text, options)
	if len(r.diags.Items()) > 0 {
		t.Fatalf("%.200q:\n%s", text, r.report())
	}
	return r
}

func (r *result) report() string {
	var text strings.Builder
	diag.Print(&text, &r.files, &r.diags, false)
	return text.String()
}

// wantOne checks that there is exactly one diagnostic, and that its report has the given text.
func (r *result) wantOne(t *testing.T, code diag.Code, text string) {
	t.Helper()
	if items := r.diags.Items(); len(items) != 1 || items[0].Code != code || !strings.Contains(r.report(), text) {
		t.Errorf("want one %s with %q, got:\n%.2000s", code, text, r.report())
	}
}

// show writes a tree compactly, without its spans and empty fields. Every operation is in braces.
func show(node any) string {
	switch n := node.(type) {
	case *syntax.Name:
		return n.Text
	case *syntax.Star:
		return "*"
	case *syntax.Literal:
		text := [...]string{"%s", "%s", ".%s.", "%q", "boz:%s"}[n.Kind]
		return fmt.Sprintf(text, n.Text) + prefixed("_", n.KindParam)
	case *syntax.Unary:
		return fmt.Sprintf("{%s %s}", n.Op, show(n.X))
	case *syntax.Binary:
		return fmt.Sprintf("{%s %s %s}", show(n.X), n.Op, show(n.Y))
	case *syntax.Paren:
		return "(" + show(n.X) + ")"
	case *syntax.Select:
		return show(n.X) + "%" + n.Name.Text
	case *syntax.Apply:
		return show(n.X) + show(n.Args)
	case *syntax.Arg:
		return showArg(n)
	}
	return showValue(reflect.ValueOf(node))
}

func prefixed(prefix string, x syntax.Expr) string {
	if x == nil {
		return ""
	}
	return prefix + show(x)
}

func showArg(arg *syntax.Arg) string {
	var text string
	if arg.Keyword != nil {
		text = arg.Keyword.Text + "="
	}
	if arg.Multiple {
		text += "@"
	}
	if !arg.IsRange() {
		return text + show(arg.Value)
	}
	return text + prefixed("", arg.Lower) + ":" + prefixed("", arg.Upper) + prefixed(":", arg.Stride)
}

func showValue(v reflect.Value) string {
	switch v.Kind() {
	case reflect.Pointer:
		return showValue(v.Elem())
	case reflect.Struct:
		return v.Type().Name() + "<" + strings.Join(showFields(v), " ") + ">"
	case reflect.Slice:
		items := make([]string, v.Len())
		for i := range items {
			items[i] = show(v.Index(i).Interface())
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	return fmt.Sprint(v)
}

func showFields(v reflect.Value) []string {
	var parts []string
	for field, value := range v.Fields() {
		switch {
		case value.IsZero() || field.Type == reflect.TypeFor[source.Span]():
		case field.Anonymous:
			parts = append(parts, showFields(value)...)
		case value.Kind() == reflect.Bool:
			parts = append(parts, field.Name)
		default:
			parts = append(parts, field.Name+"="+show(value.Interface()))
		}
	}
	return parts
}

// walk visits every node under v, parents first.
func walk(v reflect.Value, visit func(syntax.Node)) {
	switch v.Kind() {
	case reflect.Pointer:
		if node, ok := v.Interface().(syntax.Node); ok && !v.IsNil() {
			visit(node)
		}
		walk(v.Elem(), visit)
	case reflect.Interface:
		walk(v.Elem(), visit)
	case reflect.Struct:
		for i := range v.NumField() {
			walk(v.Field(i), visit)
		}
	case reflect.Slice:
		for i := range v.Len() {
			walk(v.Index(i), visit)
		}
	}
}
