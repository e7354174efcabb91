! Kinds come from any constant expression, and from the kind of an earlier dummy.
module k
  use iso_fortran_env
  use iso_c_binding
  integer, parameter :: sp = selected_real_kind(6), dp = selected_real_kind(15, 300), ik = selected_int_kind(12)
  integer, parameter :: ks(*) = [sp, dp], ascii = selected_char_kind('ascii'), dflt = selected_char_kind('DEFAULT')
end module
module m
  use k
  implicit none
contains
  generic subroutine s(x)
    type(real(ks), integer([ik, c_int, int8]), logical(logical_kinds), complex(kind=ks(1:1)), character(len=*, kind=[ascii, dflt])), intent(in) :: x
    select generic type (x)
    declared type is (real(c_double))
      print '(a)', 'dp'
    declared type is (integer(int64))
      print '(a)', 'long'
    declared type is (logical(kind(.true.)))
      print '(a)', 'logical'
    declared type is (character(kind=ascii, len=*))
      print '(a)', x
    declared type is (real(real128))
      print '(a)', 'never'
    declared type default
      print '(i0)', storage_size(x)
    end select
  end subroutine
  GENERIC PURE FUNCTION Q(X, Y) RESULT(Z); INTEGER(INTEGER_KINDS), INTENT(IN) :: X; INTEGER(PACK(INTEGER_KINDS, INTEGER_KINDS >= KIND(X))), INTENT(IN) :: Y
    INTEGER(KIND(Y)) Z
    Z = X + Y
  END FUNCTION Q
end module
use m
call s(1d0); call s(1.0); call s(1_8); call s(.true.); call s('ab'); call s((1.,2.)); call s(1_1)
print '(i0)', q(1_2, 2_8)
end
