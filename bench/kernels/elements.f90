! Elemental functions, DO CONCURRENT, FORALL, vector subscripts and a matrix product.
module kernel
  implicit none
contains
  elemental real(8) function clamp(x, limit)
    real(8), intent(in) :: x, limit
    clamp = max(-limit, min(x, limit))
  end function
  subroutine mix(a, b, order)
    real(8), rank(2), intent(inout) :: a, b  != real(8), intent(inout) :: a(:,:), b(:,:)
    integer, intent(in) :: order(:)
    integer :: i, j
    do concurrent (j = 1:size(a,2), i = 1:size(a,1))
      b(i,j) = a(i,j) + 0.01d0*(i - j)
    end do
    forall (i = 1:size(a,1), j = 1:size(a,2), i > j) b(i,j) = 0.5d0*b(i,j)
    a = clamp(matmul(b, a(:,order)), 1d0)
  end subroutine
end module
program p
  use kernel
  implicit none
  real(8), allocatable :: a(:,:), b(:,:)
  integer :: n, i, t
  n = 48 + command_argument_count()
  allocate(a(n,n), b(n,n), source=0.5d0)
  do t = 1, 20000
    call mix(a, b, [(1 + mod(5*i,n), i=1,n)])
  end do
  print '(es10.3)', sum(a)
end program
