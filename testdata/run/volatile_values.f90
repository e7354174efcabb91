! VOLATILE strings, structures and pointers take other code than plain ones, and must compute the same.
program volatile_values
  implicit none
  type box
    character(3) :: name
    integer, allocatable :: v(:)
  end type
  character(3), volatile :: words(3)
  character(:), allocatable, volatile :: line
  type(box), volatile :: a, b(2)
  integer, pointer, volatile :: p(:)
  integer, target, volatile :: t(4)
  integer :: i
  words = ['b  ', 'ccc', 'aa ']
  print '(*(i2))', maxloc(words), minloc(words), findloc(words, 'aa')
  print '(*(a))', eoshift(words, 1), maxval(words), transfer(words, 'abcd'), reshape(words, [1, 2]), '.'
  words(2)(2:) = words(2)(:1)
  forall (i = 1:3) words(i) = words(4 - i)
  line = words(1)//trim(words(2))
  line = line(2:)//line
  print '(a)', line
  a = box('abc', [1, 2])
  b = a
  b(2)%v = [b(1)%v, 3]
  a = b(2)
  a = a
  print '(a,*(i2))', a%name, a%v
  t = [1, 2, 3, 4]
  p => t(::2)
  where (p > 1) p = 0
  print '(*(i2))', t
  deallocate (line, a%v, b(1)%v, b(2)%v)
end program
