cool_library(interp
  SOURCES builtins.cpp closing.cpp evaluator.cpp heap.cpp interpreter.cpp machine.cpp monitors.cpp
          runtime_error.cpp shapes.cpp show.cpp
          derive/conclusions.cpp derive/log.cpp derive/naming.cpp derive/places.cpp
          derive/recorder.cpp derive/wording.cpp
  USES semantics PkgConfig::BoehmGC)

# The rules take in all the code that they can see, which should be only the headers'.
set_source_files_properties(evaluator.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

cool_command(cool-run SOURCES main.cpp USES interp cli)
