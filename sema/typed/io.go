package typed

// Outcome is what an input or output statement does about its conditions.
type Outcome struct {
	Status        Status
	Err, End, Eor *GoTo
}

// Specifier is Name=Value, with the name in lower case.
type Specifier struct {
	Name  string
	Value Expr
	IsSet bool // the statement assigns to it, as to NEWUNIT=
}

// Form is the way in which data is transferred.
type Form uint8

// The forms.
const (
	ListDirected Form = iota
	Formatted
	Unformatted
	ByNamelist
	LengthOnly // INQUIRE (IOLENGTH=)
)

// Namelist is a namelist group.
type Namelist struct {
	Name    string
	Objects []*Var // whole variables
}

// Transfer is READ, WRITE, PRINT, or INQUIRE by output list.
type Transfer struct {
	StmtInfo
	Outcome
	Reads      bool
	Form       Form
	Unit       Expr // an integer, or a character variable; * is the constant 5 or 6
	Format     Expr // character, scalar or array. A label has become its text
	Group      *Namelist
	Specifiers []Specifier // the others, in the order of the source
	Items      []Expr      // an ImpliedDo has the user's variable as its index
}

// FileStmt is any other statement on a unit or a file.
type FileStmt struct {
	StmtInfo
	Outcome
	Keyword    string // open, close, inquire, rewind, backspace, endfile or flush
	Unit       Expr   // nil with NEWUNIT=, and for INQUIRE by file
	Specifiers []Specifier
}

// Find returns the value of the specifier with a name, or nil.
func Find(list []Specifier, name string) Expr {
	for _, specifier := range list {
		if specifier.Name == name {
			return specifier.Value
		}
	}
	return nil
}

// The units that are connected when a program starts.
const (
	ErrorUnit  = 0
	InputUnit  = 5
	OutputUnit = 6
)
