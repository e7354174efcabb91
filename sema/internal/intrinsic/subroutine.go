package intrinsic

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// The sizes of arrays that the runtime fills.
const (
	seedSize       = 8
	dateValueCount = 8
)

func subroutineRows() []*Intrinsic {
	const (
		answer = scalar | defined | optional
		number = integers | answer
		text   = characters | answer
	)
	length, status, errmsg := dummy{"length", number}, dummy{"status", number}, dummy{"errmsg", text}
	getArgument := row(Subroutine, "get_command_argument", statement,
		dummy{"number", integers | scalar}, dummy{"value", text}, length, status, errmsg)
	getVariable := row(Subroutine, "get_environment_variable", statement, dummy{"name", characters | scalar},
		dummy{"value", text}, length, status, dummy{"trim_name", logicals | scalar | optional}, errmsg)
	return []*Intrinsic{
		row(ElementalSubroutine, "mvbits", mvbits, dummy{"from", integers}, dummy{"frompos", integers},
			dummy{"len", integers}, dummy{"to", integers | likeFirst | defined}, dummy{"topos", integers}),
		row(PureSubroutine, "move_alloc", moveAlloc,
			dummy{"from", anyType | defined}, dummy{"to", anyType | defined}, dummy{"stat", number}, errmsg),

		row(Subroutine, "random_number", randomNumber, dummy{"harvest", reals | defined}),
		row(Subroutine, "random_seed", randomSeed, dummy{"size", number},
			dummy{"put", integers | vector | optional}, dummy{"get", integers | vector | defined | optional}),
		row(Subroutine, "random_init", statement,
			dummy{"repeatable", logicals | scalar}, dummy{"image_distinct", logicals | scalar}),

		row(Subroutine, "cpu_time", statement, dummy{"time", reals | scalar | defined}),
		row(Subroutine, "system_clock", statement,
			dummy{"count", number}, dummy{"count_rate", number | reals}, dummy{"count_max", number}),
		row(Subroutine, "date_and_time", dateAndTime,
			dummy{"date", text}, dummy{"time", text}, dummy{"zone", text}, dummy{"values", integers | vector | defined | optional}),

		row(Subroutine, "get_command", statement, dummy{"command", text}, length, status, errmsg),
		row(Subroutine, "execute_command_line", statement, dummy{"command", characters | scalar},
			dummy{"wait", logicals | scalar | optional}, dummy{"exitstat", number}, dummy{"cmdstat", number}, dummy{"cmdmsg", text}),
		getArgument,
		getVariable,
		getArgument.shortened("getarg", dummy{"pos", integers | scalar}, dummy{"value", text &^ optional}),
		getVariable.shortened("getenv", dummy{"name", characters | scalar}, dummy{"value", text &^ optional}),

		row(Subroutine, "abort", statement),
		row(Subroutine, "exit", statement, dummy{"status", integers | scalar | optional}),
		row(Subroutine, "flush", statement, dummy{"unit", integers | scalar | optional}),
	}
}

// shortened returns a procedure that takes only the first arguments of in.
func (in *Intrinsic) shortened(name string, dummies ...dummy) *Intrinsic {
	return row(in.Class, name, func(c *call) typed.Expr {
		c.args = append(c.args, make([]typed.Expr, len(in.dummies)-len(dummies))...)
		return in.build(c)
	}, dummies...).as(in.generic)
}

func mvbits(c *call) typed.Expr {
	c.requireRank(3, len(c.shape))
	return statement(c)
}

func moveAlloc(c *call) typed.Expr {
	c.requireAllocatable(0)
	c.requireAllocatable(1)
	c.requireRank(1, c.args[0].Rank())
	switch from, to := c.typeOf(0), c.typeOf(1); {
	case !to.Accepts(from) || from.Polymorphic && !to.Polymorphic:
		c.reject(1, diag.IntrinsicArgumentType, "must be %s like FROM, not %s", from, to)
	case !to.Polymorphic:
		c.sharedType(1)
	}
	return statement(c)
}

func randomNumber(c *call) typed.Expr {
	c.requireNoVectorSubscript(0)
	return statement(c)
}

func randomSeed(c *call) typed.Expr {
	given := 0
	for _, arg := range c.args {
		if arg != nil && !isOptionalDummy(arg) && !typed.WholeHas(arg, typed.Pointer|typed.Allocatable) {
			given++
		}
	}
	if given > 1 {
		c.listError(c.at, "RANDOM_SEED takes at most one of SIZE, PUT and GET")
	}
	c.requireSizeAtLeast(1, seedSize)
	c.requireSizeAtLeast(2, seedSize)
	return statement(c)
}

func dateAndTime(c *call) typed.Expr {
	if c.args[3] != nil && c.typeOf(3).Kind == 1 {
		c.reject(3, diag.IntrinsicArgumentType, "must be an integer that can hold a year, not %s", c.typeOf(3))
	}
	c.requireSizeAtLeast(3, dateValueCount)
	return statement(c)
}

// refusedRows are the standard's procedures that are outside the language that we compile.
func refusedRows() (rows []*Intrinsic) {
	for class, names := range map[Class][]string{
		Elemental: {"image_status"},
		Inquiry:   {"coshape", "lcobound", "ucobound"},
		Transformational: {
			"failed_images", "get_team", "image_index", "num_images", "stopped_images", "team_number", "this_image",
		},
		Subroutine: {
			"atomic_add", "atomic_and", "atomic_cas", "atomic_define", "atomic_fetch_add", "atomic_fetch_and",
			"atomic_fetch_or", "atomic_fetch_xor", "atomic_or", "atomic_ref", "atomic_xor", "co_broadcast", "co_max",
			"co_min", "co_reduce", "co_sum", "event_query",
		},
	} {
		for _, name := range names {
			rows = append(rows, row(class, name, nil))
		}
	}
	return rows
}
