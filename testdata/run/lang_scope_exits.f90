! Every way out of a scope releases its allocatables, automatic arrays and temporaries.
program scope_exits
  implicit none
  type :: bag
    integer, allocatable :: v(:)
  end type
  integer :: i, j, n, visits

  n = 5000
  rounds: do i = 1, 6
    block
      integer :: automatic(n)
      integer, allocatable :: heap(:)
      type(bag) :: bags(i)
      character(n) :: text
      print '(i0,2l2)', i, allocated(heap), allocated(bags(i)%v)
      automatic = i; heap = automatic; bags = bag(heap); text = 'x'
      if (i == 1) cycle
      inner: block
        type(bag), allocatable :: more
        more = bags(1)
        if (i == 2) exit inner
        if (i == 3) cycle rounds
        if (i == 4) go to 10
        do j = 1, 2
          associate (twice => [heap, heap])
            if (twice(n + 1) == 5) exit rounds
          end associate
        end do
      end block inner
      print '(a)', 'after the inner block'
    end block
10  continue
  end do rounds

  visits = 0
20 visits = visits + 1
  block
    integer, allocatable :: again(:)
    integer, save :: kept = 0
    allocate(again(n))
    kept = kept + 10
    if (visits < 3) go to 20
30  kept = kept + 1
    if (sum(ones(n)) + kept < n + 33) go to 30
    print '(2(1x,i0))', visits, kept
  end block

  do i = 1, 4
    select case (word(i))
    case ('a'); cycle
    case ('aa'); print '(a)', 'two'
    case default; exit
    end select
  end do
  do while (size(ones(i)) < 6)
    i = i + 1
  end do
  choice: if (len(word(i)) == 1) then
    print '(a)', 'wrong'
  else if (len(word(i)) == 6) then choice
    if (any(ones(n) == 1)) exit choice
    print '(a)', 'wrong'
  end if choice
  print '(*(1x,i0))', i, (early(j), j = 1, 4), depth(20)
  call remember; call remember
contains
  function ones(count) result(r)
    integer, intent(in) :: count
    integer, allocatable :: r(:)
    allocate(r(count), source=1)
  end function
  function word(length) result(r)
    integer, intent(in) :: length
    character(:), allocatable :: r
    r = repeat('a', length)
  end function
  integer function early(way)
    integer, intent(in) :: way
    real :: work(n, way)
    type(bag) :: b
    work = 1; b%v = ones(way); early = -way
    if (way == 1) return
    block
      character(:), allocatable :: s
      s = word(way)
      associate (t => s // word(n))
        early = len(t)
        if (way == 2) return
        if (way == 3) go to 99
      end associate
    end block
    early = nint(sum(work))
99 end function
  recursive integer function depth(level) result(total)
    integer, intent(in) :: level
    integer :: own(100 * level)
    integer, allocatable :: mine
    own = level; mine = level; total = 0
    if (level == 0) return
    total = depth(level - 1)
    total = total + own(100) + mine
  end function
  subroutine remember
    integer, allocatable, save :: history(:)
    if (.not. allocated(history)) allocate(history(0))
    history = [history, size(history)]
    print '(*(1x,i0))', history
  end subroutine
end program
