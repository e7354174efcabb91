
get_filename_component(_fdecl2ll_name "${CMAKE_Fortran_COMPILER}" NAME)
if(NOT _fdecl2ll_name STREQUAL "@NAME@")
  return() # the user has chosen another compiler
endif()

# CMake identifies only the compilers that it was released with, so this file says what it would find.
set(CMAKE_Fortran_COMPILER_ID_RUN 1)
if(NOT CMAKE_Fortran_COMPILER_ID)
  set(CMAKE_Fortran_COMPILER_ID fdecl2ll)
endif()
if(NOT CMAKE_Fortran_COMPILER_VERSION)
  set(CMAKE_Fortran_COMPILER_VERSION @RELEASE@)
endif()
set(CMAKE_Fortran_PLATFORM_ID "${CMAKE_HOST_SYSTEM_NAME}")
if(NOT CMAKE_HOST_APPLE)
  set(CMAKE_EXECUTABLE_FORMAT ELF CACHE INTERNAL "Executable file format")
endif()

set(CMAKE_Fortran_FLAGS_DEBUG_INIT "-g")
set(CMAKE_Fortran_FLAGS_RELEASE_INIT "-O3")
set(CMAKE_Fortran_FLAGS_RELWITHDEBINFO_INIT "-O2 -g")
set(CMAKE_Fortran_FLAGS_MINSIZEREL_INIT "-Os")

set(CMAKE_Fortran_MODDIR_FLAG -J)
set(CMAKE_Fortran_SUBMODULE_SEP "@")
set(CMAKE_Fortran_SUBMODULE_EXT ".smod")
set(CMAKE_Fortran_FORMAT_FREE_FLAG -ffree-form)
set(CMAKE_Fortran_FORMAT_FIXED_FLAG -ffixed-form)

set(CMAKE_Fortran_PREPROCESS_SOURCE
  "<CMAKE_Fortran_COMPILER> -cpp <DEFINES> <INCLUDES> <FLAGS> -E <SOURCE> -o <PREPROCESSED_SOURCE>")
set(CMAKE_Fortran_POSTPROCESS_FLAG -fpreprocessed)
set(CMAKE_Fortran_COMPILE_OPTIONS_PREPROCESS_ON -cpp)
set(CMAKE_Fortran_COMPILE_OPTIONS_PREPROCESS_OFF -nocpp)

# With -v a link shows the runtime library, which CMake then adds when C or C++ links our objects.
set(CMAKE_Fortran_VERBOSE_FLAG -v)
set(CMAKE_Fortran_COMPILE_OPTIONS_PIC -fPIC)
set(CMAKE_Fortran_COMPILE_OPTIONS_PIE -fPIE)
set(CMAKE_SHARED_LIBRARY_Fortran_FLAGS -fPIC)
set(CMAKE_SHARED_LIBRARY_CREATE_Fortran_FLAGS -shared)
set(CMAKE_SHARED_LIBRARY_LINK_Fortran_FLAGS "")
set(CMAKE_Fortran_LINKER_WRAPPER_FLAG "-Wl,")
set(CMAKE_Fortran_LINKER_WRAPPER_FLAG_SEP ",")

# C and C++ have to see our descriptor, and not that of the Fortran compiler which came with theirs.
foreach(_fdecl2ll_language C CXX)
  set(_fdecl2ll_list CMAKE_${_fdecl2ll_language}_STANDARD_INCLUDE_DIRECTORIES)
  list(APPEND ${_fdecl2ll_list} "${CMAKE_CURRENT_LIST_DIR}/include")
  list(REMOVE_DUPLICATES ${_fdecl2ll_list})
endforeach()
