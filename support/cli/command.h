// The frame of every command: options, standard streams, and a status for whatever goes wrong.
#pragma once

#include <functional>

#include "specs/status.h"
#include "support/cli/command_line.h"
#include "support/cli/streams.h"

namespace cool::cli {

int run_command(const About& about, std::vector<std::string> arguments,
                const std::function<void(CommandLine&)>& declare,
                const std::function<Status(Streams&)>& run);

// A Command has its options as members, `declare(CommandLine&)` and `Status run(Streams&)`.
template <class Command>
int run_command(const About& about, int argc, char** argv) {
  Command command;
  return run_command(
      about, {argv + 1, argv + argc}, [&](CommandLine& line) { command.declare(line); },
      [&](Streams& io) { return command.run(io); });
}

}  // namespace cool::cli
