cool_library(generator FOLDERS features generator USES semantics)
cool_library(reducer FOLDERS reducer USES semantics)
cool_library(difftest FOLDERS campaign grade process trial
  USES generator reducer interp rulebook codegen spim_simulator)
target_link_libraries(difftest PRIVATE nlohmann_json::nlohmann_json)

# `grade` carries its programs with it: tiny.txt, and those that graded.txt names, in one text.
set(programs ${PROJECT_SOURCE_DIR}/specs/programs)
file(STRINGS ${programs}/graded.txt names REGEX "^[a-z]")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${programs}/graded.txt)
set(graded "")
foreach(name IN LISTS names)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${programs}/${name}.cl)
  file(READ ${programs}/${name}.cl text)
  string(APPEND graded "=== ${name}\n${text}")
endforeach()
file(WRITE ${PROJECT_BINARY_DIR}/generated/graded_programs.txt.new "${graded}")
file(COPY_FILE ${PROJECT_BINARY_DIR}/generated/graded_programs.txt.new
  ${PROJECT_BINARY_DIR}/generated/graded_programs.txt ONLY_IF_DIFFERENT)
cool_embed(graded_programs ${PROJECT_BINARY_DIR}/generated graded_programs.txt)
cool_embed(tiny_programs specs/programs tiny.txt)
