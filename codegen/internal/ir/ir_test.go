package ir_test

import (
	"math"
	"strings"
	"testing"

	"fdecl2ll/codegen/internal/ir"
)

func printed(t *testing.T, fragments ...*ir.Fragment) string {
	t.Helper()
	var out strings.Builder
	if _, err := (&ir.Module{Source: "t", Fragments: fragments}).WriteTo(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestUnusedAndConstantWorkIsLeftOut(t *testing.T) {
	b := ir.NewBuilder()
	x := b.Parameter(ir.I32, "entry")
	b.Mul(b.Add(x, x), b.Load(ir.I32, b.Alloca(ir.I32, 4, "unused"), ir.Access{}))
	six := b.Mul(ir.Int(ir.I32, 2), ir.Int(ir.I32, 3))
	b.Return(b.Add(b.Mul(x, ir.Int(ir.I32, 1)), six))
	var f ir.Fragment
	f.Define("a b", ir.Exported, ir.I32, "nounwind", b)

	const want = `source_filename = "t"

define i32 @"a b"(i32 %entry.1) nounwind {
entry:
  %.4 = add nsw i32 %entry.1, 6
  ret i32 %.4
}
`
	if got := printed(t, &f); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestLongFunctionKeepsItsOrder(t *testing.T) {
	const stores = 10000
	b := ir.NewBuilder()
	for i := range int64(stores) {
		b.Store(ir.Int(ir.I64, i), b.Alloca(ir.I64, 8, ""), ir.Access{})
	}
	b.Return(ir.Value{})
	var f ir.Fragment
	f.Define("long", ir.Exported, ir.Void, "", b)
	text := printed(t, &f)
	if strings.Count(text, "store") != stores || strings.LastIndex(text, "alloca") > strings.Index(text, "store") {
		t.Error("stores are missing, or precede an alloca")
	}
}

func TestConstants(t *testing.T) {
	for want, v := range map[string]ir.Value{
		"i8 -56":                         ir.Int(ir.I8, 200),
		"i1 true":                        ir.True,
		"double 1.0e+100":                ir.Real(ir.Double, 1e100),
		"float -0.0":                     ir.Real(ir.Float, math.Copysign(0, -1)),
		"float 0x7FF0000000000000":       ir.Real(ir.Float, math.Inf(1)),
		`[4 x i8] c"\22\5C\0A\FF"`:       ir.Bytes("\"\\\n\xff"),
		"<{i8, ptr}> <{i8 1, ptr null}>": ir.Aggregate([]ir.Value{ir.Int(ir.I8, 1), ir.Null}),
		"[2 x i16] [i16 0, i16 1]":       ir.Sequence(2, func(i int64) ir.Value { return ir.Int(ir.I16, i) }),
		"[3 x i16] zeroinitializer":      ir.Sequence(3, func(int64) ir.Value { return ir.Zero(ir.I16) }),
	} {
		if got := v.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFragmentsShareDeclarations(t *testing.T) {
	var user, other, definer ir.Fragment
	for _, f := range []*ir.Fragment{&user, &other} {
		f.Declare("defined", ir.Void, nil, "")
		f.Declare("foreign", ir.Void, nil, "")
		f.Constant(ir.Bytes("text"), 1)
	}
	b := ir.NewBuilder()
	b.Return(ir.Value{})
	definer.Define("defined", ir.Exported, ir.Void, "", b)
	text := printed(t, &user, &other, &definer)
	for _, once := range []string{"@defined", "@foreign", `c"text"`} {
		if strings.Count(text, once) != 1 {
			t.Errorf("%s is not there exactly once:\n%s", once, text)
		}
	}
}

func TestFragmentsShareNodesAndLists(t *testing.T) {
	list := ir.NodeNamed("list")
	var first, second ir.Fragment
	first.Append(list, first.Node(`!{!"both"}`))
	first.Node(`!{!"unused"}`)
	first.Attach(ir.Global("v"), list)
	second.Append(list, second.Node(`!{!"both"}`))
	second.Append(list, second.Node("!{"+string(list)+"}"))
	second.DeclareVariable("v", 4, 4)

	const want = `source_filename = "t"

@v = external global [4 x i8], align 4, !dbg !2
!0 = !{}
!root = !{!2}
!2 = !{!3, !4}
!3 = !{!"both"}
!4 = !{!2}
`
	var got strings.Builder
	module := ir.Module{Source: "t", Fragments: []*ir.Fragment{&first, &second}, Metadata: "!0 = !{}\n!root = !{" + string(list) + "}\n"}
	if _, err := module.WriteTo(&got); err != nil || got.String() != want {
		t.Errorf("got\n%s\nwant\n%s\nerror %v", &got, want, err)
	}
}
