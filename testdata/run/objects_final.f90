! When FINAL subroutines and the defined assignments of components are called, and in what order.
module tracked
  implicit none
  type :: part
    integer :: id = 0
  contains
    final :: end_part, end_parts
  end type
  type, extends(part) :: whole
    type(part) :: inner
    type(part), allocatable :: spare
  contains
    final :: end_whole
  end type
  type :: counted
    integer :: copies = 0
  contains
    procedure :: copy
    generic :: assignment(=) => copy
  end type
  type :: wrapper
    type(counted) :: one
    type(counted), allocatable :: another
  end type
contains
  subroutine end_part(x)
    type(part), intent(inout) :: x
    print '(a, i0)', 'part ', x%id
  end subroutine
  subroutine end_parts(x)
    type(part), intent(inout) :: x(:)
    print '(a, *(1x, i0))', 'parts', x%id
  end subroutine
  impure elemental subroutine end_whole(x)
    type(whole), intent(inout) :: x
    print '(a, i0)', 'whole ', x%id
  end subroutine
  subroutine copy(to, from)
    class(counted), intent(out) :: to
    type(counted), intent(in) :: from
    to%copies = from%copies + 1
  end subroutine
  type(part) function numbered(id)
    integer, intent(in) :: id
    numbered%id = id
  end function
  subroutine renew(x)
    class(part), intent(out) :: x
    print '(a, i0)', 'renewed ', x%id
  end subroutine
  subroutine locals()
    type(part) :: x
    x%id = 1
    x = numbered(2)
    print '(a)', 'assigned'
    block
      type(part), allocatable :: list(:)
      allocate (list(2))
      list%id = [3, 4]
      if (x%id == 2) return
    end block
  end subroutine
end module

program main
  use tracked
  implicit none
  class(part), allocatable :: any, several(:)
  type(part) :: never
  type(wrapper) :: first, second

  never%id = 99
  call locals()
  allocate (whole :: any)
  select type (any)
  type is (whole)
    any%id = 5
    any%inner%id = 6
    allocate (any%spare)
    any%spare%id = 7
  end select
  call renew(any)
  deallocate (any)
  allocate (whole :: several(2))
  several%id = [8, 9]
  deallocate (several)

  allocate (first%another)
  second = first
  first = second
  print '(2(i0, 1x))', first%one%copies, first%another%copies
end program
