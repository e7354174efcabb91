module m
  type secret
    private
    integer :: n
  end type
  integer, private :: hidden
  integer, parameter :: fixed = 1
  integer :: shown
  namelist /leaky/ hidden  ! ERROR private.*public namelist group
  namelist /constants/ fixed  ! ERROR named constant, not a variable
  namelist /procedures/ s  ! ERROR not a variable
  namelist /fine/ shown
contains
  subroutine s(given, open_ended)
    integer, intent(in) :: given
    real :: open_ended(*)
    namelist /inputs/ given
    namelist /shapeless/ open_ended  ! ERROR assumed size
    write (*, inputs)
    read (*, inputs)  ! ERROR INTENT\(IN\)
  end subroutine
  subroutine later
    implicit none
    namelist /early/ x  ! ERROR used before its declaration
    real :: x
  end subroutine
  subroutine shaped_later
    namelist /early/ x
    dimension x(2)
  end subroutine
end module

use m, only: secret, fine
type list
  real, allocatable :: items(:)
end type
type(list) :: l
type(secret) :: x
namelist /lists/ l
namelist /fine/ n  ! ERROR comes from a module
save lists  ! ERROR cannot have the SAVE attribute
write (*, lists)  ! ERROR allocatable component
print *, x  ! ERROR private component
n = lists  ! ERROR a namelist group, not a variable
block
  namelist /inner/ n  ! ERROR BLOCK cannot have
end block
end
