! The indirect ways to a side effect, and SIMPLE.
module effects
  implicit none
  integer, target :: total = 0
  integer, volatile :: flag
  integer :: table(3)
  type :: link
    integer, pointer :: to
  end type
  type :: primed
    integer, pointer :: to => total
  end type
contains
  pure subroutine leaks(x, given, action)  ! ERROR C15100
    integer, intent(in), target :: x
    type(link), intent(in) :: given
    external :: action
    integer, pointer :: p
    integer, volatile :: v  ! ERROR C1598
    type(link) :: own
    type(primed) :: ready  ! ERROR C1599
    p => x  ! ERROR C15104
    associate (alias => total)
      p => alias  ! ERROR C15104
    end associate
    own = given  ! ERROR pointer components cannot be copied
    own = link(total)  ! ERROR C15104
    call repoint(given%to)  ! ERROR pointer argument
    call repoint(own%to)
    p = flag  ! ERROR C15103
  end
  pure subroutine repoint(p)
    integer, pointer :: p
  end
  simple subroutine narrow(n)
    integer, intent(out) :: n
    integer(kind(total)) :: own(size(table))
    integer, pointer :: p
    integer :: shared
    common /pool/ shared
    n = table%kind
    n = total  ! ERROR C15115
    n = shared  ! ERROR C15116
    call repoint(p)  ! ERROR C15114
  contains
    pure subroutine inner()  ! ERROR C15113
    end
  end
  simple impure subroutine torn()  ! ERROR contradict
  end
  pure pure subroutine doubled()  ! ERROR C1552
  end
  impure elemental subroutine each(x)
    real :: x  ! ERROR C15120
  end
  elemental function padded(text, n)
    character(*), intent(in) :: text
    integer, intent(in) :: n
    character(len(text) + n) :: padded  ! ERROR C15121
  end
  elemental function same(text)
    character(*), intent(in) :: text
    character(len(text)) :: same
  end
  pure subroutine reset(x)
    class(link), intent(out) :: x  ! ERROR C1597
  end
  pure function made()
    class(link), allocatable :: made  ! ERROR C1594
  end
end module
