package nest

// block describes what a statement opens.
type block struct {
	end      string
	dividers []string
	holds    content
}

// content is the sort of statement that a block holds.
type content uint8

const (
	statements content = iota // an executable construct
	cases                     // the same, with nothing before the first divider
	components
	enumerators
	interfaces
	unitParts
)

// blocks is keyed by the opening keyword.
var blocks = map[string]*block{
	"program":          {"end program", contains, unitParts},
	"module":           {"end module", contains, unitParts},
	"submodule":        {"end submodule", contains, unitParts},
	"subroutine":       {"end subroutine", contains, unitParts},
	"function":         {"end function", contains, unitParts},
	"module procedure": {"end procedure", contains, unitParts},
	"block data":       {"end block data", nil, unitParts},

	"interface":          {"end interface", nil, interfaces},
	"abstract interface": {"end interface", nil, interfaces},
	"type":               {"end type", contains, components},
	"enum":               {"end enum", nil, enumerators},
	"enumeration type":   {"end enumeration type", nil, enumerators},

	"associate":   {"end associate", nil, statements},
	"block":       {"end block", nil, statements},
	"change team": {"end team", nil, statements},
	"critical":    {"end critical", nil, statements},
	"do":          {"end do", nil, statements},
	"forall":      {"end forall", nil, statements},
	"if":          {"end if", []string{"else if", "else"}, statements},
	"where":       {"end where", []string{"else where"}, statements},
	"select case": {"end select", []string{"case", "case default"}, cases},
	"select rank": {"end select", []string{"rank", "rank default"}, cases},
	"select type": {"end select", []string{"type is", "class is", "class default"}, cases},

	"select generic rank": {"end select", []string{"rank", "rank default"}, cases},
	"select generic type": {"end select", []string{"declared type is", "declared type default"}, cases},

	"structure": {"end structure", nil, statements},
	"union":     {"end union", nil, statements},
	"map":       {"end map", nil, statements},
}

var contains = []string{"contains"}

// isExecutable reports whether the block is a construct of the execution part.
func (b *block) isExecutable() bool { return b.holds == statements || b.holds == cases }

// endsUnit reports whether a statement with this keyword ends a program unit or a procedure.
func endsUnit(keyword string) bool {
	for _, b := range blocks {
		if b.end == keyword {
			return b.holds == unitParts
		}
	}
	return keyword == "end"
}
