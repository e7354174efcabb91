! What stays of a procedure: all that its dummies and result refer to, and nothing else.
module sizes
  integer, parameter :: width = 2, n = 7
end module

module logging
  integer :: level
end module

module procedures
contains
  function shaped(lb, n) result(r)
    use sizes, other => n
    use logging
    use iso_fortran_env
    use iso_c_binding, only: c_int, c_double
    integer, parameter :: twice = 2 * width, unused = 1, dims = twice - 1
    integer(c_int) :: i, lb(dims), n
    real(c_double) :: work(n), model(2)
    intent(in) :: lb, n
    real, bounds(lb:lb + size(model)) :: r
    save
    data i / 1 /
    square(x) = x * x
    r = square(real(level))
1   format(i3)
  contains
    subroutine helper
    end subroutine
2 end function

  subroutine calls(f, g, h, s, passed)
    real(8) :: f
    external :: h, passed
    call s(f(1), g(2), h(3), passed)
  end subroutine

  subroutine interfaces(f, g, p)
    enum, bind(c)
      enumerator :: first, second
    end enum
    type cell
      sequence
      integer :: v(second)
    end type
    type scratch
      integer :: v
    end type
    interface
      subroutine f(x)
        import :: cell
        type(cell) :: x
      end subroutine
      subroutine only_called(x)
      end subroutine
    end interface
    procedure(inner) :: g
    real, pointer, rank(2) :: p
    integer :: x
  contains
    subroutine inner(k)
      integer :: k, local
    end subroutine
  end subroutine
end module
