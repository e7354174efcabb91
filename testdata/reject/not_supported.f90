module objects
  implicit none
  type shape
    real :: area
  contains
    procedure :: grow  ! ERROR not supported
  end type
  interface operator(+)
    module procedure add
  end interface
contains
  subroutine grow(self)
    class(shape) :: self  ! ERROR not supported: CLASS
    self%area = 2*self%area
  end subroutine
  logical function add(a, b)
    logical, intent(in) :: a, b
    add = a .or. b
  end function
end module
use objects
implicit none
type(shape) :: s
procedure(add), pointer :: p  ! ERROR not supported: procedure pointer
real(10) :: wide  ! ERROR not supported: real\(kind=10\)
integer :: n
call s%grow()
p => add
wide = wide + 1
print *, .true. + .false., p(.true., .true.)
wait (n)  ! ERROR not supported: asynchronous I/O
end
