module first
  implicit none
  integer :: shared, visible
  integer, private :: secret
  type box
    integer :: width
    integer, private :: cache = 0
  end type
end module
module second
  integer :: shared
end module
module second  ! ERROR duplicate-global
end module
subroutine uses
  use first, only: secret  ! ERROR private to module.*not-in-module
  use first, only: visibel  ! ERROR has no 'visibel'.*not-in-module
  use first
  use second
  implicit none
  type(box) :: b
  type(crate) :: c  ! ERROR 'crate' is not declared as a type
  real :: visible  ! ERROR comes from a module.*duplicate-name
  integer :: twice
  real :: twice  ! ERROR duplicate-name
  shared = 1  ! ERROR ambiguous-name
  shared = 2
  secret = visibel + c%anything
  b%height = 1  ! ERROR no-such-component
  b%cache = 1  ! ERROR private.*no-such-component
  missing = 1  ! ERROR undeclared-name
  missing = missing + 1
  absent(3) = 1  ! ERROR not declared as an array
  print *, absent(misspelt)  ! ERROR .misspelt. is not declared
  box = 1  ! ERROR is a type, not a variable.*misused-name
  twice = 1
  print *, twice(1)  ! ERROR scalar.*misused-name
  call b  ! ERROR not a subroutine
end subroutine
subroutine own_type(self)
  type(self) :: self  ! ERROR is a variable, not a type
end subroutine
subroutine untyped(x, action)  ! ERROR 'x' is not declared with a type
  implicit none
  call action
  print *, x, x
end subroutine
subroutine needs_import
  implicit none
  integer, parameter :: wp = 8
  interface
    subroutine inner(x)
      implicit none
      real(wp) :: x  ! ERROR 'wp' is not declared
    end subroutine
  end interface
end subroutine
subroutine no_externals
  implicit none (type, external)
  call elsewhere  ! ERROR IMPLICIT NONE \(EXTERNAL\)
end subroutine
subroutine uses  ! ERROR duplicate-global
end subroutine
subroutine c_one() bind(c, name='same')
end subroutine
subroutine c_two() bind(c, name='same')  ! ERROR binding label.*duplicate-global
end subroutine
