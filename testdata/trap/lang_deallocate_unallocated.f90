program p
  integer, allocatable :: a(:)
  allocate(a(2))
  deallocate(a)
  deallocate(a)  ! TRAP 'a' is not allocated
end program
