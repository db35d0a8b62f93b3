# What bison writes is kept apart, so that scripts/lint can leave it out.
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
bison_target(grammar stanford/grammar.y ${generated}/stanford_grammar.cpp)
set_source_files_properties(${BISON_grammar_OUTPUT_SOURCE} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

cool_library(courses
  SOURCES dump_reader.cpp operators.cpp
          stanford/phases.cpp stanford/read_tree.cpp stanford/scanner.cpp
          stanford/semant/feature_checker.cpp stanford/semant/premises.cpp
          stanford/semant/semantic_errors.cpp
          stanford/syntax_errors.cpp stanford/tokens.cpp stanford/tree_builder.cpp
          stanford/write_tree.cpp ${BISON_grammar_OUTPUT_SOURCE}
          virginia/maps.cpp virginia/phases.cpp virginia/read_tree.cpp virginia/tokens.cpp
          virginia/write_tree.cpp
  USES semantics)

# The stand-ins have the originals' names, so they stay in folders of their own.
function(stand_in course name source)
  set(target ${course}-${name})
  add_executable(${target} ${source})
  target_link_libraries(${target} PRIVATE courses cli ${ARGN})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin/${course})
  add_dependencies(commands ${target})
  install(TARGETS ${target} DESTINATION lib/cool/${course})
endfunction()

foreach(phase lexer parser semant cgen coolc)
  stand_in(stanford ${phase} stanford/main.cpp codegen)
  target_compile_definitions(stanford-${phase} PRIVATE STANFORD_PHASE="${phase}")
endforeach()
stand_in(stanford spim stanford/spim.cpp spim_simulator)
stand_in(virginia cool virginia/main.cpp interp)
