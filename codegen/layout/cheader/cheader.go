// Package cheader writes the ISO_Fortran_binding.h of a descriptor layout.
package cheader

import (
	"bytes"
	"embed"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"text/template"

	"fdecl2ll/codegen/layout"
)

//go:embed template
var templates embed.FS

// member is a field of the descriptor as C sees it.
type member struct {
	layout.Placement
	Type string
}

// header is what the templates know. A member that the layout lacks is nil.
type header struct {
	Name, Fingerprint string
	Descriptor        *layout.Layout
	PointerCheckWord  bool
	Version           int64
	Codes             typeCodes

	Header, Dimension                          []member
	Base, ElemLen, Rank, Type, Attribute       *member
	Offset, Span, Lower, Extent, Upper, Stride *member
	Constants                                  []member
}

// Generate returns the header for the descriptor that l uses under BIND(C), or says why the
// standard's functions cannot work with that descriptor.
func Generate(l *layout.Layout) ([]byte, error) {
	if reason := whyNot(l.BindC); reason != "" {
		return nil, fmt.Errorf("layout %s can have no C header: %s; or set bind_c to another layout, such as %q",
			l.BindC.Name, reason, layout.Default)
	}
	text, err := template.New("").Funcs(template.FuncMap{"literal": literal, "bits": bits}).ParseFS(templates, "template/*")
	if err != nil {
		return nil, fmt.Errorf("reading the header's templates: %w", err)
	}
	var out bytes.Buffer
	if err := text.ExecuteTemplate(&out, "header.tmpl", newHeader(l)); err != nil {
		return nil, fmt.Errorf("writing the header: %w", err)
	}
	return out.Bytes(), nil
}

func whyNot(descriptor *layout.Layout) string {
	if _, found := descriptor.Find(layout.Attribute); !found {
		return `the CFI_ functions must tell pointers, allocatables and other objects apart, so add a field with the role "attribute"`
	}
	if _, found := descriptor.Find(layout.TypeCode); !found {
		return `CFI_allocate and CFI_select_part must tell characters from other types, so add a field with the role "type"`
	}
	if first, second, found := sharedCode(descriptor); found {
		return fmt.Sprintf("CFI_establish must tell the length of an element from its type, so give %s and %s different codes", first, second)
	}
	return ""
}

func newHeader(l *layout.Layout) *header {
	d := l.BindC
	h := &header{
		Name:             commentText(l.Name),
		Fingerprint:      l.Fingerprint(),
		Descriptor:       d,
		PointerCheckWord: l.Convention.PointerCheckWord,
		Version:          1,
		Codes:            newTypeCodes(d),
		Header:           members(d.Header),
		Dimension:        members(d.Dimension),
	}
	find := func(role layout.Role) *member {
		if field, found := d.Find(role); found {
			return &member{field, cType(field.Field)}
		}
		return nil
	}
	h.Base, h.ElemLen, h.Rank = find(layout.Base), find(layout.ElemLen), find(layout.Rank)
	h.Type, h.Attribute = find(layout.TypeCode), find(layout.Attribute)
	h.Offset, h.Span, h.Stride = find(layout.Offset), find(layout.Span), find(layout.Stride)
	h.Lower, h.Extent, h.Upper = find(layout.Lower), find(layout.Extent), find(layout.Upper)
	for _, field := range h.Header {
		if field.Role != layout.Constant {
			continue
		}
		h.Constants = append(h.Constants, field)
		if field.Name == "version" {
			h.Version = field.Value
		}
	}
	return h
}

func members(fields []layout.Placement) []member {
	result := make([]member, len(fields))
	for i, field := range fields {
		result[i] = member{field, cType(field.Field)}
	}
	return result
}

// cType is the standard's type for a member, where the width allows.
func cType(field layout.Field) string {
	switch {
	case field.Role == layout.Base:
		return "void *"
	case field.Role == layout.Rank:
		return "CFI_rank_t"
	case field.Role == layout.TypeCode:
		return "CFI_type_t"
	case field.Role == layout.Attribute:
		return "CFI_attribute_t"
	case field.Role == layout.ElemLen && field.Width == 8:
		return "size_t"
	case field.Role == layout.ElemLen:
		return fmt.Sprintf("uint%d_t", bits(field.Width))
	case field.Role != layout.Constant && field.Width == 8:
		return "CFI_index_t"
	}
	return fmt.Sprintf("int%d_t", bits(field.Width))
}

// Declaration declares the member, without the semicolon.
func (m member) Declaration() string {
	if m.Role == layout.Base {
		return m.Type + m.Name
	}
	return m.Type + " " + m.Name
}

func bits(width int64) int64 { return 8 * width }

// literal writes an integer so that it can be the whole of a macro.
func literal(n int64) string {
	switch {
	case n == math.MinInt64:
		return "INT64_MIN"
	case n < 0:
		return fmt.Sprintf("(%d)", n)
	}
	return strconv.FormatInt(n, 10)
}

// commentText leaves nothing that could end a comment, start one, or make a trigraph.
func commentText(text string) string {
	return regexp.MustCompile(`[^\w .+-]`).ReplaceAllString(text, "_")
}
