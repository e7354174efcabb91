program p
  real, allocatable :: a(:,:)
  integer :: n = huge(n)
  allocate(a(n,n))  ! TRAP 'a' is too large
  print *, size(a)
end program
