! Visits two polymorphic fields one tiny patch at a time. A patch is passed once as an array, and two of
! its elements are passed to a binding, so most of the time goes into handing on dynamic types.
program patches
  use corners
  implicit none
  integer, parameter :: cells(dimensions) = 24, sweeps = 1000
  class(figure), rank(dimensions), allocatable :: squares, rectangles
  real(8) :: total
  integer :: sweep

  allocate (square :: squares(cells))
  allocate (rectangle :: rectangles(0:cells - 1))
  call fill(squares)
  call fill(rectangles)

  total = 0
  do sweep = 1, sweeps
    total = total + survey(squares) + survey(rectangles)
  end do
  print '(a, es14.7)', 'total', total
contains
  subroutine fill(field)
    class(figure), bounds(cells), intent(inout) :: field
    integer :: i, j, k

    do concurrent (i = 1:cells(1), j = 1:cells(2), k = 1:cells(3))
      field(i,j,k)%side = i + mod(11*j + 13*k, 17)
    end do
  end subroutine fill

  real(8) function survey(field)
    class(figure), rank(dimensions), intent(in) :: field
    integer :: i, j, k, first(dimensions)

    survey = 0
    do k = 1, size(field, 3) - 1
      do j = 1, size(field, 2) - 1
        do i = 1, size(field, 1) - 1
          first = [i, j, k]
          survey = survey + growth(field(@first:first + 1))
        end do
      end do
    end do
  end function survey
end program patches
