# What bison writes is kept apart, so that scripts/lint can leave it out.
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
bison_target(grammar stanford/grammar.y ${generated}/stanford_grammar.cpp)
set_source_files_properties(${BISON_grammar_OUTPUT_SOURCE} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

cool_library(courses FOLDERS . USES semantics)
target_sources(courses PRIVATE ${BISON_grammar_OUTPUT_SOURCE})
