module report
  use space, only: dp, dims
  implicit none
  private
  public :: describe
contains
  subroutine describe(pass, field)
    integer, intent(in) :: pass
    real(dp), intent(in), rank(dims) :: field

    print '("pass ", i0, ": peak ", f6.4, " in ", i0, " cells that are not zero")', &
      pass, maxval(field), count(field > 0)
  end subroutine describe
end module report
