// Package facts answers questions about the typed tree alone: which designators can share storage, which
// loops have independent iterations, which operations can trap. It writes no code.
package facts
