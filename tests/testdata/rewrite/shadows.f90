! New text calls no intrinsic whose name means something else.
module renamer
  intrinsic :: shape
end module

module own_shape
  type :: mesh
    integer :: size = 3
  end type
  interface shape
    module procedure mesh_shape
  end interface
contains
  pure function mesh_shape(m) result(n)
    type(mesh), intent(in) :: m
    integer :: n(3)
    n = m%size
  end function
end module

program shadows
  implicit none
  real :: a(2, 3) = 1
  call declared(a, 7)
  call undeclared(a)
  call renamed(a)
  call extended(a)
  print '(a)', 'ok'
contains
  subroutine declared(x, size)
    real, rank(2), intent(in) :: x
    integer, intent(in) :: size
    real, bounds(shape(x) + size) :: w
    integer, allocatable :: v(:)
    integer :: lbound
    v = [2, 3]
    lbound = nint(x(@v))
    if (any(shape(w) /= [9, 10]) .or. lbound /= 1) error stop 'declared'
  end subroutine
end program

subroutine undeclared(x)
  real :: x(2, 3)
  real, allocatable :: w(:, :)
  size = 1.5
  allocate (w(shape(x)))
  if (any(shape(w) /= [2, 3]) .or. size /= 1.5) error stop 'undeclared'
end subroutine

subroutine renamed(x)
  use renamer, only: size => shape
  real :: x(2, 3)
  integer :: dot_product
  real, allocatable :: w(:, :)
  allocate (w(size(x)))
  if (any([(shape(w(@size(x) - dot_product:)), dot_product = 1, 1)] /= 2)) error stop 'renamed'
end subroutine

subroutine extended(x)
  use own_shape
  real :: x(2, 3)
  type(mesh) :: m
  real, allocatable :: w(:, :), cube(:, :, :)
  allocate (w(shape(x)), cube(shape(m)))
  if (size(w) /= 6 .or. size(cube) /= 27) error stop 'extended'
end subroutine
