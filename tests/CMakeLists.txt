include(GoogleTest)

add_subdirectory(bench)

# Tests spend their time in the code under test, so they are compiled for a quick build.
add_compile_options(-O0)

cool_library(test_support
  SOURCES support/checked.cpp support/shell.cpp support/suite.cpp
  USES semantics GTest::gmock GTest::gtest rapidcheck)
target_compile_definitions(test_support PUBLIC
  COOL_SOURCE_DIR="${PROJECT_SOURCE_DIR}" COOL_BIN_DIR="${PROJECT_BINARY_DIR}/bin")

add_library(test_main OBJECT support/main.cpp)
target_link_libraries(test_main PUBLIC test_support)

# cool_tests(NAME FOLDERS folder... USES library...): one program with the tests of those folders.
function(cool_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;USES")
  list(TRANSFORM arg_FOLDERS APPEND "/*_test.cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${arg_FOLDERS})
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE test_main test_support ${arg_USES})
  add_dependencies(${name} commands)
  gtest_discover_tests(${name} DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)
endfunction()

cool_tests(language_tests FOLDERS specs semantics interp memory cli USES interp)
cool_tests(spim_tests FOLDERS spim USES spim_simulator)
cool_tests(codegen_tests FOLDERS codegen USES codegen spim_simulator)
cool_tests(difftest_tests FOLDERS difftest USES difftest)
add_test(NAME PlantedBugs.StillFitTheSource COMMAND ${PROJECT_SOURCE_DIR}/scripts/plant-bugs --check)
cool_tests(derivation_tests FOLDERS derivation docs USES interp generator)
cool_tests(repl_tests FOLDERS repl USES repl)
cool_tests(courses_tests FOLDERS courses USES courses generator)
cool_tests(languages_tests FOLDERS languages USES sool kool)
