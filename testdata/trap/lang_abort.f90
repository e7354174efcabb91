program p
  call abort  ! TRAP the program called ABORT
end program
