! The mask of DO CONCURRENT, and the targets of a FORALL assignment, are fixed before any iteration stores.
program concurrent_mask_first
  implicit none
  type node
    integer :: k
    type(node), pointer :: next
  end type
  type text
    character(:), allocatable :: lines(:)
  end type
  integer, target :: a(4)
  integer, pointer :: p(:)
  integer :: m(3, 3), i, j
  type(node), target :: n(4)
  type(node) :: fresh(2)
  type(text) :: pages(2)
  a = 0
  do concurrent (i = 2:4, a(i - 1) == 0)
    a(i) = 1
  end do
  print '(*(i2))', a
  p => a
  do concurrent (i = 2:4, a(i - 1) < 2)
    if (i == 3) cycle
    call set(p(i))
  end do
  print '(*(i2))', a
  a = 0
  do concurrent (i = 1:4, is_clear())
    associate (x => a(i))
      x = i
    end associate
  end do
  print '(*(i2))', a
  m = 0
  do concurrent (i = 1:3, j = 1:3, m(j, i) == 0)
    m(i, j) = 1
  end do
  print '(*(i2))', m

  a = [1, 2, 3, 4]
  forall (i = 1:4)
    where ([1, 2, 3, 4] == i) a = cshift(a, -1)
  end forall
  print '(*(i2))', a
  forall (i = 1:4)
    where ([1, 2, 3, 4] == i) a = sum(a)
  end forall
  print '(*(i3))', a

  n = [node(1, n(2)), node(2, n(3)), node(3, null()), node(4, null())]
  fresh = [node(7, n(4)), node(8, null())]
  forall (i = 1:2) n(i)%next = fresh(i)
  print '(*(i2))', n%k

  pages(1)%lines = ['a', 'b']
  pages(2)%lines = ['ccc']
  forall (i = 1:2) pages(i)%lines = pages(3 - i)%lines(1)
  print '(*(a,1x))', pages(1)%lines, pages(2)%lines, '.'
contains
  pure subroutine set(x)
    integer, intent(out) :: x
    x = 2
  end subroutine
  pure logical function is_clear()
    is_clear = all(a == 0)
  end function
end program
