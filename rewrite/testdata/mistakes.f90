subroutine declarations(open, any, n)
  integer :: open(:), n, square(2, 2)
  real :: any(..)
  real, bounds(n) :: scalar  ! ERROR not-a-vector
  real, bounds(square) :: matrix  ! ERROR not-a-vector
  real, bounds([1.0]) :: floating  ! ERROR type-mismatch
  real, bounds(open) :: varying  ! ERROR vector-size-not-constant
  real, bounds(shape(any)) :: like  ! ERROR vector-size-not-constant
  real, bounds([1]:[2, 3]) :: uneven  ! ERROR vector-sizes-differ
  real, bounds([(n, n = 1, 2000000000)]) :: long  ! ERROR rank-out-of-range
  real :: mixed([1, 2], 3)  ! ERROR vector-not-alone
  real, rank(16), pointer :: high  ! ERROR rank-out-of-range
  real, rank(n), pointer :: unfixed  ! ERROR not-constant
  real, rank(1) :: local  ! ERROR rank-not-allowed
  real, bounds([1]:) :: assumed  ! ERROR dummy-needed
  real, bounds([2]), allocatable :: deferred  ! ERROR deferred-shape-needed
  real, rank(1), dimension(:), pointer :: twice  ! ERROR two-shape-attributes
  real, bounds(shape(itself)) :: itself  ! ERROR its own declaration
  real, bounds(shape(uneven)) :: quiet
  type t
    real, rank(1), pointer :: p  ! ERROR vector-on-component
  end type
  real, allocatable :: a(:, :)
  uneven(@2:) = 0
  a(@[1, 2, 3]) = 0  ! ERROR vector-size-not-rank
  a(@n) = 0  ! ERROR not-a-vector
  a(@open, @open) = 0  ! ERROR not-supported
  any(@[1]) = 0  ! ERROR shape-unknown
  n = max(@[1, 2])  ! ERROR argument-mismatch
  allocate (a([1]))  ! ERROR vector-size-not-rank
  allocate (a(open))  ! ERROR vector-size-not-constant
  a(@) = 0  ! ERROR syntax-error
end

subroutine missing(x)
  use absent
  implicit none
#ifdef FLAT
  integer, parameter :: dims = 2
#else
  integer, parameter :: dims = 3
#endif
  real, rank(dims) :: x  ! ERROR 'dims' has several meanings
  real, bounds(cells) :: y  ! ERROR 'cells' may come from module 'absent'
  real, bounds([1, 1]:top) :: z  ! ERROR whether this is a scalar or a vector
  field(@2:) = 0  ! ERROR the rank of this array, but 'field'
end

subroutine unread
  include 'absent.inc'
  real, rank(dims), pointer :: p  ! ERROR 'dims' may be declared in an included file
end

subroutine effects(a)
  real :: a(2, 2), b(2)
  interface
    function next()
      integer :: next(2)
    end function
  end interface
  f(i) = a(@next())  ! ERROR statement function
  print *, (a(@next()), i = 1, 2)  ! ERROR implied DO
  read *, i, a(@next())  ! ERROR input list
  read *, a(@next()), i
  where (b > 0)
    b = 0
    b = a(@next())  ! ERROR WHERE construct
  end where
  x = (i > 0 ? a(@next()) : 0.0)  ! ERROR conditional expression
#ifdef EAGER
  if (a(@next()) > 0) then  ! ERROR one branch of an #if
#else
  if (i > 0) then
#endif
  end if
end
