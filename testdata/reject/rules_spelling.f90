! Rules on how a statement is written, where the meaning would be plain anyway.
module listing
  interface
    subroutine outside(x)
      real :: x
    end subroutine
    module subroutine separate(k)
      integer :: k
    end subroutine
  end interface
  interface either
    module procedure separate
    module procedure outside  ! ERROR not a module procedure
  end interface
  interface operator(.eq.)
  end interface operator(==)
  interface operator(+)
  end interface operator(-)  ! ERROR expected 'operator\(\+\)'
end module
