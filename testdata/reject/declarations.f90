subroutine s(n, x, y, z)
  integer :: n
  real, pointer, allocatable :: both  ! ERROR POINTER and ALLOCATABLE.*invalid-attribute
  real, value, intent(out) :: x  ! ERROR VALUE and INTENT
  real, intent(in) :: local  ! ERROR dummy-needed
  real, contiguous :: plain(3)  ! ERROR CONTIGUOUS
  real, private :: hidden  ! ERROR only in a module
  integer(3) :: odd  ! ERROR invalid-type-parameter
  integer(n) :: varying  ! ERROR a kind must be a constant.*not-constant
  character(:) :: deferred  ! ERROR deferred length
  character(*) :: assumed  ! ERROR assumed length.*dummy-needed
  real :: y(*, 3)  ! ERROR invalid-array-spec
  real :: z(:, 3)  ! ERROR invalid-array-spec
  real :: open(:)  ! ERROR has no bounds
  real :: any_rank(..)  ! ERROR assumed rank
  real, allocatable :: fixed(3)  ! ERROR deferred-shape-needed
  real, save :: kept(n)  ! ERROR SAVE.*automatic-not-allowed
  real :: set(n) = 0  ! ERROR initializer.*automatic-not-allowed
  real :: sized(impure(n))  ! ERROR not a pure function.*not-restricted
  real, allocatable :: later(:)
  real :: copy(size(later))  ! ERROR not yet allocated
  integer, parameter :: valueless  ! ERROR needs a value.*invalid-initializer
  integer :: short(3) = [1, 2]  ! ERROR shape-mismatch
  integer :: text = 'one'  ! ERROR type-mismatch
  real, allocatable :: begun = 1  ! ERROR invalid-initializer
  real, target :: transient
  real, pointer :: p => transient  ! ERROR saved variable
  integer :: big = 3000000000  ! ERROR literal-out-of-range
  real :: endless(-huge(1_8):huge(1_8))  ! ERROR object-too-large
  dimension plain(4)  ! ERROR two-shape-attributes
  integer :: few(2), other
  data n /1/  ! ERROR dummy argument, so DATA
  data few, other /1, 2/  ! ERROR too few values
  data (few(i), i = 1, 3) /3*0/  ! ERROR out-of-bounds
end subroutine
elemental real function f(x)
  real, intent(in) :: x(3)  ! ERROR invalid-procedure
  f = x(1)
end function
