! BOUNDS, RANK, vector bounds and @ on polymorphic arrays.
module cells
  implicit none
  type :: cell
    integer :: id = 0
  contains
    procedure :: weight
  end type
  type, extends(cell) :: heavy
    real(8) :: mass = 2
  contains
    procedure :: weight => heavy_weight
  end type
  type :: grid
    class(cell), allocatable :: cells(:,:)
  end type
contains
  elemental integer function weight(c)
    class(cell), intent(in) :: c
    weight = c%id
  end function

  elemental integer function heavy_weight(c)
    class(heavy), intent(in) :: c
    heavy_weight = c%id*nint(c%mass)
  end function

  subroutine explicit(a, lower, upper)
    integer, intent(in) :: lower(2), upper(2)
    class(cell), bounds(lower:upper), intent(in) :: a
    print '(*(1x,i0))', lbound(a), ubound(a), a(@upper)%weight(), a(@lower)%weight()
  end subroutine

  subroutine assumed(a, lower, like)
    integer, intent(in) :: lower(2)
    class(cell), bounds(lower:), intent(in) :: a
    class(*), rank(rank(a)), intent(in) :: like
    print '(*(1x,i0))', lbound(a), ubound(a), a(@ubound(a))%weight(), shape(like)
    select type (last => like(@shape(like)))
    type is (integer)
      print '(a, i0)', 'integer ', last
    class is (cell)
      print '(a, i0)', 'cell ', last%weight()
    end select
  end subroutine

  function framed(a) result(b)
    class(cell), rank(2), intent(in) :: a
    class(cell), rank(rank(a)), allocatable :: b
    allocate (b(0:shape(a) + 1), source=a(@[1, 1]))
  end function

  subroutine any_rank(a)
    class(cell), intent(in) :: a(..)
    select rank (a)
    rank (2)
      block
        integer, bounds(shape(a)) :: weights
        weights = a%weight()
        print '(*(1x,i0))', weights, a(@shape(a))%weight()
      end block
    end select
  end subroutine
end module

program objects_rank_agnostic
  use cells
  implicit none
  integer :: lower(2) = [0, -1], upper(2) = [1, 1], i
  class(cell), rank(1), allocatable, target :: flat
  class(cell), rank(2), allocatable :: a, b
  class(cell), rank(0), allocatable :: one
  class(cell), rank(2), pointer :: view, shifted
  class(*), rank(2), allocatable :: anything
  type(grid) :: g

  allocate (flat, source=[(heavy(i, i), i=1, 6)])
  view(lower:upper) => flat
  shifted(lower + 10:) => view
  print '(*(1x,i0))', lbound(view), lbound(shifted), view(@upper)%weight(), shifted(@lower + 10)%weight()

  allocate (a(lower:upper), source=view)
  allocate (b(shape(a) + 1), mold=a)
  allocate (heavy :: g%cells(-1:upper))
  allocate (one, source=a(@upper))
  print '(*(1x,i0))', lbound(a), ubound(b), shape(g%cells), one%weight()
  print '(*(1x,l1))', same_type_as(a, b), same_type_as(a, g%cells), same_type_as(a, one)
  g%cells(@upper)%id = 7
  print '(*(1x,i0))', g%cells(@upper)%weight(), a(@lower:upper:[1, 2])%weight(), a(@[1], :)%weight()

  call explicit(a, [2, 2], [4, 3])
  call explicit(a(@lower:upper:[1, 2]), [1, 1], [2, 2])
  allocate (anything(upper + 1), source=42)
  call assumed(a(@upper:lower:-1), [5, 6], anything)
  call assumed(view, lower, a)
  call any_rank(a)
  b = framed(a)
  print '(*(1x,i0))', shape(b), sum(b%weight())
  select type (a)
  type is (heavy)
    print '(f4.1)', a(@upper)%mass
  end select
end program
