package sema

import (
	"slices"

	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

func touchesEnvironment(in *intrinsic.Intrinsic) bool {
	return in != nil && slices.Contains(intrinsic.EnvironmentProcedures, in.Name)
}

// noteEnvironment records whether a procedure could read or change the floating-point flags and modes.
func (s *scope) noteEnvironment() {
	sees := slices.ContainsFunc(intrinsic.EnvironmentProcedures, func(name string) bool {
		b, _ := s.lookup(name)
		return b.entity != nil && touchesEnvironment(b.entity.intrinsic)
	})
	if sees {
		s.proc.Environment = max(s.proc.Environment, typed.SeesEnvironment)
	}
}
