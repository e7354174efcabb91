module state
  integer :: calls
contains
  integer function counter()
    counter = calls
  end function
  pure integer function f(n, m)
    integer, intent(in) :: n
    integer :: m  ! ERROR INTENT\(IN\) or VALUE.*not-pure
    integer :: kept = 0  ! ERROR SAVE.*not-pure
    character(8) :: text
    write (text, *) n
    calls = 1  ! ERROR not-pure
    f = counter()  ! ERROR 'counter' is not pure
    print *, n  ! ERROR not-pure
    call random_number(x)  ! ERROR not-pure
    stop  ! ERROR not-pure
    error stop
  end function
  subroutine loops(a)
    integer :: a(3)
    forall (i = 1:3) a(i) = counter()  ! ERROR FORALL cannot call
    do concurrent (i = 1:3)
      a(i) = counter()  ! ERROR DO CONCURRENT cannot call
      i = 1  ! ERROR index of a loop
      exit  ! ERROR invalid-jump
      return  ! ERROR invalid-jump
    end do
  end subroutine
end module
