add_subdirectory(generator)
add_subdirectory(reducer)

cool_library(difftest
  SOURCES behaviour.cpp campaign.cpp compare.cpp engines.cpp findings.cpp junit.cpp oracle.cpp
          process.cpp shrink.cpp summary.cpp transcript.cpp trial.cpp worker.cpp
  USES generator reducer interp codegen spim_simulator)

cool_command(cool-diff SOURCES arguments.cpp main.cpp USES difftest cli)
