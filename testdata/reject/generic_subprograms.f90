module subprograms
  implicit none
  interface
    generic subroutine no_module(a)  ! ERROR prefix MODULE
      real :: a
    end subroutine
  end interface
  interface by_name
    procedure fine  ! ERROR only an operator or assignment
  end interface
  interface operator(.x.)
    module procedure half  ! ERROR MODULE PROCEDURE
  end interface
  type :: bound
  contains
    procedure, nopass :: fine  ! ERROR generic
  end type
contains
  generic subroutine fine(a)
    real([4, 8]), rank(1:3) :: a
  end subroutine
  generic function half(a)
    real([4, 8]), intent(in) :: a
    typeof(a) :: half
    half = a/2
  end function
  generic subroutine labelled(a) bind(c)  ! ERROR BIND\(C\)
    real([4, 8]) :: a
  end subroutine
  generic subroutine nest(a)
    real([4, 8]) :: a
  contains
    generic subroutine inner(b)  ! ERROR within another generic
      real :: b
    end subroutine
  end subroutine
  generic subroutine vague(a, f)  ! ERROR explicit interface
    real([4, 8]) :: a
    external :: f
    call f(a)
  end subroutine
  generic subroutine twin(a)
    real, rank(0:2) :: a
  end subroutine
  generic subroutine twin(a)  ! ERROR .
    real, rank(2:3) :: a
  end subroutine
  generic generic subroutine twice(a)  ! ERROR .
    real :: a
  end subroutine
  generic subroutine body(a)
    real([4, 8]), rank(1:15) :: a
    a(1) = 0  ! ERROR for rank 2 to 15 \[
    a = .true.  ! ERROR .
    print *, missing  ! ERROR 'missing'
    if (rank(a) == 2) a(1, 1) = 0  ! ERROR for rank 1 or 3 to 15 \[
    print *, dprod(sum(a), 1.0)  ! ERROR for real\(8\) \[
  end subroutine
  generic subroutine guards(a, b)
    type(real, character(*)), rank(0:2) :: a
    typeof(a) :: b
    integer :: n
    select generic rank (a)
    rank (0:1)
    rank (1:2)  ! ERROR earlier case
    rank (n)  ! ERROR constant
    end select
    select generic type (b)  ! ERROR generic type
    end select
    select generic type (a)
    declared type is (character(3))  ! ERROR must be \*
    end select
    go to 10  ! ERROR .
    select generic rank (a)
    rank default
10    continue
    end select
  end subroutine
  subroutine uses
    procedure(real), pointer :: p
    procedure(half), pointer :: q  ! ERROR generic
    call fine(1)  ! ERROR real\(4\) or real\(8\), rank 1 to 3
    p => half  ! ERROR generic
    call takes(half)  ! ERROR generic
  end subroutine
  subroutine takes(f)
    real, external :: f
  end subroutine
  non_recursive generic subroutine once(a)
    real, rank(0:1) :: a
    select generic rank (a)
    rank (1)
      call once(a(1))  ! ERROR NON_RECURSIVE
    end select
  end subroutine
end module

generic subroutine outside(a)  ! ERROR module or internal
  real :: a
end subroutine

module separate
  interface
    generic module subroutine one(a)
      real, rank(0:2) :: a
    end subroutine
    generic module subroutine two(a)
      real, rank(0:2) :: a
    end subroutine
    generic module subroutine three(a)
      real, rank(0:1) :: a
    end subroutine
    generic module subroutine four(a)
      real, rank(0:1) :: a
    end subroutine
  end interface
end module
submodule (separate) parts
contains
  generic module subroutine one(a)  ! ERROR interface body has 3
    real, rank(0:1) :: a
  end subroutine
  module procedure two  ! ERROR .
  end procedure
  generic module subroutine three(a)  ! ERROR for rank 2 \[
    real, rank(0:2) :: a
  end subroutine
  module subroutine four(a)  ! ERROR .
    real :: a
  end subroutine
end submodule
