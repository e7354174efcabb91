! Allocatable components are copied with their structure, and released with it.
! gfortran 12 copies some of these shallowly; flang 22 prints the expected output.
module owners
  implicit none
  type :: leaf
    integer, allocatable :: v(:)
    character(:), allocatable :: name
  end type
  type :: branch
    type(leaf) :: fixed(2)
    type(leaf), allocatable :: more(:), spare
    integer :: tag = 7
  end type
contains
  pure function sprout(n) result(l)
    integer, intent(in) :: n
    type(leaf) :: l
    integer :: i
    l%v = [(n, i = 1, n)]
    l%name = repeat(achar(96 + n), n)
  end function
  function hedge(n) result(ls)
    integer, intent(in) :: n
    type(leaf) :: ls(n)
    integer :: i
    ls = [(sprout(i), i = 1, n)]
  end function
  function forest(n) result(ls)
    integer, intent(in) :: n
    type(leaf), allocatable :: ls(:)
    ls = hedge(n)
  end function
  elemental function grown(l) result(bigger)
    type(leaf), intent(in) :: l
    type(leaf) :: bigger
    bigger%v = [l%v, 0]
    bigger%name = l%name // '+'
  end function
  subroutine show(what, ls)
    character(*), intent(in) :: what
    type(leaf), intent(in) :: ls(:)
    integer :: i
    write (*, '(a)', advance='no') what
    do i = 1, size(ls)
      if (allocated(ls(i)%name)) write (*, '(1x,a)', advance='no') ls(i)%name
      if (allocated(ls(i)%v)) write (*, '(*(i0))', advance='no') ls(i)%v
      write (*, '(";")', advance='no')
    end do
    print '(a)'
  end subroutine
  subroutine clear(b)
    type(branch), intent(out) :: b
    print '(3l2,i2)', allocated(b%fixed(2)%v), allocated(b%more), allocated(b%spare), b%tag
  end subroutine
end module

program deep_copy
  use owners
  implicit none
  type(leaf) :: x, y, ls(3), grid(2,2)
  type(leaf), allocatable :: d(:), e(:)
  type(branch) :: b, c
  type(branch), pointer :: p
  integer, allocatable :: nothing(:)
  logical :: odd(3) = [.true., .false., .true.]

  x = sprout(2); y = x; x%v(1) = 9; x%name(1:1) = 'X'; call show('copied', [x, y])
  x = x; y = leaf(); call show('itself, and empty', [x, y])
  x = leaf(x%v(2:), x%name // '!'); y = leaf(nothing, 'only'); call show('constructed', [x, y])
  ls = x; ls(2)%v = 5; call show('broadcast', ls)
  ls = hedge(3); ls(2:) = ls(:2); call show('behind', ls)
  ls = hedge(3); ls(:2) = ls(2:); call show('ahead', ls)
  ls = hedge(3); ls = ls(3:1:-1); call show('reversed', ls)
  ls = ls(2); call show('own element', ls)
  ls = hedge(3); ls([2, 3, 1]) = ls; call show('scattered', ls)
  ls = grown(grown(ls)); call show('elemental', ls)
  ls = hedge(3); where (odd) ls = ls(3:1:-1); call show('masked', ls)
  call show('cshift', cshift(ls, 1))
  call show('eoshift', eoshift(ls, -1, x))
  call show('pack', pack(ls, odd))
  call show('pack with vector', pack(ls, odd, hedge(4)))
  call show('unpack', unpack(hedge(2), odd, x))
  call show('merge', merge(ls, grown(ls), odd))
  call show('spread', spread(x, 1, 2))
  grid = reshape(ls, [2,2], pad=[x]); grid = transpose(grid); call show('grid', reshape(grid, [4]))
  call show('strided', grid(1,:))

  d = forest(2); d = [d, sprout(3), d(1)]; call show('grown', d)
  d = d(4:2:-1); call show('shrunk', d)
  d = forest(3); call show('same shape', d)
  allocate(e, source=d); d(1)%v = 8; call show('sourced', e)
  call move_alloc(d, e); call show('moved', e)
  allocate(d(2), source=sprout(1)); d(1)%v = 4; call show('scalar source', d)

  b%fixed = hedge(2); b%more = e; b%spare = x; b%tag = 1
  c = b; b%more(1)%v = 0; deallocate(b%spare)
  call show('nested', [c%fixed, c%more, c%spare])
  c = branch(c%more(2:), c%fixed, c%fixed(1)); call show('rearranged', [c%fixed, c%more, c%spare])
  call clear(b)
  allocate(p, source=c); p%spare = p%more(2); call show('pointer', [p%spare]); deallocate(p)
  associate (made => sprout(3), many => forest(2))
    call show('associated', [made, many])
  end associate
end program
