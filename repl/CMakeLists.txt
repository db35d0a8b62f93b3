pkg_check_modules(Readline REQUIRED IMPORTED_TARGET readline)

cool_library(repl
  SOURCES breakpoints.cpp commands.cpp completion.cpp definitions.cpp history_file.cpp input.cpp
          inspect.cpp long_input.cpp moment_view.cpp repl.cpp script_console.cpp session.cpp stepper.cpp
          readline_console.cpp timeline.cpp
  USES interp codegen cli PkgConfig::Readline)

cool_command(cool-repl SOURCES main.cpp USES repl)
