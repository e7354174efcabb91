package layout

import (
	"fmt"
	"hash/fnv"
	"io"
	"maps"
)

// Fingerprint returns a short hash of all that affects generated code. Names, the description and
// the way in which the file is written do not count.
func (l *Layout) Fingerprint() string {
	hash := fnv.New64a()
	l.describe(hash)
	l.BindC.describe(hash)
	return fmt.Sprintf("%016x", hash.Sum64())
}

// describe's text is stored, as a hash, in module files: a change makes them all stale.
func (l *Layout) describe(w io.Writer) {
	for _, fields := range [][]Placement{l.Header, l.Dimension} {
		for _, f := range fields {
			fmt.Fprintln(w, f.Role, f.Width, f.Value, f.Start, f.PerRank, f.PerDim)
		}
	}
	// Layouts gained these two codes after module files had recorded their fingerprints.
	types := maps.Clone(l.Types)
	delete(types, "real16")
	delete(types, "complex16")
	fmt.Fprintln(w, l.ByteStrides, types, l.Attributes, l.Convention)
	if l.TypeAsArgument != l.typeAsArgumentByDefault() {
		fmt.Fprintln(w, "dynamic_type", l.TypeAsArgument)
	}
}
