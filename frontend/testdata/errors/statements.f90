program p
  intger :: i  ! ERROR unknown-statement did you mean INTEGER
  integer, alocatable :: a(:)  ! ERROR syntax-error did you mean ALLOCATABLE
  real x = 1  ! ERROR syntax-error expected '::'
  real :: a b  ! ERROR syntax-error or the end of the statement, found 'b'
  real ::  ! ERROR syntax-error expected a name
  real(8 :: y  ! ERROR syntax-error expected ')'
  real() :: y  ! ERROR syntax-error a kind or a length
  real :: c(1:2:3)  ! ERROR syntax-error cannot have a stride
  real :: d(@v)  ! ERROR syntax-error '@' cannot be used here
  real, bounds :: e  ! ERROR syntax-error bounds in parentheses
  real, rank(1:) :: f  ! ERROR syntax-error RANK(n)
  integer, intent(inn) :: k  ! ERROR syntax-error INTENT(INOUT)
  real, bind(fortran) :: g  ! ERROR syntax-error BIND(C)
  rank(2) :: a  ! ERROR unknown-statement no RANK statement
  bounds([2]) :: a  ! ERROR unknown-statement no BOUNDS statement
  dimension a  ! ERROR syntax-error its own bounds
  save a(3)  ! ERROR syntax-error cannot give 'a' bounds
  external  ! ERROR syntax-error a list of names
  use m, a  ! ERROR syntax-error write USE m, ONLY: a
  implicit real (z-a)  ! ERROR syntax-error alphabetical order
  implicit none (foo)  ! ERROR syntax-error TYPE or EXTERNAL
  data 1 /1/  ! ERROR syntax-error expected a variable
  enumerator :: red  ! ERROR stray-statement between ENUM and END ENUM
  module procedure q  ! ERROR stray-statement interface block
  s = 'abc  ! ERROR unclosed-string no closing '
  s = “abc”  ! ERROR invalid-character typographic quote
  x = a – b  ! ERROR invalid-character type - instead
  x = a ^ 2  ! ERROR invalid-character type ** instead
  x = 1 & 2  ! ERROR invalid-character last character of a line
  x = b'12'  ! ERROR syntax-error digits from 01
  x = 3habc  ! ERROR not-supported Hollerith
  x = 1 +  ! ERROR syntax-error end this one with &
  + 3  ! ERROR syntax-error cannot start with '+'
  x = (1 + 2  ! ERROR syntax-error this '(' is not closed
  x = [1, 2  ! ERROR syntax-error expected ']'
  x = f(1 2)  ! ERROR syntax-error expected an operator, ',' or ')', found '2'
  x = a < b < c  ! ERROR syntax-error cannot be chained
  x = (i, i=1,3)  ! ERROR syntax-error put it in brackets
  x = [(i, i=1)]  ! ERROR syntax-error 'i = start, end'
  x = (1, 2, 3)  ! ERROR syntax-error use brackets
  x = a .and b  ! ERROR syntax-error a dot at each end
  x == 3  ! ERROR syntax-error expected '=' or '=>'
  foo(1)  ! ERROR unknown-statement CALL foo
  call foo(1,)  ! ERROR syntax-error expected an expression, found ')'
  name: x = 1  ! ERROR syntax-error can have a name
  100000 continue  ! ERROR syntax-error between 1 and 99999
  format (a)  ! ERROR syntax-error needs a label
  forall (i=1:2, m, j=1:2) x = 1  ! ERROR syntax-error only the last item can be a mask
  if (x) if (y) z = 1  ! ERROR syntax-error a simple statement
  stop 1, loud=.true.  ! ERROR syntax-error QUIET=
  a234567890123456789012345678901234567890123456789012345678901234 = 1  ! ERROR syntax-error at most 63
end
