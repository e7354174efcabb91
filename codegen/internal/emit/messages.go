package emit

import (
	"strconv"
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// Quoted returns the source of e, for a run-time message.
func (u *Unit) Quoted(e typed.Expr) string {
	const longest = 60
	text := u.Files.Text(e.Where())
	if len(text) > longest || text == "" || strings.Contains(text, "\n") {
		return "an operand"
	}
	return "'" + Escaped(text) + "'"
}

// Escaped returns text as it must appear in the format of a run-time message.
func Escaped(text string) string { return strings.ReplaceAll(text, "%", "%%") }

// Require stops the program unless cond holds. The message takes each value with %lld.
func (f *Function) Require(cond ir.Value, message string, values ...ir.Value) {
	f.Either(f.Not(cond), func() { f.Fail(message, values...) }, nil)
}

func (f *Function) Fail(message string, values ...ir.Value) {
	fail := f.Fragment.Declare("fdl_fail", ir.Void, []ir.Value{ir.Null, ir.Null, {Type: "..."}}, "cold noreturn nounwind")
	f.CallVariadic(ir.Void, "(ptr, ptr, ...)", fail, append([]ir.Value{f.Position(), f.CString(message)}, values...)...)
	f.Unreachable()
}

// CString returns the address of text with a terminator.
func (u *Unit) CString(text string) ir.Value { return u.Fragment.Constant(ir.Bytes(text+"\x00"), 1) }

// Position returns "file:line" for the current statement. In a specific, the runtime finds its name after
// the control character FDL_WHERE_SEPARATOR.
func (u *Unit) Position() ir.Value {
	file, line := u.Files.FileLine(u.At.Start)
	if file == "" {
		return u.CString("?")
	}
	where := file + ":" + strconv.Itoa(line)
	if u.Specific != "" {
		where += "\x1f" + u.Specific
	}
	return u.CString(where)
}
