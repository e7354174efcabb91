! An assignment acts as if its value were computed whole before any element is stored.
program overlap
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: pair
    integer :: key, list(3)
  end type
  integer :: a(8), m(3,3), i, j, k, v(4)
  integer, allocatable :: d(:)
  type(pair) :: t(3)
  complex :: z(3)
  character(4) :: c(3)

  call reset; a(2:) = a(:7); print row, 'behind', a
  call reset; a(:7) = a(2:); print row, 'ahead', a
  call reset; a(2:7) = a(1:6) + a(3:8); print row, 'both ways', a
  call reset; a = a(8:1:-1); print row, 'reversed', a
  call reset; a(7:1:-1) = a(8:2:-1); print row, 'backward, behind', a
  call reset; a(8:2:-1) = a(7:1:-1); print row, 'backward, ahead', a
  call reset; a(1::2) = a(2::2); print row, 'interleaved', a
  call reset; a(3::2) = a(1:5:2); print row, 'strided', a
  call reset; a(2::2) = a(1:4); print row, 'other stride', a
  call reset; a = a + a(1) * a(3); print row, 'own element', a
  call reset; a(a(2):a(5)) = a(a(1):a(4)); print row, 'own bounds', a
  call reset; a = a - sum(a) / size(a); print row, 'own sum', a
  do k = -1, 1
    call reset; a(3:6) = a(3+k:6+k); print row, 'run-time gap', a
    call reset; a(4+k:6+k) = a(3+k:5+k); print row, 'shared term', a
  end do
  do k = -2, 2, 4
    call reset; a(4:4+k:k) = a(4-k:4:k); print row, 'run-time stride', a
  end do

  call reset; m(2:,:2) = m(:2,2:); print row, 'diagonal', m
  call reset; m(:2,2:) = m(2:,:2); print row, 'other diagonal', m
  call reset; m(2:,2:) = m(:2,:2) + m(2:,:2) + m(:2,2:); print row, 'stencil', m
  call reset; m(:,3) = m(1,:); print row, 'row to column', m
  call reset; m = transpose(m); print row, 'transposed', m
  call reset; m = matmul(m, m); print row, 'squared', m
  call reset; m = spread(m(:,1), 1, 3) + m; print row, 'spread', m
  call reset; m(:,1) = sum(m, 1); print row, 'column sums', m
  call reset; m(3,:) = sum(m, 2); print row, 'row sums', m
  call reset; m = reshape(m, [3,3], order=[2,1]); print row, 'reshaped', m
  do i = 1, 2
    j = 1
    call reset; m(2:,i) = m(:2,j); print row, 'maybe one column', m
  end do

  call reset; a(v) = a(1:4); print row, 'scatter', a
  call reset; a(1:4) = a(v); print row, 'gather', a
  call reset; a(v) = a(v(4:1:-1)) * 10; print row, 'both', a
  call reset; v(v) = [1, 2, 3, 4]; print row, 'inverse', v
  call reset; v = v(v); print row, 'composed', v
  call reset; m(v(2:4:2), [3,1]) = m(:2,:2); print row, 'two vectors', m

  call reset; d(1:) = d(:2); print row, 'allocatable', d
  call reset; d = d(3:0:-1); print row, 'same shape', lbound(d), d
  call reset; t%key = t(1)%list; print row, 'components', t
  call reset; t(2)%list = t%list(1); print row, 'across parents', t
  call reset; t(2:) = t(:2); print row, 'structures', t
  call reset; t(2:)%list(2) = t(:2)%list(2); print row, 'inner element', t
  call reset; t(1)%list = total(t(1), [1, 2, 3]); print row, 'whole parent', t
  call reset; a = plus_first(a); print row, 'read by the callee', a
  call reset; a = minus(a, a(2)); print row, 'scalar argument', a

  z = [(cmplx(i, -10*i), i = 1, 3)]
  z = cmplx(z%im, z%re); print row, 'parts swapped', int(real(z)), int(aimag(z))
  z(2:) = z(:2) * z(2:); print row, 'complex', int(real(z)), int(aimag(z))
  c = ['abcd', 'efgh', 'ijkl']
  c(:)(2:) = c(:)(:3); print '(*(a,:,1x))', c
  c = c(:)(3:) // c(3:1:-1)(:2); print '(*(a,:,1x))', c
  c = c(2)(2:); print '(*(a,"|"))', c
contains
  subroutine reset
    integer :: n
    a = [(n, n = 1, 8)]
    m = reshape([(n, n = 1, 9)], [3,3])
    v = [4, 1, 2, 3]
    t = [(pair(n, [1, 2, 3] + 10*n), n = 1, 3)]
    if (.not. allocated(d)) allocate(d(0:3))
    d(:) = a(:4)
  end subroutine
  elemental integer function total(p, extra)
    type(pair), intent(in) :: p
    integer, intent(in) :: extra
    total = sum(p%list) + extra
  end function
  elemental integer function plus_first(x)
    integer, intent(in) :: x
    plus_first = x + a(1)
  end function
  elemental integer function minus(x, y)
    integer, intent(in) :: x, y
    minus = x - y
  end function
end program
