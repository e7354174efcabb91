! A generic subprogram extends a generic of a module or a host, or an intrinsic.
module a
contains
  generic subroutine s(x)
    integer, rank(0:1) :: x
    print '(a,i0)', 'a', rank(x)
  end subroutine
end module
module b
  use a
contains
  generic subroutine s(x)
    real, rank(0:1) :: x
    print '(a,i0)', 'b', rank(x)
    call s(1)
  end subroutine
  generic function sin(x)
    type(integer, logical) :: x
    real :: sin
    sin = 7
  end function
  subroutine host
    call s(.true.); call s(2)
  contains
    generic subroutine s(x)
      logical([1,4]) :: x
      print '(a)', 'inner'
    end subroutine
  end subroutine
  generic function cat(x) result(y)
    character(len=:, kind=[1]), pointer, rank(0:1) :: x
    character(len(x)+1) :: y
    select generic rank (x)
    rank (0)
      y = x // '!'
    rank (1)
      associate (z => x(1))
        do i = 1, 2
          select generic type (x)
          declared type is (character(*))
            if (i == 1) cycle
            y = z // '?'
          end select
        end do
      end associate
    end select
  end function
end module
use b
character(:), pointer :: p, q(:)
allocate(p, source='ab'); allocate(q, source=['xyz'])
call s(1.); call s([1]); call host
print '(2f5.1,2a)', sin(1), sin(0.), cat(p), cat(q)
deallocate(p, q)
end
