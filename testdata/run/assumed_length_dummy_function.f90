! A dummy function declared CHARACTER(*) has the length that its caller declares.
program p
  character(5), external :: letters
  call show(letters)
end program

subroutine show(f)
  character(*), external :: f
  print '(3a)', '[', f(), ']'
end subroutine

character(*) function letters()
  letters = 'abcdefgh'
end function
