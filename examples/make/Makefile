# make -j builds the program. After a change to the body of a procedure, it compiles that file alone.
FC = fdecl2ll build
FFLAGS = -O2

smooth: main.o smoothing.o report.o space.o
	$(FC) $^ -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

# A module file comes with its object, and keeps its date unless the interface has changed.
# The recipe compiles only if the file has gone missing.
%.fmod: %.o
	@test -f $@ || $(FC) $(FFLAGS) -c $*.f90

# One line for each source that has USE statements.
smoothing.o: space.fmod
report.o: space.fmod
main.o: space.fmod smoothing.fmod report.fmod

.PHONY: clean
clean:
	rm -f smooth *.o *.fmod
