! Attributes, types, BIND(C), common blocks and the order of statements.
module declared
  implicit none
  use iso_fortran_env  ! ERROR USE cannot follow IMPLICIT
  private
  public  ! ERROR C873
  type(late) :: early  ! ERROR before its definition
  type :: late
    integer :: n = 0
  end type
  type, bind(c) :: for_c
    character(2) :: text  ! ERROR length 1
    real, pointer :: p  ! ERROR C1806
    type(late) :: inner  ! ERROR not BIND\(C\)
  end type
  type :: in_order
    sequence
    type(late) :: inner  ! ERROR C745
    private  ! ERROR before the components
  end type
  type :: preset
    sequence
    integer :: n = 1
  end type
  type :: real  ! ERROR C734
  end type
  type, abstract :: base
    integer :: n
  end type
  type, extends(base) :: child
  end type
  real, target, target :: a  ! ERROR given twice
  real, pointer :: b
  pointer :: b  ! ERROR C815
  type(late), bind(c) :: c  ! ERROR C820
  type(preset) :: d  ! ERROR C8124
  real, save :: e  ! ERROR is SAVE
  common /pool/ d, e
  save /missing/  ! ERROR no common block
  integer :: declared  ! ERROR already the name
  abstract interface
    subroutine labelled() bind(c, name='x')  ! ERROR C1561
    end
    elemental subroutine each()
    end
  end interface
  procedure(each), bind(c) :: outside  ! ERROR C1521
contains
  subroutine dummies(x, y, z, action)  ! ERROR C1517
    real, value :: x(..)  ! ERROR C839
    real, volatile, intent(in) :: y  ! ERROR C870
    type(late), intent(out) :: z(*)  ! ERROR C836
    procedure(each) :: action
    type(child) :: kid
    kid%base%n = 1
    print *, kid%base  ! ERROR C911
  end
  subroutine called_from_c(x, text, p, action) bind(c)  ! ERROR C1563
    type(late) :: x  ! ERROR C1565
    character(*), allocatable :: text  ! ERROR C1564
    real, pointer, contiguous :: p(:)  ! ERROR CONTIGUOUS pointer
    external :: action
  end
end module

subroutine declared()  ! ERROR both a module and an external procedure
  implicit none
  implicit none  ! ERROR C895
end

recursive function any_length()
  character(*) :: any_length  ! ERROR C728
end

module inherited
  type :: parent
  contains
    procedure, nopass :: act
    generic :: run => act
  end type
  type, extends(parent) :: heir
    integer :: act  ! ERROR already a binding
  contains
    procedure, nopass :: run => act  ! ERROR already a generic binding
  end type
  real, intrinsic, save :: sin  ! ERROR both INTRINSIC and SAVE
  parameter (limit = 2)  ! ERROR value before its type
  real :: limit
  real, pointer :: model, p => null(model)  ! ERROR C813
contains
  subroutine act()
  end
end module

block data
end
block data  ! ERROR already a BLOCK DATA
end
