! Release 5c57d26 compiled this under tiny.toml, into fields.fmod and fields.ll. They stand for the module files
! and objects that users have, and must never be made again.
module fields
  implicit none
  type :: field
    character(:), allocatable :: name
    real, allocatable :: values(:, :)
  end type
  integer, parameter :: extents(2) = [2, 3]
  integer, pointer :: counts(:) => null()
  interface describe
    module procedure describe_field, describe_vector
  end interface
contains
  function filled(name, value)
    character(*), intent(in) :: name
    real, intent(in), optional :: value
    type(field) :: filled
    filled%name = trim(adjustl(name))
    allocate(filled%values(extents), source=1.0)
    if (present(value)) filled%values = value
  end function

  subroutine describe_field(f)
    type(field), intent(in) :: f
    character(20) :: line
    write (line, '(f6.1, l2)') sum(f%values), index(f%name, 'a') > 0
    print *, f%name, trim(line), (1.0, 2.0)
  end subroutine

  subroutine describe_vector(v)
    integer, rank(1), intent(in) :: v
    write (*, '(*(i3))', decimal='comma') v, counts
  end subroutine

  subroutine apply(f)
    interface
      integer function f(n)
        integer, intent(in) :: n
      end function
    end interface
    call repeat(shifted)
  contains
    integer function shifted(n)
      integer, intent(in) :: n
      shifted = f(n) + 1
    end function
  end subroutine

  subroutine repeat(f)
    integer, external :: f
    integer :: i
    allocate(counts(3))
    counts = [(f(i), i=1, 3)]
  end subroutine
end module
