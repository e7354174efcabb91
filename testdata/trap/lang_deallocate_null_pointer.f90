program p
  integer, pointer :: q => null()
  deallocate(q)  ! TRAP the pointer 'q' is not associated
end program
