! Each unit has its own mistakes, and none spills into the next line or the next unit.
subroutine damaged_openers
  if (x = 1) then  ! ERROR syntax-error write ==
  else
  end if
  do 10 i = 1  ! ERROR syntax-error expected an operator or ','
10 continue
  select case (i  ! ERROR syntax-error not closed
  case (1  ! ERROR syntax-error not closed
  case default
  end select
end

subroutine then_left_out
  if (x > 1)  ! ERROR syntax-error expected THEN
    x = 2
  else
  end if
  if (x > 1) x = 1
  else  ! ERROR stray-statement needs THEN
  end if
end

subroutine ends_left_out
  do i = 1, 2
    if (x) then
  end do  ! ERROR missing-end expected END IF for the IF on line 26, found END DO
  do 10 i = 1, 2
end subroutine  ! ERROR missing-end statement labelled 10

subroutine ends_swapped
  do
    block
  end do  ! ERROR missing-end END BLOCK
    end block
end

subroutine ends_misspelt
  do
  end if  ! ERROR missing-end expected END DO
  do
  end  ! ERROR missing-end expected END DO
  do
  end od  ! ERROR syntax-error found 'od'
  do
  endd do  ! ERROR unknown-statement did you mean END
end function  ! ERROR missing-end expected END SUBROUTINE

subroutine end_of_unit_inside_a_loop
  do
end  ! ERROR missing-end expected END DO

subroutine strays
  end do  ! ERROR stray-statement END DO has no DO
  if (x) then
  else
  else if (y) then  ! ERROR stray-statement cannot follow the ELSE
  end if
  select case (i)
  x = 1  ! ERROR stray-statement expected CASE
  x = 2
  case (1)
  end select
end

subroutine names
  outer: do
  end do inner  ! ERROR end-name-mismatch expected 'outer'
  outer: do
  end do  ! ERROR end-name-mismatch write END DO outer
  block
  end block b  ! ERROR end-name-mismatch expected no name
end subroutine other  ! ERROR end-name-mismatch expected 'names'

subroutin misspelt(a)  ! ERROR unknown-statement did you mean SUBROUTINE
  integer :: a
end subroutine misspelt

module headers
  type t
    integer :: a
  interface g  ! ERROR missing-end END TYPE
  end interface
contains
  functon f(a)  ! ERROR unknown-statement did you mean FUNCTION
    integer :: a
  end function f
  subroutine s(a b)  ! ERROR syntax-error expected ',' or ')'
  end subroutine s
  function h  ! ERROR syntax-error h()
  end
  subroutine unended
  subroutine next  ! ERROR missing-end END SUBROUTINE
  contains
    subroutine inner
    contains  ! ERROR stray-statement cannot contain procedures
    end subroutine
  end subroutine
end module

module no_contains
  subroutine a  ! ERROR missing-end expected CONTAINS or END MODULE
  end subroutine
  subroutine b
  end subroutine
end module

module after_contains
contains
  x = 1  ! ERROR stray-statement only subroutines and functions
  y = 2
end module

module header_left_out
  type t
    integer :: a
contains
  subroutine s  ! ERROR missing-end END TYPE
  end subroutine
    integer :: a  ! ERROR stray-statement only subroutines and functions
  end function f
end module

subroutine interface_misspelt
  interace  ! ERROR unknown-statement did you mean INTERFACE
    subroutine s
    end subroutine
  end interface
  do
    do
    en do  ! ERROR unknown-statement 'en'
  end do
end

program cut_short
  do
    if (x) then  ! ERROR missing-end the file ends before the END IF
