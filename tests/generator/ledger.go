package generator

import "maps"

// iteration is a value for each index of a loop.
type iteration map[*index]int

// ledger keeps DO CONCURRENT valid, whatever its pointers overlap: it admits a reference only if no
// iteration would touch storage that another writes.
type ledger struct {
	iterations []iteration
	entries    map[location]usage
}

type location struct {
	owner *variable
	cell  int
}

type access bool

const reading, writing access = false, true

// usage is what the iterations do to one location.
type usage struct {
	first           int // the first iteration to touch it
	shared, written bool
}

func newLedger(indices []*index) *ledger {
	iterations := []iteration{{}}
	for _, i := range indices {
		var wider []iteration
		for _, outer := range iterations {
			for value := i.low; value <= i.high(); value += i.step {
				at := maps.Clone(outer)
				at[i] = value
				wider = append(wider, at)
			}
		}
		iterations = wider
	}
	return &ledger{iterations, map[location]usage{}}
}

// claim reports whether every iteration may read or write r, and if so records that they do.
// A nil ledger admits anything.
func (l *ledger) claim(r reference, how access) bool {
	if l == nil {
		return true
	}
	entries := maps.Clone(l.entries)
	for n, at := range l.iterations {
		for _, cell := range r.cells(at) {
			place := location{r.of.owner, cell}
			u, known := entries[place]
			if !known {
				u.first = n
			}
			u.shared, u.written = u.shared || u.first != n, u.written || how == writing
			if u.shared && u.written {
				return false
			}
			entries[place] = u
		}
	}
	l.entries = entries
	return true
}
