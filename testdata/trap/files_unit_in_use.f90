open (10, status='scratch')
write (10, *) closing()
contains
integer function closing()
  close (10)  ! TRAP still under way
  closing = 1
end function
end
