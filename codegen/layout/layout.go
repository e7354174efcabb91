// Package layout describes array descriptors and calling conventions as data. It is the only package
// that knows where a descriptor keeps what.
package layout

// Role says what a descriptor field holds.
type Role uint8

// The fields of the header, then those that each dimension has.
const (
	Base    Role = iota // the address of the first element
	ElemLen             // bytes in one element
	Rank
	TypeCode
	Attribute // other, pointer or allocatable
	Offset    // minus the sum of lower bound times stride, in the unit of the strides
	Span      // bytes in one unit of stride; lets element strides describe a%b
	Constant  // a fixed value, such as a version
	Lower
	Extent // a layout has this or Upper; either is -1 in the last dimension of an assumed size
	Upper
	Stride
)

// Field is one field of a descriptor: a signed integer, or the address.
type Field struct {
	Name  string // as C code sees it
	Role  Role
	Width int64 // bytes: 1, 2, 4 or 8
	Value int64 // of a Constant
}

// Placement locates a field. In a descriptor of rank r, that of dimension k (from 0) starts at byte
// Start + r*PerRank + k*PerDim. PerRank is 0 unless the dimensions are separate arrays; a header
// field has only a Start. Fields are aligned to their width, and descriptors to 8 bytes.
type Placement struct {
	Field
	Start, PerRank, PerDim int64
}

// Layout is a valid descriptor layout with its calling convention. It always has the fields Base,
// ElemLen, Rank, Lower and Stride, and one of Extent and Upper. It does not change once loaded.
type Layout struct {
	Name        string
	Description string
	Header      []Placement
	Dimension   []Placement
	Separate    bool // each field of the dimensions is an array of its own
	ByteStrides bool // otherwise strides count elements, or spans

	Types      map[string]int64 // integer1, ..., complex16, character, derived, c_ptr, c_funptr, other
	Attributes AttributeCodes
	Convention Convention
	// TypeAsArgument says that the dynamic type of a polymorphic dummy is a hidden argument. Otherwise the
	// dummy has a descriptor, which the type follows.
	TypeAsArgument bool
	BindC          *Layout // the descriptor under BIND(C); may be the layout itself

	Files []string // those that were read for it, which no output may replace
}

// The places of a dynamic type, as a layout file names them.
const (
	Addendum = "addendum"
	Argument = "argument"
)

// DynamicType returns where a polymorphic dummy gets its type. That of a pointer or allocatable is always an addendum.
func (l *Layout) DynamicType() string {
	if l.TypeAsArgument {
		return Argument
	}
	return Addendum
}

// AttributeCodes are the values of the Attribute field.
type AttributeCodes struct{ Other, Pointer, Allocatable int64 }

// Convention is how procedures without BIND(C) are named and called.
type Convention struct {
	// Symbol patterns, with {name} and {module}.
	External, ModuleProcedure, ModuleVariable string

	ScalarDescriptors  bool // a scalar pointer or allocatable has a descriptor, not a plain address
	LengthsBeside      bool // a character dummy with a descriptor has a hidden length too; its address, if deferred
	ValuesInRegisters  bool // VALUE characters, derived types and optionals, and derived results, go as in C
	ResultDescriptors  bool // an explicit-shape array result goes by descriptor, not as bare storage
	CallerFreesOut     bool // the caller frees an INTENT(OUT) allocatable; the callee always does
	PointerCheckWord   bool // an allocated pointer target is followed by the complement of its address
	ZeroStrideMeansOne bool // in the first dimension of an assumed-shape dummy
}

// Find returns the field with a role, if the layout has one.
func (l *Layout) Find(role Role) (Placement, bool) {
	fields := l.Header
	if role >= Lower {
		fields = l.Dimension
	}
	for _, field := range fields {
		if field.Role == role {
			return field, true
		}
	}
	return Placement{}, false
}

// Size returns the bytes in a descriptor of a rank: a multiple of 8.
func (l *Layout) Size(rank int) int64 {
	var end int64
	for _, field := range l.Header {
		end = max(end, field.Start+field.Width)
	}
	if r := int64(rank); r > 0 {
		for _, field := range l.Dimension {
			end = max(end, field.Start+r*field.PerRank+(r-1)*field.PerDim+field.Width)
		}
	}
	return (end + 7) &^ 7
}
