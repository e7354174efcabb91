// Package facts answers questions about the typed tree alone: which designators can share storage, which
// loops have independent iterations, which operations can trap, which procedures can recurse. It writes no code.
//
// # Why the alias analysis is right
//
// An answer of Disjoint, Aligned, Ahead or Behind is a promise about every valid program. Unknown is always
// safe. The promises rest on five premises, of which the standard gives the first four.
//
//  1. Storage is a forest. An object holds its elements and components and owns its allocatable
//     components, and nothing has two holders or owners. So two designators that start at one object, and
//     pass through no pointer, are disjoint once they select different components or elements. A parent
//     component is no step of its own, and a common block is one object that each scope divides in its own way.
//  2. A pointer leads anywhere in a tree whose root is a TARGET or was allocated through a pointer, and
//     nowhere else. It may lead into the tree that holds it, or below the target of another pointer.
//  3. A dummy argument is a tree of its own while it or its actual argument is changed (15.5.2.14), unless
//     it is a POINTER or TARGET.
//  4. Storage has one type, except that a structure holds other types and a complex holds reals.
//  5. An expression without calls has one value throughout a statement, but not from one iteration of a
//     loop to the next, nor from an ASSOCIATE statement to its block.
//
// A designator is a path of names. Premise 1 applies to two paths only as far as they are known to lead
// to one object. The same names do not show that:
//
//	x(1)%p%left%v = x(2)%p%v(4:1:-1)    ! x(2)%p may point at x(1)%p%left
//
// So a pointer is common to two paths only if premise 5 shows that it is the same pointer, with the same
// target. Past a pointer that is not common, only premises 2 to 4 can part them, and one more case: two
// objects of one type are the same or hold no byte in common, so their different components are disjoint
// as long as no allocatable is involved.
//
// Reading a structure reads all that it owns, and assigning to one frees all that it owns. A called
// procedure may read whatever it can name or reach through a pointer: see [VisibleToCallees].
package facts
