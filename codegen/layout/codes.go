package layout

import "strings"

// TypeNames returns the keys that Layout.Types may have.
func TypeNames() []string {
	return []string{
		"integer1", "integer2", "integer4", "integer8", "logical1", "logical2", "logical4", "logical8",
		"real4", "real8", "complex4", "complex8", "real16", "complex16",
		"character", "derived", "c_ptr", "c_funptr", "other",
	}
}

// typeFamily is alike for the types that may share a code: the element length tells kinds apart, and
// C_PTR and C_FUNPTR are derived types.
func typeFamily(name string) string {
	if strings.HasPrefix(name, "c_") {
		return "derived"
	}
	return strings.TrimRight(name, "12468")
}

// codeField returns the field that stores a table's codes. A table without its field is checked and
// not used, so that deleting a field is an edit of one line.
func codeField(table value, header []Field, role Role) (Field, bool) {
	field, found := findField(header, role)
	if !found {
		return Field{Width: 8}, false
	}
	table.required("the codes for the field with the role \"" + role.String() + `"`)
	return field, true
}

// readCodes reads those of names that a table has. Only names of one family may share a code.
func readCodes(table value, names []string, field Field, family func(string) string) map[string]int64 {
	codes := make(map[string]int64, len(names))
	owners := make(map[int64]string, len(names))
	for _, name := range names {
		code, ok := readFitting(table.get(name), field)
		if !ok {
			continue
		}
		if owner, taken := owners[code]; taken && family(owner) != family(name) {
			table.get(name).errorf("%d is already the code of %s", code, owner)
			continue
		}
		codes[name], owners[code] = code, name
	}
	return codes
}

func readTypes(table value, header []Field) map[string]int64 {
	field, used := codeField(table, header, TypeCode)
	table.isTableOf(TypeNames()...)
	if codes := readCodes(table, TypeNames(), field, typeFamily); used {
		return codes
	}
	return nil
}

func readAttributes(table value, header []Field) AttributeCodes {
	names := []string{"other", "pointer", "allocatable"}
	field, used := codeField(table, header, Attribute)
	if table.isTableOf(names...) {
		for _, name := range names {
			table.get(name).required("the code of that attribute")
		}
	}
	if codes := readCodes(table, names, field, func(name string) string { return name }); used {
		return AttributeCodes{Other: codes["other"], Pointer: codes["pointer"], Allocatable: codes["allocatable"]}
	}
	return AttributeCodes{}
}
