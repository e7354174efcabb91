package layout

import (
	"fmt"
	"slices"
	"strings"
)

// takenNames are the keywords of C and C++, and the macros in lower case that compilers and the
// standard headers define.
var takenNames = strings.Fields(`alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char class
co_await co_return co_yield compl complex concept const const_cast consteval constexpr constinit continue
decltype default delete do double dynamic_cast else enum errno explicit export extern false float for friend
goto i386 if imaginary inline int linux long mutable namespace new noexcept noreturn not not_eq nullptr operator
or or_eq private protected public register reinterpret_cast requires restrict return short signed sizeof static
static_assert static_cast stderr stdin stdout struct switch template this thread_local throw true try typedef
typeid typename typeof typeof_unqual union unix unsigned using virtual void volatile while xor xor_eq`)

func isLower(r rune) bool { return 'a' <= r && r <= 'z' }
func isUpper(r rune) bool { return 'A' <= r && r <= 'Z' }
func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isIdentifier(name string) bool {
	foreign := func(r rune) bool { return !isLower(r) && !isUpper(r) && !isDigit(r) && r != '_' }
	return name != "" && !isDigit(rune(name[0])) && !strings.ContainsFunc(name, foreign)
}

// whyNotMemberName returns "" for a name that is safe in the generated header, in C and in C++.
func whyNotMemberName(name string) string {
	switch {
	case !isIdentifier(name):
		return "an identifier has only letters, digits and _, and does not start with a digit"
	case len(name) > maxNameLength:
		return fmt.Sprintf("it has more than %d characters", maxNameLength)
	case name[0] == '_' || strings.HasPrefix(name, "CFI_") || strings.HasSuffix(name, "_t"):
		return "names that start with _ or CFI_, or end with _t, are reserved"
	case !strings.ContainsFunc(name, isLower):
		return "a name in capitals may be a macro"
	case name == "dim":
		return "that is the name of the dimensions"
	case slices.Contains(takenNames, name):
		return "it is a keyword or a macro of C or C++"
	}
	return ""
}
