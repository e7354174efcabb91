package intrinsic

import (
	"maps"
	"math"
	"slices"
	"strings"
	"sync"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

const (
	environment = "iso_fortran_env"
	cBinding    = "iso_c_binding"
)

// ModuleContents is the public names of an intrinsic module. It is shared, and must not be changed.
type ModuleContents struct {
	Constants   []*typed.Symbol
	Types       []*typed.DerivedType
	Procedures  []string // see LookupIn
	Unsupported []string
	Operators   []string // generic specifications; see Compare
	Includes    string   // another module, all of whose names it has too

	name string
}

var modules = map[string]func() *ModuleContents{
	environment: sync.OnceValue(environmentModule),
	cBinding:    sync.OnceValue(cBindingModule),
	arithmetic:  sync.OnceValue(arithmeticModule),
	exceptions:  sync.OnceValue(exceptionsModule),
	features:    sync.OnceValue(featuresModule),
}

// Module returns the contents of an intrinsic module, or nil if there is none of that name.
func Module(name string) *ModuleContents {
	if contents := modules[name]; contents != nil {
		return contents()
	}
	return nil
}

func environmentModule() *ModuleContents {
	m := &ModuleContents{
		name:       environment,
		Procedures: []string{"compiler_options", "compiler_version", "max_rank"},
		Unsupported: strings.Fields(`atomic_int_kind atomic_logical_kind current_team event_type initial_team lock_type
			notify_type parent_team stat_failed_image stat_locked stat_locked_other_image stat_stopped_image stat_unlocked
			stat_unlocked_failed_image team_type`),
	}
	m.addIntegers(map[string]int64{
		"input_unit": 5, "output_unit": 6, "error_unit": 0,
		"int8": 1, "int16": 2, "int32": 4, "int64": 8,
		"logical8": 1, "logical16": 2, "logical32": 4, "logical64": 8,
		"real16": -2, "real32": 4, "real64": 8, "real128": 16,
		"character_storage_size": 8, "file_storage_size": 8, "numeric_storage_size": 32,
		"iostat_end": fold.IostatEnd, "iostat_eor": fold.IostatEor, "iostat_inquire_internal_unit": 5018,
	})
	for _, class := range []typed.Class{typed.Integer, typed.Real, typed.Logical, typed.Character} {
		m.addVector(class.String()+"_kinds", kindsOf(class).supported)
	}
	return m
}

// BeforeKind16 returns a constant of an intrinsic module as it was when no real had kind 16.
func BeforeKind16(constant *typed.Symbol) *typed.Symbol {
	m := &ModuleContents{name: environment}
	switch constant.Name {
	case "real128":
		m.addIntegers(map[string]int64{constant.Name: -1})
	case "real_kinds":
		m.addVector(constant.Name, []int64{4, 8})
	default:
		return constant
	}
	return m.Constants[0]
}

func cBindingModule() *ModuleContents {
	m := &ModuleContents{
		name:       cBinding,
		Types:      []*typed.DerivedType{typed.CPtr, typed.CFunPtr},
		Procedures: []string{"c_associated", "c_f_pointer", "c_f_procpointer", "c_f_strpointer", "c_funloc", "c_loc", "c_sizeof", "f_c_string"},
	}
	m.addIntegers(map[string]int64{
		"c_signed_char": 1, "c_short": 2, "c_int": 4, "c_long": 8, "c_long_long": 8,
		"c_size_t": 8, "c_intmax_t": 8, "c_intptr_t": 8, "c_ptrdiff_t": 8,
		"c_int8_t": 1, "c_int16_t": 2, "c_int32_t": 4, "c_int64_t": 8,
		"c_int_least8_t": 1, "c_int_least16_t": 2, "c_int_least32_t": 4, "c_int_least64_t": 8,
		"c_int_fast8_t": 1, "c_int_fast16_t": 8, "c_int_fast32_t": 8, "c_int_fast64_t": 8,
		"c_float": 4, "c_double": 8, "c_long_double": -3,
		"c_float_complex": 4, "c_double_complex": 8, "c_long_double_complex": -3,
		"c_float128": 16, "c_float128_complex": 16,
		"c_bool": 1, "c_char": 1,
	})
	controls := map[string]typed.Chars{
		"c_null_char": "\x00", "c_alert": "\a", "c_backspace": "\b", "c_form_feed": "\f", "c_new_line": "\n",
		"c_carriage_return": "\r", "c_horizontal_tab": "\t", "c_vertical_tab": "\v",
	}
	for _, name := range slices.Sorted(maps.Keys(controls)) {
		m.add(name, fold.Scalar(nowhere, typed.CharacterType(1), controls[name]))
	}
	null := typed.Struct{fold.NewInt(nowhere, typed.IndexInteger, 0)}
	m.add("c_null_ptr", fold.Scalar(nowhere, cPointer, null))
	m.add("c_null_funptr", fold.Scalar(nowhere, cFunctionPointer, null))
	return m
}

var (
	nowhere          source.Span
	cPointer         = typed.Type{Class: typed.Derived, Derived: typed.CPtr}
	cFunctionPointer = typed.Type{Class: typed.Derived, Derived: typed.CFunPtr}
)

func (m *ModuleContents) add(name string, value *typed.Const) *typed.Symbol {
	constant := &typed.Symbol{Name: name, Type: value.Type, Attrs: typed.Parameter, Module: m.name, Init: value}
	m.Constants = append(m.Constants, constant)
	return constant
}

func (m *ModuleContents) addIntegers(values map[string]int64) {
	for _, name := range slices.Sorted(maps.Keys(values)) {
		m.add(name, fold.NewInt(nowhere, typed.DefaultInteger, values[name]))
	}
}

func (m *ModuleContents) addVector(name string, values []int64) {
	var elements []typed.Value
	for _, n := range values {
		elements = append(elements, typed.Int(n))
	}
	m.addArray(name, typed.DefaultInteger, elements)
}

func (m *ModuleContents) addArray(name string, t typed.Type, elements []typed.Value) {
	shape := typed.Shape{int64(len(elements))}
	value := &typed.Const{ExprInfo: typed.ExprInfo{Type: t, Shape: shape}, Elements: elements}
	bounds := typed.Dim{
		Lower: fold.NewInt(nowhere, typed.IndexInteger, 1),
		Upper: fold.NewInt(nowhere, typed.IndexInteger, shape[0]),
	}
	m.add(name, value).Array = &typed.ArraySpec{Bounds: typed.Bounds{Dims: []typed.Dim{bounds}}, Shape: shape}
}

func moduleRows() []*Intrinsic {
	const address = structures | scalar
	target, count := dummy{"fstrptr", characters | scalar}, dummy{"nchars", integers | scalar | optional}
	return []*Intrinsic{
		row(Transformational, "compiler_version", constantText("fdecl2ll")).from(environment).replaced(),
		row(Transformational, "compiler_options", constantText("")).from(environment).replaced(),
		row(Transformational, "max_rank", maxRank, dummy{"corank", integers | scalar | optional}).from(environment),
		row(Inquiry, "c_sizeof", sizeInBytes, dummy{"x", anyType | inquired}).from(cBinding),
		row(Transformational, "c_loc", cLoc, dummy{"x", anything}).from(cBinding),
		row(Transformational, "c_associated", cAssociated,
			dummy{"c_ptr_1", address}, dummy{"c_ptr_2", address | likeFirst | optional}).from(cBinding),
		row(Transformational, "f_c_string", fCString,
			dummy{"string", characters | scalar}, dummy{"asis", logicals | scalar | optional}).from(cBinding),
		row(PureSubroutine, "c_f_strpointer", cFStrPointer, dummy{"cstrarray", characters | anyRank}, target, count).from(cBinding).
			or(row(PureSubroutine, "c_f_strpointer", cFStrPointer, dummy{"cstrptr", address}, target, dummy{"nchars", integers | scalar})),
		row(Subroutine, "c_f_pointer", cFPointer, dummy{"cptr", address}, dummy{"fptr", anyType},
			dummy{"shape", integers | vector | optional}, dummy{"lower", integers | vector | optional}).from(cBinding),
	}
}

// maxRank answers as if there were coarrays, whose rank and corank add up to no more than the greatest rank.
func maxRank(c *call) typed.Expr {
	corank, isConstant := typed.IntValue(c.args[0])
	switch {
	case c.args[0] != nil && !isConstant:
		return toInteger(c)
	case corank < 0:
		c.reject(0, diag.IntrinsicArgumentValue, "must not be negative")
	case corank > typed.MaxRank:
		return c.constant(typed.DefaultInteger, typed.Int(-math.MaxInt32))
	}
	return c.constant(typed.DefaultInteger, typed.Int(typed.MaxRank-corank))
}

func cLoc(c *call) typed.Expr {
	c.requireTarget(0)
	return c.result(cPointer)
}

func (c *call) requireCPointer(position int) {
	if t := c.typeOf(position); !t.Matches(cPointer) {
		c.reject(position, diag.IntrinsicArgumentType, "must be %s, not %s", cPointer, t)
	}
}

func cAssociated(c *call) typed.Expr {
	if !c.typeOf(0).Matches(cFunctionPointer) {
		c.requireCPointer(0)
	}
	return toLogical(c)
}

func cFPointer(c *call) typed.Expr {
	c.requireCPointer(0)
	pointer := c.args[1]
	switch {
	case !typed.WholeHas(pointer, typed.Pointer):
		c.reject(1, diag.IntrinsicArgumentForm, "must be a POINTER")
	case typed.WholeHas(pointer, typed.DeferredLen):
		c.reject(1, diag.IntrinsicArgumentForm, "must not have a deferred length")
	case typed.WholeSymbol(pointer).IsIntentIn():
		c.reject(1, diag.IntrinsicArgumentForm, "must not be INTENT(IN)")
	case pointer.Rank() > 0 && c.args[2] == nil:
		c.listError(c.at, "C_F_POINTER needs the argument SHAPE when FPTR is an array")
	}
	for position := 2; position < len(c.args) && !c.failed; position++ {
		if pointer.Rank() == 0 && c.args[position] != nil {
			c.reject(position, diag.IntrinsicArgumentList, "must be left out when FPTR is a scalar")
		}
		c.requireSize(position, int64(pointer.Rank()))
	}
	return statement(c)
}

func cFStrPointer(c *call) typed.Expr {
	if c.typeOf(0).Class == typed.Derived {
		c.requireCPointer(0)
	} else {
		c.requireRank(0, 1)
		c.requireTarget(0)
		if length := c.typeOf(0).Len; differ(length, 1) {
			c.reject(0, diag.IntrinsicArgumentType, "must have length 1, not %d", length)
		}
		if c.args[2] == nil {
			c.requireKnownSize(0)
		}
	}
	if pointer := c.args[1]; !typed.WholeHas(pointer, typed.Pointer) || !typed.WholeHas(pointer, typed.DeferredLen) {
		c.reject(1, diag.IntrinsicArgumentForm, "must be a POINTER with a deferred length")
	} else if typed.WholeSymbol(pointer).IsIntentIn() {
		c.reject(1, diag.IntrinsicArgumentForm, "must not be INTENT(IN)")
	}
	return statement(c)
}

// fCString turns F_C_STRING(s) into TRIM(s) // C_NULL_CHAR, unless ASIS is known only at run time.
func fCString(c *call) typed.Expr {
	text, t := c.args[0], typed.CharacterType(typed.Unknown)
	asIs, constant := c.args[1].(*typed.Const)
	if c.args[1] != nil && !constant {
		return c.result(t)
	}
	if !constant || fold.Selected(asIs) == 0 {
		text = fold.Expr(&typed.Intrinsic{ExprInfo: c.info(t, nil), Name: "trim", Args: []typed.Expr{text}, Required: 1}, c.diags)
	}
	c.args = []typed.Expr{text, c.constant(t, typed.Chars("\x00"))}
	return c.binary(syntax.Concat, t)
}
