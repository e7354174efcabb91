package diagram_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/codegen/layout/diagram"
	"fdecl2ll/codegen/layout/layouttest"
)

func describe(t *testing.T, name string, rank int) diagram.Descriptor {
	t.Helper()
	l, err := layout.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return diagram.New(l, rank)
}

func TestSideBySide(t *testing.T) {
	const want = `         gfortran-cfi, rank 1        compact, rank 1
         48 bytes, 0 of padding      32 bytes, 4 of padding
         dynamic type as argument    dynamic type as addendum
offset   strides in bytes            strides in bytes
── cache line 1 ──────────────────────────────────────────────
     0   ████████ 8 base_addr        ████████ 8 base_addr
     8   ████████ 8 elem_len         ████···· 4 elem_len
    12                               ····█··· 1 rank
    13                               ·····█·· 1 version = 1
    14                               ······█· 1 type
    15                               ·······█ 1 attribute
    16   ████···· 4 version = 1      ████···· 4 lower_bound(1)
    20   ····█··· 1 rank             ····████ 4 extent(1)
    21   ·····█·· 1 attribute
    22   ······██ 2 type
    24   ████████ 8 lower_bound(1)   ████···· 4 sm(1)
    28                               ····░░░░ 4 (padding)
    32   ████████ 8 extent(1)
    40   ████████ 8 sm(1)
`
	got := diagram.Draw([]diagram.Descriptor{describe(t, "gfortran-cfi", 1), describe(t, "compact", 1)})
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestCellsTileEveryDescriptor(t *testing.T) {
	for seed := range uint64(200) {
		rank := int(seed % 16)
		d := describe(t, layouttest.File(t, seed), rank)
		var end int64
		for _, cell := range d.Cells {
			if cell.Offset != end || cell.Role != "padding" && cell.Offset%cell.Width != 0 {
				t.Fatalf("seed %d, rank %d: %+v overlaps, leaves a gap after %d, or is not aligned", seed, rank, cell, end)
			}
			end += cell.Width
		}
		if end != d.Size {
			t.Errorf("seed %d, rank %d: the cells end at %d, and the descriptor at %d", seed, rank, end, d.Size)
		}
	}
}
