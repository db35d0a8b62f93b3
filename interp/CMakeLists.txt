cool_library(interp
  SOURCES builtins.cpp evaluator.cpp heap.cpp interpreter.cpp machine.cpp monitors.cpp
          runtime_error.cpp show.cpp
          derive/conclusions.cpp derive/log.cpp derive/naming.cpp derive/places.cpp
          derive/recorder.cpp derive/wording.cpp
  USES semantics PkgConfig::BoehmGC)

cool_command(cool-run SOURCES main.cpp USES interp cli)
