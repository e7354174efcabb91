! Explicit DO loops over assumed-shape dummies and over pointers.
module kernel
  implicit none
contains
  subroutine relax(u, v, f)
    real(8), rank(2), intent(in) :: u, f  != real(8), intent(in) :: u(:,:), f(:,:)
    real(8), rank(2), intent(inout) :: v  != real(8), intent(inout) :: v(:,:)
    integer :: i, j
    do j = 2, size(u,2) - 1
      do i = 2, size(u,1) - 1
        v(i,j) = 0.25d0*(u(i-1,j) + u(i+1,j) + u(i,j-1) + u(i,j+1) + f(i,j))
      end do
    end do
  end subroutine
  subroutine damp(p, q)
    real(8), rank(2), pointer, intent(in) :: p, q  != real(8), pointer, intent(in) :: p(:,:), q(:,:)
    integer :: i, j
    do j = lbound(p,2), ubound(p,2)
      do i = lbound(p,1), ubound(p,1)
        if (q(i,j) > 1) p(i,j) = p(i,j) - 0.001d0*q(i,j)
      end do
    end do
  end subroutine
end module
program p
  use kernel
  implicit none
  real(8), pointer :: u(:,:), v(:,:), f(:,:)
  integer :: n, t
  n = 66 + command_argument_count()
  allocate(u(n,n), v(n,n), f(n,n))
  u = 0
  v = 0
  f = 0.01d0
  do t = 1, 60000
    call relax(u, v, f)
    call relax(v, u, f)
    call damp(u, v)
  end do
  print '(es12.5)', sum(u)
end program
