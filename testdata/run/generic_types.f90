! Generic dummies of every kind of type, and what follows them.
module shapes
  use iso_fortran_env, only: int8, int16, int32, int64, real32, real64, integer_kinds, logical_kinds, character_kinds
  implicit none
  private
  public :: point, box, animal, dog, stone, describe, twice, greet, width, grow, aim, pair, only_one
  type :: point
    integer :: x = 1, y = 2
  end type
  type :: box
    real, allocatable :: sides(:)
  end type
  type :: animal
    integer :: legs = 2
  end type
  type, extends(animal) :: dog
  end type
  type :: stone
    integer :: weight = 7
  end type
contains
  generic subroutine describe(x)
    type(integer([int8, int16, int32, int64]), real, double precision, complex([real32, real64]), logical, point, box), intent(in) :: x
    typeof(x) :: copy
    copy = x
    select generic type (x)
    declared type default
      print '(a, i0)', 'kind ', kind(copy)
    declared type is (point)
      print '(a, 2i2)', 'point', copy
    declared type is (box)
      print '(a, i2)', 'box', size(copy%sides)
    declared type is (double precision)
      print '(a, f4.1)', 'double', copy
    declared type is (complex(kind=real64))
      print '(a, f4.1)', 'imaginary', copy%im
    declared type is (character(*))
      print *, x%never(1, 2)
    end select
  end subroutine describe

  elemental generic function twice(x)
    type(integer(kind=[int32, int64, int32]), real([real32, real64])), intent(in) :: x
    typeof(x) :: twice
    twice = 2*x
  end function

  generic subroutine greet(who)
    class(animal, stone), intent(in) :: who
    classof(who), allocatable :: twin
    allocate (twin, source=who)
    select generic type (who)
    declared type is (animal)
      select type (twin)
      type is (dog)
        print '(a, i2)', 'dog', twin%legs
      class default
        print '(a, i2)', 'animal', twin%legs
      end select
    declared type is (stone)
      print '(a, i2)', 'stone', twin%weight
    end select
  end subroutine

  pure generic integer function width(text)
    character(len=*, kind=[kind('a')]), rank(0:1), intent(in) :: text
    width = len(text)*10 + rank(text)
  end function

  generic subroutine grow(text)
    character(:, [1]), allocatable, rank(0, 1), intent(inout) :: text
    typeof(text), allocatable, rank(rank(text)) :: longer
    longer = text//'!'
    call move_alloc(longer, text)
  end subroutine

  generic subroutine aim(p, at)
    real([real32, real64]), pointer, rank(0:2), intent(out) :: p
    typeof(p), target, rank(rank(p)) :: at
    p => at
  end subroutine

  ! The two vary independently, and the ranks of b depend on those of a.
  generic function pair(a, b, offset) result(code)
    integer([int32, int64]), rank(0:2), intent(in) :: a
    integer([int32, kind(a)]), rank(0:rank(a)), intent(in) :: b
    integer, optional, intent(in) :: offset
    integer :: code
    code = 1000*kind(a) + 100*kind(b) + 10*rank(a) + rank(b)
    if (present(offset)) code = code + offset
  end function

  generic subroutine only_one(n)
    integer, value :: n
    print '(i0)', n
  end subroutine
end module

program main
  use shapes
  implicit none
  character(:), allocatable :: word, words(:)
  real(8), target :: grid(2, 3), one
  real(8), pointer :: view(:, :), cell
  call describe(1_1)
  call describe(1_8)
  call describe(.true.)
  call describe(2.5d0)
  call describe((1d0, 3d0))
  call describe((1.0, 3.0))
  call describe(point(3, 4))
  call describe(box([1.0, 2.0]))
  print '(3i3, f5.1, i2)', twice([1, 2, 3]), twice(1.5d0), kind(twice(1_8))
  call greet(dog(4))
  call greet(animal())
  call greet(stone())
  print '(2i3)', width('abc'), width(['ab', 'cd'])
  word = 'hi'
  words = ['a', 'b']
  call grow(word)
  call grow(words)
  print '(*(a))', word, words
  grid = 4
  one = 1
  call aim(view, grid)
  call aim(cell, one)
  print '(2i2, f4.1)', shape(view), cell
  print '(3i6)', pair(1, 2), pair([1_8], 2), pair(b=[1_8], a=reshape([1_8], [1, 1]), offset=1)
  call only_one(5)
end program
