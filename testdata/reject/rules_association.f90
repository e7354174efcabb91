! What a dummy argument or a pointer may be given, beyond its type and rank.
module guarded
  integer, protected, target :: counts(4)
  integer, protected, pointer :: current
end module

subroutine arguments(strided, anything, listed)
  use guarded
  implicit none
  integer, asynchronous :: strided(:)
  type(*) :: anything(*), listed(:)
  integer, target :: grid(4, 4)
  integer, pointer :: p(:), one
  integer, pointer, contiguous :: dense(:), sheet(:, :)
  character(3), allocatable :: text
  p => counts  ! ERROR C859
  one => current
  dense => grid(::2, 1)  ! ERROR has gaps
  dense => grid(1, :)  ! ERROR has gaps
  sheet => grid(2:, :)  ! ERROR has gaps
  sheet => grid(:, 2:3)
  sheet => grid(2:, 1:1)
  call take_dense(p)  ! ERROR C1550
  call take_dense(dense)
  call take_watched(strided)  ! ERROR C1548
  call take_watched(grid(1, :))
  call take_four(grid(2, 4))  ! ERROR only 3 from here on
  call take_four(grid(1, 4))
  call take_any(anything)  ! ERROR C716
  call take_any(listed)
  call take_any(listed(1:2))  ! ERROR C715
  call take_ranked(null())  ! ERROR needs a mold
  allocate (character(*) :: text)  ! ERROR C939
  allocate (p(2), p(3))  ! ERROR cannot use that too
  deallocate (one, stat=one)  ! ERROR cannot use that too
contains
  subroutine take_dense(x)
    integer, pointer, contiguous :: x(:)
  end
  subroutine take_watched(x)
    integer, volatile :: x(4)
  end
  subroutine take_four(x)
    integer :: x(4)
  end
  subroutine take_any(x)
    type(*) :: x(..)
  end
  subroutine take_ranked(x)
    integer, pointer :: x(..)
  end
end

subroutine procedures()
  implicit none
  abstract interface
    subroutine step(x)
      real, intent(in) :: x(3)
    end
  end interface
  procedure(), pointer :: loose
  procedure(real), pointer :: f
  call run(changing)  ! ERROR its INTENT
  call run(longer)  ! ERROR its shape
  call run(omitting)  ! ERROR being OPTIONAL
  call run(for_c)  ! ERROR without BIND\(C\)
  loose => omitting  ! ERROR needs an explicit interface too
  f => sqrt
contains
  subroutine run(action)
    procedure(step) :: action
  end
  subroutine changing(x)
    real, intent(inout) :: x(3)
  end
  subroutine longer(x)
    real, intent(in) :: x(4)
  end
  subroutine omitting(x)
    real, intent(in), optional :: x(3)
  end
  subroutine for_c(x) bind(c)
    real, intent(in) :: x(3)
  end
end

subroutine sequences(flag)
  logical :: flag
  interface show
    procedure letters
  end interface
  character(2) :: pairs(3)
  character(2), allocatable :: more(:)
  integer :: a(3)
  call letters('abc')  ! ERROR 6 characters in all
  call letters('abcdef')
  call show((flag ? pairs : more))  ! ERROR C1545
  a([1, 2, 1]) = 0  ! ERROR comes twice
contains
  subroutine letters(x)
    character :: x(6)
  end
end
