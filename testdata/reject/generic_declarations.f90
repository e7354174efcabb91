module declarations
  use iso_fortran_env, only: max_rank
  implicit none
  type :: open_type
  end type
  type :: other
  end type
  type :: closed
    sequence
    integer :: n
  end type
  type :: holder
    real([4, 8]) :: part  ! ERROR .
  end type
  type :: ranked
    real, rank(1:2), allocatable :: part  ! ERROR .
  end type
  real([4, 8]) :: in_module  ! ERROR dummy data object
  integer, parameter, rank(2) :: flat = [1, 2]  ! ERROR rank
  integer, parameter :: negative = max_rank(-1)  ! ERROR .
  integer, parameter :: several = max_rank([1])  ! ERROR .
contains
  generic subroutine unknown_kind(a)
    real([4, 5]) :: a  ! ERROR kind
  end subroutine
  generic subroutine no_kinds(a)
    real([integer ::]) :: a  ! ERROR empty
  end subroutine
  generic subroutine matrix_of_kinds(a)
    real(reshape([4, 8], [1, 2])) :: a  ! ERROR scalar
  end subroutine
  generic subroutine varying_kinds(a, n)
    integer :: n(2)
    real(n) :: a  ! ERROR constant
  end subroutine
  generic subroutine no_ranks(a)
    real, rank(2:1) :: a  ! ERROR empty
  end subroutine
  generic subroutine too_deep(a)
    real, rank(1:16) :: a  ! ERROR 0 to 15
  end subroutine
  generic subroutine below_zero(a)
    real, rank(-1, 1) :: a  ! ERROR 0 to 15
  end subroutine
  generic subroutine open_range(a)
    real, rank(1:) :: a  ! ERROR both their ends
  end subroutine
  generic subroutine class_of_intrinsic(a)
    class(open_type, real) :: a  ! ERROR extended
  end subroutine
  generic subroutine class_of_closed(a)
    class(open_type, closed) :: a  ! ERROR exten
  end subroutine
  generic subroutine default_length(a)
    character(kind=[1]) :: a  ! ERROR length
  end subroutine
  generic subroutine own_length(a)
    character(*, [1]) :: a*8  ! ERROR length
  end subroutine
  generic subroutine length_of_a_number(a)
    type(character(*), real) :: a*(*)  ! ERROR .
  end subroutine
  generic subroutine absent_by_statement(a)
    real([4, 8]) :: a  ! ERROR OPTIONAL
    optional :: a
  end subroutine
  generic subroutine bounds_by_statement(a)
    real, rank(1:2) :: a
    dimension :: a(:)  ! ERROR .
  end subroutine
  generic function generic_result(a) result(r)
    real :: a
    real([4, 8]) :: r  ! ERROR dummy data object
  end function
  generic subroutine generic_procedure(f)
    real([4, 8]), external :: f  ! ERROR .
  end subroutine
  generic subroutine in_block(a)
    real, rank(0:1) :: a
    block
      real, rank(0:1), allocatable :: b  ! ERROR dummy data object
    end block
  end subroutine
  generic subroutine scalar_too(a)
    real, rank(0:2), contiguous :: a  ! ERROR for rank 0 \[
  end subroutine
  generic subroutine by_value(a)
    real, rank(0:1), allocatable, value :: a  ! ERROR .
  end subroutine
  elemental generic subroutine not_scalar(a)
    real, rank(0:3), intent(in) :: a  ! ERROR for rank 1 to 3 \[
  end subroutine
  generic subroutine in_allocate(a)
    class(*), allocatable :: a
    allocate (real([4, 8]) :: a)  ! ERROR .
  end subroutine
  generic subroutine in_implicit(a)
    implicit real([4, 8]) (a)  ! ERROR .
  end subroutine
  generic subroutine too_many(a, b, c, d)  ! ERROR more than 20000 specifics
    real, rank(0:15) :: a
    real, rank(0:15) :: b
    real, rank(0:15) :: c
    real, rank(0:15) :: d
  end subroutine
end module
