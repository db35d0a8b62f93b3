cool_library(spim_simulator
  SOURCES assembler.cpp builder.cpp directives.cpp execute.cpp expansions.cpp faults.cpp flags.cpp
          instructions.cpp linker.cpp literals.cpp machine.cpp machine_code.cpp memory.cpp
          mnemonics.cpp operands.cpp program.cpp reserved_words.cpp scanner.cpp symbols.cpp
          syscalls.cpp warnings.cpp
  USES semantics_core fmt::fmt)

cool_command(cool-spim SOURCES main.cpp USES spim_simulator cli)

# Otherwise g++ merges the jumps that end the instructions, and the processor predicts them badly.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  target_compile_options(spim_simulator PRIVATE -fno-crossjumping --param=max-goto-duplication-insns=20)
endif()
