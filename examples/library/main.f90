program main
  use iso_fortran_env, only: real64, real128
  use arrays
  implicit none
  integer :: i
  real :: line(4) = [1, 2, 4, 9]
  real(real64) :: plate(2, 3) = reshape([1, 2, 4, 8, 16, 32], [2, 3])
  real(real128) :: cube(2, 2, 2) = reshape([(i*i, i=1, 8)], [2, 2, 2])
  real :: deep(2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3)

  call print_table('mean of a line', mean(line, 1))
  call print_table('its variance', variance(line, 1))
  call print_table('means of the rows of a plate', mean(plate, 2))
  call print_table('the plate, flipped and padded', pad(flip(plate, 2), 1, fill=-1.0_real64))
  call print_table('variances through a cube', variance(cube, 3))
  call print_table('the cube, upside down', flip(cube, 1))
  deep = reshape([1, 2, 3, 4, 5, 6], shape(deep))
  call print_table('means along dimension 15', [mean(deep, 15)])
end program
