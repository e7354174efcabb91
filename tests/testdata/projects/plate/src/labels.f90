module labels
  implicit none
contains
  subroutine show(label, value)
    character(*), intent(in) :: label
    integer, intent(in) :: value
    print '(a, "=", i0)', label, value
  end subroutine show
end module labels
