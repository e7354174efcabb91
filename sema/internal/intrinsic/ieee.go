package intrinsic

import (
	"maps"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

const (
	arithmetic = "ieee_arithmetic"
	exceptions = "ieee_exceptions"
	features   = "ieee_features"
)

// The types of the IEEE modules. The last two have room for C's fenv_t, and the others hold one code.
var (
	classType    = opaqueType(arithmetic, "ieee_class_type", 1)
	roundType    = opaqueType(arithmetic, "ieee_round_type", 1)
	flagType     = opaqueType(exceptions, "ieee_flag_type", 1)
	featuresType = opaqueType(features, "ieee_features_type", 1)
	statusType   = opaqueType(exceptions, "ieee_status_type", 8)
	modesType    = opaqueType(exceptions, "ieee_modes_type", 8)
)

func opaqueType(module, name string, words int) typed.Type {
	d := &typed.DerivedType{Name: name, Module: module, Path: module + "." + name}
	for i := range words {
		d.Add(&typed.Symbol{Name: "hidden" + strings.Repeat("_", i), Type: typed.DefaultInteger, Attrs: typed.Private})
	}
	return typed.Type{Class: typed.Derived, Derived: d}
}

func coded(code int64) typed.Value {
	return typed.Struct{fold.NewInt(nowhere, typed.DefaultInteger, code)}
}

func (m *ModuleContents) addCodes(t typed.Type, codes map[string]int64) {
	m.Types = append(m.Types, t.Derived)
	for _, name := range slices.Sorted(maps.Keys(codes)) {
		m.add("ieee_"+name, fold.Scalar(nowhere, t, coded(codes[name])))
	}
}

func ieeeModule(name string) *ModuleContents {
	m := &ModuleContents{name: name}
	for _, row := range ieeeRows() {
		if row.module == name {
			m.Procedures = append(m.Procedures, row.Name)
		}
	}
	return m
}

func arithmeticModule() *ModuleContents {
	m := ieeeModule(arithmetic)
	m.Includes, m.Operators = exceptions, []string{syntax.Eq.Generic(), syntax.Ne.Generic()}
	m.addCodes(classType, map[string]int64{
		"other_value": 0, "signaling_nan": typed.SignalingNaN, "quiet_nan": typed.QuietNaN,
		"negative_inf": typed.NegativeInf, "positive_inf": typed.PositiveInf,
		"negative_normal": typed.NegativeNormal, "positive_normal": typed.PositiveNormal,
		"negative_subnormal": typed.NegativeSubnormal, "positive_subnormal": typed.PositiveSubnormal,
		"negative_denormal": typed.NegativeSubnormal, "positive_denormal": typed.PositiveSubnormal,
		"negative_zero": typed.NegativeZero, "positive_zero": typed.PositiveZero,
	})
	m.addCodes(roundType, map[string]int64{
		"other": 0, "down": typed.RoundDown, "nearest": typed.RoundNearest, "to_zero": typed.RoundToZero,
		"up": typed.RoundUp, "away": typed.RoundAway,
	})
	return m
}

func exceptionsModule() *ModuleContents {
	const invalid, divideByZero, overflow, underflow, inexact = 1, 4, 8, 16, 32 // as in <fenv.h>
	m := ieeeModule(exceptions)
	m.Types = []*typed.DerivedType{statusType.Derived, modesType.Derived}
	m.addCodes(flagType, map[string]int64{
		"invalid": invalid, "divide_by_zero": divideByZero, "overflow": overflow, "underflow": underflow, "inexact": inexact,
	})
	all := []typed.Value{coded(overflow), coded(divideByZero), coded(invalid), coded(underflow), coded(inexact)}
	m.addArray("ieee_usual", flagType, all[:3])
	m.addArray("ieee_all", flagType, all)
	return m
}

func featuresModule() *ModuleContents {
	m := ieeeModule(features)
	m.addCodes(featuresType, map[string]int64{
		"datatype": 0, "denormal": 1, "subnormal": 1, "divide": 2, "halting": 3, "inexact_flag": 4, "inf": 5,
		"invalid_flag": 6, "nan": 7, "rounding": 8, "sqrt": 9, "underflow_flag": 10,
	})
	return m
}

// Compare returns x == y or x /= y for two classes or two rounding modes, and nil for anything else.
func Compare(at source.Span, operator string, x, y typed.Expr, diags *diag.List) typed.Expr {
	t := x.Info().Type
	if t.Derived != classType.Derived && t.Derived != roundType.Derived || !t.Matches(y.Info().Type) ||
		operator != syntax.Eq.Generic() && operator != syntax.Ne.Generic() {
		return nil
	}
	same := table()["ieee_same"].Call(at, []Arg{{Span: x.Where(), Value: x}, {Span: y.Where(), Value: y}}, nil, diags)
	if _, failed := same.(*typed.Bad); failed || operator == syntax.Eq.Generic() {
		return same
	}
	return fold.Expr(&typed.Unary{ExprInfo: *same.Info(), Op: syntax.Not, X: same}, diags)
}

// EnvironmentProcedures are those that read or change the floating-point flags and modes.
var EnvironmentProcedures = strings.Fields(`ieee_get_flag ieee_set_flag ieee_get_halting_mode ieee_set_halting_mode
	ieee_get_rounding_mode ieee_set_rounding_mode ieee_get_underflow_mode ieee_set_underflow_mode
	ieee_get_modes ieee_set_modes ieee_get_status ieee_set_status`)

func ieeeRows() []*Intrinsic {
	rows := exceptionRows()
	for _, row := range slices.Concat(ieeeFunctionRows(), ieeeInquiryRows(), modeRows()) {
		rows = append(rows, row.from(arithmetic))
	}
	same := row(Elemental, "ieee_same", toLogical, dummy{"x", structures}, dummy{"y", structures})
	return append(rows, same.from("operators")) // which no USE can name
}

// taking is build for a procedure whose argument at a position, if it is present, has a derived type.
func taking(t typed.Type, position int, build builder) builder {
	return func(c *call) typed.Expr {
		if c.args[position] != nil && !c.typeOf(position).Matches(t) {
			c.reject(position, diag.IntrinsicArgumentType, "must be %s, not %s", t, c.typeOf(position))
			return c.bad()
		}
		return build(c)
	}
}

func ieeeFunctionRows() []*Intrinsic {
	x, y, a, b := dummy{"x", reals}, dummy{"y", reals}, dummy{"a", reals}, dummy{"b", reals | likeFirst}
	rows := []*Intrinsic{
		row(Elemental, "ieee_class", returning(classType), x),
		row(Elemental, "ieee_value", taking(classType, 1, likeArgument), x, dummy{"class", structures}),
		row(Elemental, "ieee_copy_sign", likeArgument, x, y),
		row(Elemental, "ieee_next_after", likeArgument, x, y),
		row(Elemental, "ieee_unordered", toLogical, x, y),
		row(Elemental, "ieee_rem", promoting, x, y),
		row(Elemental, "ieee_scalb", likeArgument, x, dummy{"i", integers}).as("scale"),
		row(Elemental, "ieee_fma", likeArgument, a, b, dummy{"c", reals | likeFirst}),
		row(Elemental, "ieee_rint", taking(roundType, 1, likeArgument), x, dummy{"round", structures | optional}),
		row(Elemental, "ieee_int", taking(roundType, 1, toInteger), a, dummy{"round", structures}, kind),
		row(Elemental, "ieee_real", converting(typed.DefaultReal), dummy{"a", integers | reals}, kind).replaced(),
	}
	add := func(prefix, names string, build builder, dummies ...dummy) {
		for name := range strings.FieldsSeq(names) {
			rows = append(rows, row(Elemental, prefix+name, build, dummies...))
		}
	}
	add("ieee_", "is_finite is_nan is_negative is_normal signbit", toLogical, x)
	add("ieee_", "logb next_down next_up", likeArgument, x)
	add("ieee_", "max max_mag max_num max_num_mag min min_mag min_num min_num_mag", likeArgument, x, dummy{"y", reals | likeFirst})
	add("ieee_quiet_", "eq ne lt le gt ge", toLogical, a, b)
	add("ieee_signaling_", "eq ne lt le gt ge", toLogical, a, b)
	return rows
}

// anyReal is the X of the functions that say what is supported.
var anyReal = dummy{"x", reals | inquired | optional}

func supported(c *call) typed.Expr { return c.constant(typed.DefaultLogical, typed.Bool(1)) }

func ieeeInquiryRows() []*Intrinsic {
	rounding := func(c *call) typed.Expr {
		c.args = c.args[:1]
		return toLogical(c)
	}
	underflowControl := func(c *call) typed.Expr {
		if c.args[0] == nil || c.typeOf(0).Kind == 16 { // whose arithmetic is done in software
			return c.constant(typed.DefaultLogical, typed.Bool(0))
		}
		return supported(c)
	}
	rows := []*Intrinsic{
		selectingRealKind("ieee_selected_real_kind"),
		row(Transformational, "ieee_support_rounding", taking(roundType, 0, rounding), dummy{"round_value", structures | scalar}, anyReal),
		row(Inquiry, "ieee_support_underflow_control", underflowControl, anyReal).replaced(),
	}
	for name := range strings.FieldsSeq("datatype denormal divide inf io nan sqrt standard subnormal") {
		rows = append(rows, row(Inquiry, "ieee_support_"+name, supported, anyReal).replaced())
	}
	return rows
}

func modeRows() []*Intrinsic {
	radix, mode := dummy{"radix", integers | scalar | optional}, taking(roundType, 0, statement)
	return []*Intrinsic{
		row(PureSubroutine, "ieee_get_rounding_mode", mode, dummy{"round_value", structures | scalar | defined}, radix),
		row(PureSubroutine, "ieee_set_rounding_mode", mode, dummy{"round_value", structures | scalar}, radix),
		row(PureSubroutine, "ieee_get_underflow_mode", statement, dummy{"gradual", logicals | scalar | defined}),
		row(PureSubroutine, "ieee_set_underflow_mode", statement, dummy{"gradual", logicals | scalar}),
	}
}

func exceptionRows() []*Intrinsic {
	flag, oneFlag := dummy{"flag", structures}, dummy{"flag", structures | scalar}
	get := taking(flagType, 0, func(c *call) typed.Expr {
		c.requireRank(1, len(c.shape))
		return statement(c)
	})
	set := taking(flagType, 0, func(c *call) typed.Expr {
		c.conform(1, c.shapeOf(0))
		return statement(c)
	})
	status, modes := taking(statusType, 0, statement), taking(modesType, 0, statement)
	rows := []*Intrinsic{
		row(Transformational, "ieee_support_flag", taking(flagType, 0, supported), oneFlag, anyReal).replaced(),
		row(Transformational, "ieee_support_halting", taking(flagType, 0, supported), oneFlag).replaced(),
		row(ElementalSubroutine, "ieee_get_flag", get, flag, dummy{"flag_value", logicals | defined}),
		row(ElementalSubroutine, "ieee_get_halting_mode", get, flag, dummy{"halting", logicals | defined}),
		row(PureSubroutine, "ieee_set_flag", set, flag, dummy{"flag_value", logicals}),
		row(PureSubroutine, "ieee_set_halting_mode", set, flag, dummy{"halting", logicals}),
		row(PureSubroutine, "ieee_get_status", status, dummy{"status_value", structures | scalar | defined}),
		row(PureSubroutine, "ieee_set_status", status, dummy{"status_value", structures | scalar}),
		row(PureSubroutine, "ieee_get_modes", modes, dummy{"modes", structures | scalar | defined}),
		row(PureSubroutine, "ieee_set_modes", modes, dummy{"modes", structures | scalar}),
	}
	for _, row := range rows {
		row.from(exceptions)
	}
	return rows
}
