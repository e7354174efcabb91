! Smooths a field one tiny tile at a time. The work on a tile is a few additions, so most of the time
! goes into writing descriptors here and reading them in kernels.f90.
program tiles
  implicit none
  interface
    subroutine relax_tile(tile, weights, total)
      real(8), intent(inout) :: tile(:,:,:), total
      real(8), intent(in) :: weights(:,:)
    end subroutine relax_tile
  end interface

  integer, parameter :: cells(3) = [24, 24, 24], sweeps = 1500
  real(8), bounds(cells) :: field
  real(8) :: weights(2,cells(2)), total
  integer :: sweep, i, j, k

  do concurrent (i = 1:cells(1), j = 1:cells(2), k = 1:cells(3))
    field(i,j,k) = mod(7*i + 11*j + 13*k, 17)
  end do
  weights(1,:) = 0.25d0
  weights(2,:) = 0.75d0

  total = 0
  do sweep = 1, sweeps
    do k = 1, cells(3) - 1
      do j = 1, cells(2) - 1, 2
        do i = 1, cells(1), 2
          call relax_tile(field(i:i+1, j:j+1, k:k+1), weights(:, j:j+1), total)
        end do
      end do
    end do
  end do
  print '(a, es14.7)', 'total', total
end program tiles
