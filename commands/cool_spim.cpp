// cool-spim: assembles MIPS programs in spim's dialect, and runs them.
#include "commands/options/spim_command.h"

int main(int argc, char** argv) {
  cool::SpimCommand command;
  return cool::cli::run_command(
      {"cool-spim", "Runs a MIPS assembly program, as spim does.",
       "cool-spim hello.s\ncool-spim --stats -trap_file trap.handler -file student.s"},
      cool::spim::translate_flags({argv + 1, argv + argc}),
      [&](cool::cli::CommandLine& line) { command.declare(line); },
      [&](cool::cli::Streams& io) { return command.run(io); });
}
