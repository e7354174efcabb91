! Compiled apart from tiles.f90 and pairs.f90, so that no call is inlined and every descriptor is real.
subroutine relax_tile(tile, weights, total)
  implicit none
  real(8), intent(inout) :: tile(:,:,:), total
  real(8), intent(in) :: weights(:,:)
  interface
    subroutine blend(pair, weights)
      real(8), intent(inout) :: pair(:)
      real(8), intent(in) :: weights(:)
    end subroutine blend
  end interface
  integer :: i, j

  do j = 1, size(tile, 2)
    do i = 1, size(tile, 1)
      call blend(tile(i,j,:), weights(:,j))
    end do
  end do
  total = total + tile(1,1,1)
end subroutine relax_tile
