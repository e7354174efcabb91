FC = gfortran
FFLAGS = -O2 -Wall -fcheck=bounds -Iinclude -DFIRST=5
VPATH = src app

plate: main.o libplate.a
	$(FC) $(FFLAGS) main.o -L. -lplate -o $@
libplate.a: space.o plates.o heating.o measuring.o labels.o
	$(AR) rcs $@ $^

%.o: %.f90
	$(FC) $(FFLAGS) -c $<
%.o: %.F90
	$(FC) $(FFLAGS) -c $<
space.mod plates.mod labels.mod: %.mod: %.o
	@test -f $@
plates.smod: plates.o
	@test -f $@
plates@heating.smod: heating.o
	@test -f $@

space.o: include/extents.h
plates.o: space.mod
heating.o: plates.smod
measuring.o: plates@heating.smod
main.o: plates.mod labels.mod
