module smoothing
  use space, only: dp, dims
  implicit none
  private
  public :: smoothed
contains
  ! The mean of each cell and its neighbours. The field has a halo, and the result has none.
  pure function smoothed(field, n) result(mean)
    integer, intent(in) :: n(dims)
    real(dp), intent(in), bounds(0:n + 1) :: field
    real(dp), bounds(n) :: mean
    integer :: axis, step(dims)

    mean = field(@1:n)
    do axis = 1, dims
      step = 0
      step(axis) = 1
      mean = mean + field(@1 - step:n - step) + field(@1 + step:n + step)
    end do
    mean = mean / (2 * dims + 1)
  end function smoothed
end module smoothing
