package cheader

import (
	"maps"
	"slices"

	"fdecl2ll/codegen/layout"
)

// sizedType is a type whose code alone gives the length of an element.
type sizedType struct {
	Name  string
	Bytes int
}

var intrinsicTypes = []sizedType{
	{"integer1", 1}, {"integer2", 2}, {"integer4", 4}, {"integer8", 8},
	{"logical1", 1}, {"logical2", 2}, {"logical4", 4}, {"logical8", 8},
	{"real4", 4}, {"real8", 8}, {"complex4", 8}, {"complex8", 16}, {"real16", 16}, {"complex16", 32},
}

// typeCodes has a code for every type: as the standard asks, a negative one if the layout has none.
type typeCodes struct {
	Of          map[string]int64
	Unsupported int64
	Intrinsic   []sizedType // those that the layout has a code for
}

func newTypeCodes(descriptor *layout.Layout) typeCodes {
	used := slices.Collect(maps.Values(descriptor.Types))
	unusedFrom := func(code int64) int64 {
		for slices.Contains(used, code) {
			code--
		}
		used = append(used, code)
		return code
	}
	codes := typeCodes{Of: map[string]int64{"other": unusedFrom(-1)}, Unsupported: unusedFrom(-2)}
	for _, name := range layout.TypeNames() {
		if code, found := descriptor.Types[name]; found {
			codes.Of[name] = code
		} else if name != "other" {
			codes.Of[name] = codes.Unsupported
		}
	}
	for _, t := range intrinsicTypes {
		if codes.Of[t.Name] != codes.Unsupported {
			codes.Intrinsic = append(codes.Intrinsic, t)
		}
	}
	return codes
}

// sharedCode finds two intrinsic types with one code.
func sharedCode(descriptor *layout.Layout) (first, second string, found bool) {
	owners := map[int64]string{}
	for _, t := range newTypeCodes(descriptor).Intrinsic {
		code := descriptor.Types[t.Name]
		if owner, taken := owners[code]; taken {
			return owner, t.Name, true
		}
		owners[code] = t.Name
	}
	return "", "", false
}
