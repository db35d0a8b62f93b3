pkg_check_modules(Readline REQUIRED IMPORTED_TARGET readline)

cool_library(repl FOLDERS . USES rulebook interp codegen PkgConfig::Readline)
