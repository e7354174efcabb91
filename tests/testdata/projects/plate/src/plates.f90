module plates
  use space, only: extents, first
  implicit none
  integer, bounds(first:first + extents - 1) :: plate
  interface
    module subroutine heat()
    end subroutine heat
    module function warmth()
      integer :: warmth
    end function warmth
  end interface
end module plates
