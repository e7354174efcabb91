program p
  call show()
contains
  subroutine show(x)
    integer, optional :: x
    print *, x  ! TRAP the optional argument 'x' is absent
  end subroutine
end program
