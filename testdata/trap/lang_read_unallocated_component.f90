program p
  type :: bag
    integer, allocatable :: v(:)
  end type
  type(bag) :: b
  print *, sum(b%v)  ! TRAP 'v' is not allocated
end program
