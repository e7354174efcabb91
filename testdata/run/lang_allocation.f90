! ALLOCATE, DEALLOCATE, MOVE_ALLOC, pointer assignment and ASSOCIATED.
program allocation
  use iso_c_binding
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))', flags = '(a,*(l2))'
  type :: cell
    integer :: n = 4
    real :: x = 0
  end type
  integer, allocatable, target :: a(:), b(:), m(:,:)
  integer, target :: t(-1:4), grid(2,3)
  integer, pointer :: p(:), q(:), r(:,:), one
  integer, pointer, contiguous :: dense(:)
  real(8), allocatable :: vast(:,:)
  type(cell), allocatable, target :: cells(:)
  character(:), allocatable :: s, moved, list(:)
  character(:), pointer :: text
  character(40) :: message
  type(c_ptr) :: address
  integer :: status, i, n

  t = [(i, i = 1, 6)]; grid = reshape(t, [2,3]); n = 3
  allocate(a, b, source=t); print row, 'source', lbound(a), a, lbound(b), b
  deallocate(a, b); allocate(a, source=t(::2) * 2); allocate(b(0:2), source=a); print row, 'expression', lbound(a), a, lbound(b), b
  deallocate(a); allocate(a, mold=t); allocate(m(n,-n:0), source=n); print row, 'mold', lbound(a), ubound(a), shape(m), sum(m)
  allocate(cells(2), mold=cell(9, 9)); print row, 'default values', cells%n
  allocate(character(n) :: s, list(2)); s(:) = 'abcdef'; list(:) = s; print '(*(a,"|"))', s, list
  deallocate(s, list); allocate(s, source=repeat('z', n + 1)); allocate(list(3), mold=s); print row, s, len(list), size(list)

  message = 'untouched'
  allocate(a(1), stat=status, errmsg=message); print flags, 'twice', status > 0, message /= 'untouched', size(a) == 6
  message = 'untouched'
  deallocate(a, stat=status, errmsg=message); print row, trim(message), status
  deallocate(a, stat=status); print flags, 'not allocated', status > 0
  allocate(vast(2_8**25 * n, 2_8**25), stat=status); print flags, 'too large', status > 0, allocated(vast)
  allocate(a(n:-n), stat=status); print row, 'empty', status, size(a), merge(1, 0, allocated(a))

  p => b; call move_alloc(b, a); print flags, 'moved', allocated(b), associated(p, a), lbound(a, 1) == 0
  call move_alloc(b, a); print flags, 'moved nothing', allocated(a)
  call move_alloc(s, moved); print row, moved, len(moved)

  p => t; q => t(:); print row, 'bounds', lbound(p), lbound(q)
  p(n:) => t(4:-1:-2); q => p; print row, 'lower bound', lbound(q), ubound(q), q(n + 1)
  r(0:1,-1:0) => t(::1); print row, 'remapped', r(1,:), lbound(r)
  r(1:1,1:n) => p; print row, 'remapped strides', r
  p(1:6) => grid; dense => p(2:4); dense = 0; print row, 'flattened', grid
  r => grid(2:1:-1,::2); p => r(1,:); one => p(2); one = 60; print row, 'chained', grid
  p => t(0:2); q => t(0:2:1); one => t(1)
  print flags, 'associated', associated(p, q), associated(p, t), associated(p, t(2:0:-1)), associated(one, p(2))
  p => t(1:0); print flags, 'empty target', associated(p), associated(p, t(1:0))
  nullify(p); q => p; print flags, 'nowhere', associated(q), associated(q, p), associated(one, t(2))
  print flags, 'contiguous', is_contiguous(r), is_contiguous(dense), is_contiguous(grid(:,n:))
  allocate(p(-2:0), source=7); q => p; deallocate(q); print flags, 'through another pointer', associated(q)
  allocate(text, source='text'); print '(a)', text(2:); deallocate(text)

  address = c_loc(t(1)); call c_f_pointer(address, r, [2, n - 1]); call c_f_pointer(address, one)
  print row, 'from C', r, one, c_sizeof(t), storage_size(cells)
  print flags, 'addresses', c_associated(address), c_associated(address, c_loc(t)), c_associated(c_null_ptr)
end program
