# cmake -B build -DCMAKE_Fortran_COMPILER_LAUNCHER="fdecl2ll;wrap" && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(heat Fortran)

set(CMAKE_Fortran_MODULE_DIRECTORY ${CMAKE_BINARY_DIR}/modules)
add_library(fields settings.f90 fields.f90)
add_executable(main main.f90)
target_link_libraries(main fields)
