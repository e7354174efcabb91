package generator

// whereConstruct chooses all the targets first, so that any statement or mask can read what a later
// one assigns.
func (s scope) whereConstruct() {
	first := s.anyAssignable()
	if len(first.shape) == 0 {
		s.assign(first, s.anyDepth())
		return
	}
	s = s.assigning(first).sharingAHazard(5)
	for range pick(s, 0, 1, 1, 1, 2) {
		if r, found := s.furtherTarget(first.shape); found {
			s.assigned = s.assigning(r).assigned
		}
	}
	s.where(s.assigned, 1)
}

// furtherTarget finds what else a construct may assign to, which is a hazard as often as an operand is.
func (s scope) furtherTarget(wanted shape) (reference, bool) {
	find := s.unrelated
	if s.oneIn(s.calm) {
		find = pick(s, s.neighbour, s.otherName)
	}
	for range 4 {
		if r, found := find(wanted, definable); found && r.of.isWritable() {
			return r, true
		}
	}
	return reference{}, false
}

// where writes a construct that assigns to targets of one shape, and holds others to a depth.
func (s scope) where(targets []reference, depth int) {
	s.masked = true
	extents := targets[0].shape
	piece := s.blamingOne(len(targets) + 1) // the statements for each target, and the masks
	body := func() {
		for _, n := range s.Perm(len(targets))[:max(len(targets)-s.IntN(4)/3, 1)] {
			s.dispensable(func() {
				if depth > 0 && s.oneIn(8) {
					piece(n).where(targets, depth-1)
				} else {
					piece(n).assign(targets[n], pick(s, 0, 0, 1))
				}
			})
		}
	}
	branch := func(keyword string) {
		if s.oneIn(8) {
			s.guardedDivision(keyword, pick(s, targets...))
		} else {
			s.line("%s (%s)", keyword, piece(len(targets)).mask(extents, pick(s, 0, 0, 1)))
		}
		s.indented(body)
	}
	branch("where")
	if s.oneIn(4) {
		s.dispensable(func() { branch("elsewhere") })
	}
	if s.oneIn(3) {
		s.line("elsewhere")
		s.indented(body)
	}
	s.line("end where")
}

// guardedDivision opens a branch whose first statement would divide by zero outside its mask.
func (s scope) guardedDivision(keyword string, r reference) {
	divisor := s.as(integer).operand(r.shape)
	quotient := s.as(integer).value(60, "(60 / mod(%s + z, 3))", divisor) // z keeps a constant from being folded
	s.line("%s (mod(%s, 3) /= 0)", keyword, divisor)
	s.indented(func() { s.store(r, s.assigning(r).converted(quotient)) })
}
