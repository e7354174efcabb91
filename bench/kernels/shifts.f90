! A damped wave on a membrane with fixed edges, through EOSHIFT, and a periodic smoothing through CSHIFT.
module kernel
  implicit none
contains
  subroutine ripple(u, old)
    real, rank(2), intent(inout) :: u, old  != real, intent(inout) :: u(:,:), old(:,:)
    real, bounds(shape(u)) :: new  != real :: new(size(u,1),size(u,2))
    new = 1.5*u - 0.5*old + 0.125*(eoshift(u, 1, dim=1) + eoshift(u, -1, dim=1) + &
      eoshift(u, 1, dim=2) + eoshift(u, -1, dim=2) - 4*u)
    old = u
    u = 0.75*new + 0.125*(cshift(new, 2, 1) + cshift(new, -2, 1)) + 0.001
  end subroutine
end module
program p
  use kernel
  implicit none
  real, allocatable :: u(:,:), old(:,:)
  integer :: n, i
  n = 120 + command_argument_count()
  allocate(u(n,n), old(n,n), source=1.0)
  do i = 1, 12000
    call ripple(u, old)
  end do
  print '(es9.2)', maxval(u)
end program
