cool_library(cli
  SOURCES command.cpp command_line.cpp derive.cpp front_end.cpp interrupt.cpp output.cpp streams.cpp
  USES semantics)
target_link_libraries(cli PRIVATE CLI11::CLI11)
target_compile_definitions(cli PRIVATE COOL_VERSION="${PROJECT_VERSION}")
