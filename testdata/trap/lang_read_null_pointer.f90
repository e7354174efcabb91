program p
  integer, pointer :: q(:) => null()
  print *, q(1)  ! TRAP the pointer 'q' is not associated
end program
