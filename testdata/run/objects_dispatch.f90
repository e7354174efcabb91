! Bindings, SELECT TYPE, and polymorphic allocation and assignment.
module shapes
  implicit none
  type, abstract :: shape
    integer :: id = 0
  contains
    procedure(measure), deferred :: area
    procedure :: label
    procedure, nopass :: corners
    procedure, pass(self) :: scaled_by
    procedure :: larger
    generic :: operator(>) => larger
    generic :: operator(*) => scaled_by
  end type
  type, extends(shape) :: square
    integer :: side = 1
  contains
    procedure :: area => square_area
    procedure, nopass :: corners => four
  end type
  type, extends(square) :: box
    integer, allocatable :: layers(:)
  contains
    procedure :: area => box_area
    procedure :: label => box_label
  end type
  type :: holder
    class(shape), allocatable :: item
  end type
  abstract interface
    elemental integer function measure(self)
      import :: shape
      class(shape), intent(in) :: self
    end function
  end interface
contains
  function label(self)
    class(shape), intent(in) :: self
    character(:), allocatable :: label
    label = 'shape '//achar(48 + self%id)
  end function
  function box_label(self) result(label)
    class(box), intent(in) :: self
    character(:), allocatable :: label
    label = 'box, a '//self%square%label()
  end function
  integer function corners()
    corners = 0
  end function
  integer function four()
    four = 4
  end function
  integer function scaled_by(factor, self)
    integer, intent(in) :: factor
    class(shape), intent(in) :: self
    scaled_by = factor*self%area()
  end function
  logical function larger(self, other)
    class(shape), intent(in) :: self, other
    larger = self%area() > other%area()
  end function
  elemental integer function square_area(self)
    class(square), intent(in) :: self
    square_area = self%side**2
  end function
  elemental integer function box_area(self)
    class(box), intent(in) :: self
    box_area = self%square%area()*sum(self%layers)
  end function
  function make(side) result(made)
    integer, intent(in) :: side
    class(shape), allocatable :: made
    if (side > 2) then
      made = box(id=side, side=side, layers=[1, 2])
    else
      allocate (made, source=square(side, side))
    end if
  end function
  subroutine show(x, other)
    class(*), intent(in) :: x
    class(shape), intent(in), optional :: other
    select type (x)
    type is (integer)
      print '(a, i0)', 'integer ', x
    type is (character(*))
      print '(a, i0, 1x, a)', 'string ', len(x), x
    class is (shape)
      print '(2a)', 'some ', x%label()
    class is (square)
      print '(a, i0, l2)', 'square or more ', x%side, present(other)
    class default
      print '(a, i0)', 'bits ', storage_size(x)
    end select
  end subroutine
  subroutine sides(list, n, first)
    integer, intent(in) :: n
    type(square), intent(inout) :: list(n)
    class(square), intent(in) :: first(*)
    list%side = list%side + first(2)%side
  end subroutine
  subroutine reset(list)
    class(square), intent(out) :: list(:)
  end subroutine
end module

program main
  use shapes
  implicit none
  class(shape), allocatable :: a, b
  class(square), allocatable, target :: many(:), other(:)
  class(square), pointer :: some(:)
  type(square), pointer :: plain(:)
  class(*), allocatable :: anything, words(:)
  type(holder) :: held(2), copy
  type(square) :: sliced
  integer :: i

  a = make(2)
  b = make(3)
  print '(2(i0, 1x), a, 1x, a)', a%area(), b%area(), a%label(), b%label()
  print '(2l2, 2(1x, i0))', a > b, b > a, 2*b, a%corners()
  print '(3l2)', same_type_as(a, b), extends_type_of(b, a), extends_type_of(a, b)
  a = b
  call move_alloc(b, held(1)%item)
  print '(3l2)', allocated(b), same_type_as(a, held(1)%item), same_type_as(a, b)
  held(2) = holder(square(7, 5))
  copy = held(1)
  held = held(2:1:-1)
  print '(3(i0, 1x))', (held(i)%item%area(), i=1, 2), copy%item%area()

  allocate (many(0:3), source=box(1, 2, [1, 1, 1]))
  many%side = [1, 2, 3, 4]
  print '(*(i0, 1x))', many%area(), lbound(many)
  some => many(3:0:-2)
  plain => many
  print '(*(i0, 1x))', some%area(), plain%area()
  allocate (other, mold=many)
  print '(l1, *(1x, i0))', same_type_as(other, many), other%side, lbound(other)
  other = cshift(many, 1)
  call sides(other, 4, many)
  sliced = other(1)
  print '(*(i0, 1x))', other%area(), sliced%area()
  call reset(some)
  print '(*(i0, 1x))', many%side
  select type (many)
  type is (box)
    print '(*(l2))', (allocated(many(i)%layers), i=0, 3)
  end select

  call show(42)
  call show('text')
  call show(1.5d0)
  call show(a, a)
  call show(sliced)
  anything = 'longer text'
  call show(anything)
  anything = 7
  call show(anything)
  allocate (words, source=['ab', 'cd', 'ef'])
  call show(words(2))
  deallocate (many, other)
end program
