// stanford/spim: cool-spim with the course's trap handler, and a banner as long as the original's.
#include <cstdlib>

#include "runtime/spim/command.h"
#include "semantics/core/text.h"

namespace cool::stanford {
namespace {

Status run_with_banner(SpimCommand& command, cli::Streams& io) {
  const char* handler = std::getenv("DEFAULT_TRAP_HANDLER");
  if (!command.trap_file && !command.no_start_up && handler != nullptr && *handler != '\0')
    command.trap_file = handler;
  // Graders cut off these lines by their count, or up to "Loaded:".
  io.out << "SPIM Version 6.5 stand-in\n"
            "This is cool-spim, which runs what that version runs.\n"
            "It shares no code with it.\n"
            "See `spim --help` for its flags.\n";
  if (!command.no_start_up)
    io.out << "Loaded: " << printable(command.trap_file.value_or("no trap handler")) << '\n';
  return command.run(io);
}

}  // namespace
}  // namespace cool::stanford

int main(int argc, char** argv) {
  cool::SpimCommand command;
  return cool::cli::run_command(
      {"spim",
       "Stands in for the spim of Stanford's course. It loads $DEFAULT_TRAP_HANDLER, if that is "
       "set.",
       "spim hello.s\nspim -trap_file trap.handler -file student.s"},
      cool::spim::translate_flags({argv + 1, argv + argc}),
      [&](cool::cli::CommandLine& line) { command.declare(line); },
      [&](cool::cli::Streams& io) { return cool::stanford::run_with_banner(command, io); });
}
