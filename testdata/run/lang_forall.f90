! FORALL evaluates each statement for all iterations before it stores any of them.
! gfortran 12 misses four of these dependences; flang 22 prints the expected output.
program for_all
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: holder
    integer, pointer :: p(:) => null(), one => null()
    integer, allocatable :: list(:)
  end type
  integer, target :: a(6)
  integer :: m(3,3), v(6), i, j, n
  integer(1) :: tiny
  type(holder) :: h(3)
  character(6) :: s
  character(3) :: words(3)

  i = -7
  call reset; forall (i = 2:6) a(i) = a(i-1); print row, 'behind', a, i
  call reset; forall (i = 6:1:-2) a(i) = a(7-i) + a(i); print row, 'strided', a
  call reset; forall (i = 3:2) a(i) = 0; print row, 'empty', a
  call reset; forall (i = 1:3, j = 1:3, i /= j) m(i,j) = m(j,i); print row, 'transposed', m
  call reset; forall (i = 1:6) v(v(i)) = i; print row, 'own subscript', v
  call reset; forall (i = 2:6, a(i-1) < 4) a(i) = 9; print row, 'own mask', a
  call reset; forall (i = a(1):a(4)) a(i) = 0; print row, 'own bounds', a
  call reset; forall (i = 1:3) m(i,:) = m(:,i); print row, 'sections', m
  call reset; forall (i = 1:3) m(:i,i) = m(i,:i) + sum(m(:,4-i)); print row, 'ragged', m
  call reset; forall (i = 1:3) m(:,i) = m(3:1:-1,i); print row, 'within an iteration', m
  call reset; forall (i = 1:6) a(i) = before(i); print row, 'read by a function', a
  call reset; forall (tiny = 1:6) a(tiny) = a(7-tiny); print row, 'kind 1', a
  call reset; forall (i = 1:2) a(v(3*i-2:3*i)) = a(7-3*i:9-3*i); print row, 'vector', a

  call reset
  n = 4
  forall (i = 1:n, a(i) > 1)
    a(i) = 0
    v(i) = a(5-i)
    a(i+1) = v(i) - 1
  end forall
  print row, 'construct', a, v

  call reset
  forall (i = 1:3)
    a(i) = 4 - i
    forall (j = 1:a(i), m(i,j) /= 4)
      m(i,j) = m(j,i) * 10
      m(j,i) = m(j,i) + 1
    end forall
  end forall
  print row, 'nested', m

  call reset
  forall (i = 1:2)
    forall (j = a(i):a(i))
      a(i) = 3
      m(i,j) = 0
    end forall
  end forall
  print row, 'inner range changed', m

  call reset
  forall (i = 1:3)
    where (m(:i,i) > 4)
      m(:i,i) = m(i,:i)
    elsewhere (m(i,:i) > 1)
      m(:i,i) = -1
    elsewhere
      m(:i,i) = -i - 10
    end where
  end forall
  print row, 'with where', m
  call reset
  forall (i = 1:3)
    where (m(:,4-i) > 3) m(:,i) = 0
  end forall
  print row, 'mask of another iteration', m

  call reset
  forall (i = 1:3)
    h(i)%p => a(i:2*i)
    h(i)%one => a(i)
  end forall
  forall (i = 1:3)
    h(i)%p => h(4-i)%p
    h(i)%one => h(mod(i, 3) + 1)%one
  end forall
  print row, 'pointers', (h(i)%p, h(i)%one, i = 1, 3)
  forall (i = 1:3) h(i)%one = a(i) * 10; print row, 'through pointers', a
  do i = 1, 3
    h(i)%list = [i, -i]
  end do
  forall (i = 1:3) h(i)%list(:) = h(4-i)%list; print row, 'components', (h(i)%list, i = 1, 3)
  forall (i = 1:3) h(i) = h(mod(i, 3) + 1); print row, 'structures', (h(i)%list, i = 1, 3)

  s = 'abcdef'; forall (i = 1:6) s(i:i) = s(7-i:7-i); print '(a)', s
  words = ['abc', 'def', 'ghi']; forall (i = 1:3) words(i)(:i) = words(4-i)(2:); print '(*(a,"|"))', words
contains
  subroutine reset
    a = [1, 2, 3, 4, 5, 6]; v = [2, 3, 1, 6, 4, 5]
    m = reshape([a, 7, 8, 9], [3,3])
  end subroutine
  pure integer function before(k)
    integer, intent(in) :: k
    before = sum(a(:k))
  end function
end program
