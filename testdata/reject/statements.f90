program statements
  implicit none
  integer :: i, n, fixed(3)
  integer, allocatable :: a(:)
  integer, pointer :: p
  real, target :: x
  character(:), allocatable :: text
  if (n) continue  ! ERROR must be logical
  if (fixed > 0) continue  ! ERROR rank-mismatch
  do i = 1, 3, 0  ! ERROR zero-step
    i = 2  ! ERROR index of a loop.*not-definable
10  continue
  end do
  go to 10  ! ERROR inside a construct.*invalid-jump
  go to 20  ! ERROR invalid-label
  print 10, n  ! ERROR not on a FORMAT
  exit  ! ERROR invalid-jump
  named: block
    cycle named  ! ERROR needs a DO loop
  end block named
  select case (n)
  case (1:5)
  case (5)  ! ERROR overlaps.*invalid-case
  case (i)  ! ERROR not-constant
  case ('a')  ! ERROR type-mismatch
  end select
  allocate(fixed(3))  ! ERROR invalid-allocation
  allocate(a)  ! ERROR needs bounds
  allocate(a(2, 2))  ! ERROR rank-mismatch
  allocate(a(2), source=[1, 2, 3])  ! ERROR shape-mismatch
  allocate(a(2), source=1.0)  ! ERROR type-mismatch
  allocate(text)  ! ERROR deferred length
  allocate(a(2), status=n)  ! ERROR invalid-specifier
  deallocate(n)  ! ERROR invalid-allocation
  p => n  ! ERROR invalid-association
  p => x  ! ERROR type-mismatch
  nullify(n)  ! ERROR not a pointer
  where (fixed > 0) n = 1  ! ERROR must be an array
  where (fixed > 0) fixed(:2) = 1  ! ERROR shape-mismatch
  associate (twice => 2*n)
    twice = 1  ! ERROR associated with an expression
  end associate
  select rank (fixed)  ! ERROR assumed-rank
  rank (1)
    fixed = 0
  end select
end program
