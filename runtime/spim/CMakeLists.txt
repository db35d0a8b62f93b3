cool_library(spim_simulator FOLDERS . USES support)

# Otherwise g++ merges the jumps that end the instructions, and the processor predicts them badly.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  target_compile_options(spim_simulator PRIVATE -fno-crossjumping --param=max-goto-duplication-insns=20)
endif()
