// cool-lsp: a language server, for editors to start.
#include <malloc.h>

#include "commands/options/program_options.h"
#include "editor/lsp/server.h"
#include "support/cli/command.h"

namespace cool {
namespace {

struct ServerCommand {
  cli::DialectArgument dialect;
  bool uses_standard_streams = true;

  void declare(cli::CommandLine& line) {
    dialect.declare(line);
    line.flag("--stdio", uses_standard_streams, "Use the standard streams, as it always does");
  }

  // The protocol asks for the status 1 if there was no `shutdown`.
  Status run(cli::Streams& io) const {
    // Each edit builds a new tree. Memory that went back to the system would have to be faulted in
    // again.
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
    return lsp::serve(io.in, io.out, *dialect) ? Status::Success : Status::Rejected;
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::ServerCommand>(
      {"cool-lsp",
       "Speaks the Language Server Protocol on its standard streams. An editor starts it.",
       "cool-lsp\ncool-lsp --dialect=virginia"},
      argc, argv);
}
