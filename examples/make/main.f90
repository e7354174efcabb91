program main
  use space, only: dp, cells
  use smoothing, only: smoothed
  use report, only: describe
  implicit none
  real(dp), bounds(0:cells + 1) :: field
  integer :: pass

  field = 0
  field(@(cells + 1) / 2) = 1
  do pass = 1, 3
    field(@1:cells) = smoothed(field, cells)
    call describe(pass, field)
  end do
end program main
