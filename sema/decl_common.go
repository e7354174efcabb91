package sema

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// commonBlock returns the block of a name in s, which is nil for blank common.
func (s *scope) commonBlock(name *syntax.Name) *typed.CommonBlock {
	text := ""
	if name != nil {
		text = name.Text
	}
	if i := slices.IndexFunc(s.part.commons, func(block *typed.CommonBlock) bool { return block.Name == text }); i >= 0 {
		return s.part.commons[i]
	}
	block := &typed.CommonBlock{Name: text}
	s.part.commons = append(s.part.commons, block)
	return block
}

func (s *scope) collectCommon(stmt *syntax.Common) {
	if s != s.top {
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "COMMON is not allowed in a BLOCK")
	}
	for _, group := range stmt.Groups {
		block := s.commonBlock(group.Name)
		for _, item := range group.Members {
			e := s.declareLocal(item.Name)
			if e.Common != nil {
				s.diags.Errorf(item.Span, diag.DuplicateName, "'%s' is already in a common block", e.Name)
				continue
			}
			e.Common, e.isData, block.Members = block, true, append(block.Members, e.Symbol)
			s.collectEntity(e, item)
		}
	}
}

// bindCommon serves BIND(C) :: /name/. The label is evaluated with the members.
func (s *scope) bindCommon(stmt *syntax.AttrStmt) {
	for _, name := range stmt.Blocks {
		if s.part.commonLabels == nil {
			s.part.commonLabels = map[*typed.CommonBlock]*syntax.Attr{}
		}
		s.part.commonLabels[s.commonBlock(name)] = stmt.Attr
	}
}

// checkCommonMember reports whether e may be in a common block, whose storage lasts as long as the program.
func (s *scope) checkCommonMember(e *entity) bool {
	const excluded = typed.Dummy | typed.Result | typed.Allocatable | typed.Parameter | typed.Protected | typed.Saved
	var why string
	switch t := e.Type; {
	case e.Has(excluded):
		why = "is " + attrName(e.Attrs&excluded)
	case isAutomatic(e.Symbol):
		why = "is automatic"
	case e.binding != nil:
		why = "is BIND(C)"
	case t.IsUnlimited(), t.Class == typed.Derived && !e.Has(typed.Pointer) && (t.Derived.IsExtensible() || t.HasComponent(typed.Allocatable)):
		why = "is of a type that is not SEQUENCE or BIND(C), or has an allocatable component"
	default:
		if attr := s.top.part.commonLabels[e.Common]; attr != nil && e.Symbol == e.Common.Members[0] {
			e.Common.BindName = s.bindingLabel(attr, e.Common.Name)
		}
		e.Attrs |= typed.Saved
		return true
	}
	s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' %s, so it cannot be in a common block", e.Name, why)
	return false
}
