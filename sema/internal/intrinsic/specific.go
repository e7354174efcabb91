package intrinsic

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/sema/typed"
)

// specificNames gives, for one type of argument, the names that restrict a generic function to it.
type specificNames struct {
	argument typed.Type
	passable string // name:generic pairs, or just a name that is its own generic
	others   string // those that cannot be actual arguments
}

var specifics = []specificNames{
	{typed.DefaultInteger, "iabs:abs idim:dim isign:sign mod", "float:real"},
	{
		typed.DefaultReal,
		"abs acos acosh aint alog:log alog10:log10 amod:mod anint asin asinh atan atan2 atanh cos cosh dim dprod erf " +
			"erfc exp gamma nint sign sin sinh sqrt tan tanh algama:log_gamma",
		"ifix:int",
	},
	{
		typed.DoublePrecision,
		"dabs:abs dacos:acos dacosh:acosh dasin:asin dasinh:asinh datan:atan datan2:atan2 datanh:atanh dcos:cos " +
			"dcosh:cosh ddim:dim derf:erf derfc:erfc dexp:exp dgamma:gamma dint:aint dlgama:log_gamma dlog:log " +
			"dlog10:log10 dmod:mod dnint:anint dsign:sign dsin:sin dsinh:sinh dsqrt:sqrt dtan:tan dtanh:tanh idnint:nint",
		"idint:int dsind:sind dcosd:cosd dtand:tand dasind:asind dacosd:acosd datand:atand " +
			"datan2d:atan2d dbesj0:bessel_j0 dbesj1:bessel_j1 dbesy0:bessel_y0 dbesy1:bessel_y1",
	},
	{typed.DefaultComplex, "aimag cabs:abs ccos:cos cexp:exp clog:log conjg csin:sin csqrt:sqrt", ""},
	{
		doubleComplex,
		"cdabs:abs cdcos:cos cdexp:exp cdlog:log cdsin:sin cdsqrt:sqrt dconjg:conjg dimag:aimag " +
			"zabs:abs zcos:cos zexp:exp zlog:log zsin:sin zsqrt:sqrt",
		"dreal:real",
	},
	{typed.CharacterType(typed.Unknown), "index len", ""},
}

// extremes are the specific names of MAX and MIN. As in other compilers, they take arguments of any kind.
var extremes = []struct {
	pattern   string
	arguments typed.Class
	result    typed.Type
}{
	{"%s0", typed.Integer, typed.DefaultInteger},
	{"a%s0", typed.Integer, typed.DefaultReal},
	{"%s1", typed.Real, typed.DefaultInteger},
	{"a%s1", typed.Real, typed.DefaultReal},
	{"d%s1", typed.Real, typed.DoublePrecision},
}

// aliases are other names for whole generic procedures, most of them GNU's.
const aliases = "besj0:bessel_j0 besj1:bessel_j1 besjn:bessel_jn besy0:bessel_y0 besy1:bessel_y1 besyn:bessel_yn " +
	"iargc:command_argument_count imag:aimag imagpart:aimag lgamma:log_gamma lnblnk:len_trim lshift:shiftl " +
	"realpart:real rshift:shifta"

func addSpecifics(rows map[string]*Intrinsic) {
	for _, group := range specifics {
		for name, generic := range pairs(group.passable) {
			if name != generic {
				rows[name] = rows[generic].restricted(name, group.argument)
			}
			rows[name].passed = slices.Repeat([]typed.Type{group.argument}, rows[name].RequiredCount())
		}
		for name, generic := range pairs(group.others) {
			rows[name] = rows[generic].restricted(name, group.argument)
		}
	}
	for name, generic := range pairs(aliases) {
		rows[name] = rows[generic].renamed(name)
	}
	rows["sngl"] = row(Elemental, "sngl", converting(typed.DefaultReal), dummy{"a", reals}).replaced()
	for _, extreme := range []string{"max", "min"} {
		for _, specific := range extremes {
			name := fmt.Sprintf(specific.pattern, extreme)
			rows[name] = rows[extreme].restricted(name, typed.Type{Class: specific.arguments}).converted(specific.result)
		}
	}
}

func pairs(names string) func(yield func(name, generic string) bool) {
	return func(yield func(name, generic string) bool) {
		for pair := range strings.FieldsSeq(names) {
			name, generic, found := strings.Cut(pair, ":")
			if !found {
				generic = name
			}
			if !yield(name, generic) {
				return
			}
		}
	}
}

// RequiredCount returns the number of dummies before the first optional one.
func (in *Intrinsic) RequiredCount() int {
	if first := slices.IndexFunc(in.dummies, func(d dummy) bool { return d.has(optional) }); first >= 0 {
		return first
	}
	return len(in.dummies)
}

func (in *Intrinsic) renamed(name string) *Intrinsic {
	alias := *in
	alias.Name, alias.passed = name, nil
	return &alias
}

// restricted returns a function that takes only arguments of one type. Integers may be of any kind,
// and so may reals if t has none.
func (in *Intrinsic) restricted(name string, t typed.Type) *Intrinsic {
	only := traits(1) << t.Class
	switch {
	case t.Class == typed.Integer:
	case t.Kind == 4:
		only |= defaultKind
	case t.Kind == 8:
		only |= doubleKind
	}
	specific := in.renamed(name)
	specific.other, specific.dummies = nil, slices.Clone(in.dummies)
	for position, d := range specific.dummies {
		if d != kind {
			specific.dummies[position].traits = d.traits&optional | only
		}
	}
	return specific
}

// converted returns a function whose result is that of in, converted to type t.
func (in *Intrinsic) converted(t typed.Type) *Intrinsic {
	specific := *in
	specific.build = func(c *call) typed.Expr { return c.finishAs(t, in.build(c)) }
	return &specific
}
