cool_library(repl FOLDERS evaluator input rules stepper USES rulebook interp codegen)
target_sources(repl PRIVATE backend.cpp commands.cpp completion.cpp definitions.cpp inspect.cpp repl.cpp)

if(NOT EMSCRIPTEN)
  pkg_check_modules(Readline REQUIRED IMPORTED_TARGET readline)
  cool_library(consoles FOLDERS console USES repl PkgConfig::Readline)
endif()
