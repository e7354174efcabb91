! Lists of numbers, strings and structures that grow by one element at a time.
program growing
  implicit none
  type entry
    integer :: key
    real(8) :: weight
    character(:), allocatable :: name
  end type
  integer, allocatable :: numbers(:)
  character(12), allocatable :: words(:)
  character(:), allocatable :: text
  type(entry), allocatable :: entries(:)
  type(entry) :: next
  integer :: i
  allocate(numbers(0), words(0), entries(0))
  text = ''
  do i = 1, 30000
    numbers = [numbers, mod(i*7, 1000)]
    text = text//achar(97 + mod(i, 26))//' '
  end do
  do i = 1, 8000
    words = [words, repeat(achar(97 + mod(i, 26)), 12)]
  end do
  do i = 1, 2000
    next%key = i
    next%weight = 0.5d0*i
    next%name = text(i:i + 5)
    entries = [entries, next]
  end do
  print '(i0, 1x, i0, 1x, a, 1x, f0.1, 1x, a)', sum(numbers), len(text), words(77), sum(entries%weight), entries(1999)%name
end program
