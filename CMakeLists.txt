cmake_minimum_required(VERSION 3.21)
project(cool VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "The Classroom Object-Oriented Language, by the rules of its manual")

option(COOL_TESTS "Build the tests, if GoogleTest and rapidcheck are installed" ON)
option(COOL_WERROR "Treat warnings as errors" OFF)
option(CMAKE_UNITY_BUILD "Compile each library as one file; turn off for quick rebuilds" ON)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Targets.cmake)

find_package(BISON 3.8 REQUIRED)
find_package(fmt REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(BoehmGC REQUIRED IMPORTED_TARGET bdw-gc>=8.0)

add_subdirectory(specs)
add_subdirectory(cli)
add_subdirectory(semantics)
add_subdirectory(interp)
add_subdirectory(runtime/spim)
add_subdirectory(codegen)
add_subdirectory(repl)
add_subdirectory(courses)
add_subdirectory(difftest)

if(COOL_TESTS)
  find_package(GTest QUIET)
  find_package(rapidcheck QUIET)
  if(GTest_FOUND AND rapidcheck_FOUND)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()

include(cmake/Packaging.cmake)
