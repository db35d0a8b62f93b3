# Each source folder is one library and a thin main.cpp; these functions declare the two.
add_custom_target(commands)

# cool_library(NAME SOURCES file... [USES library...])
function(cool_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_library(${name} STATIC ${arg_SOURCES})
  target_link_libraries(${name} PUBLIC ${arg_USES})
endfunction()

# cool_command(NAME SOURCES file... USES library...)
function(cool_command name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_USES})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  add_dependencies(commands ${name})
  install(TARGETS ${name})
endfunction()
