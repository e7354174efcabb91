package typed

// Partial is what is known of a value or a name that sema could not work out whole. It never reaches
// codegen, since its cause is an error. A rewrite goes on with it, if it says enough.
//
//	use mesh, only: wp     ! a module that is not found
//	real(wp) :: a(2, n)    ! real of some kind, rank 2, 2 rows
type Partial struct {
	Because *Cause // may be nil
	Type    Type   // its Class is Invalid if that is unknown, and its Kind 0 if that is
	// OtherKind is the kind of a declared object, if that is known but is not one of ours.
	OtherKind int64

	HasRank bool
	Shape   Shape
	Array   *ArraySpec // of a whole variable, if its bounds are declared
	// MayBeSubstring marks x(i:j), of which we do not know whether it is a section.
	MayBeSubstring bool

	Value *Const // of an integer constant, in any kind that holds it
}

// Cause says why something is unknown.
type Cause struct {
	Name   string // what it is about
	Reason string // follows the name in a sentence: "is a macro"
	Fix    string
	// IsMistakeInForm says that a rewrite reports the cause itself.
	IsMistakeInForm bool
}
