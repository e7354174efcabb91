program p
  integer, target :: a(4) = 0
  integer, pointer, contiguous :: q(:)
  integer :: step = 2
  q => a(::step)  ! TRAP contiguous pointer 'q' is not contiguous
end program
