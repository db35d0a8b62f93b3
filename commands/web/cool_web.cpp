// The playground's WebAssembly module: our commands as one program, with those that only the page
// needs.
#include "commands/cool_check.h"
#include "commands/cool_run.h"
#include "commands/rules/exercise.h"
#include "commands/rules/mark.h"
#include "commands/rules/show.h"
#include "commands/rules/test.h"
#include "commands/web/page_commands.h"
#include "support/cli/command.h"

namespace cool {
namespace {

// The page shows output as it comes, even before the end of a line.
template <class Command>
struct Unbuffered : Command {
  Status run(cli::Streams& io) {
    io.out << std::unitbuf;
    return Command::run(io);
  }
};

template <class Command>
int run_subcommand(int argc, char** argv) {
  return cli::run_command<Unbuffered<Command>>({"playground", "", ""}, argc - 1, argv + 1);
}

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  using namespace cool;
  const std::map<std::string_view, int (*)(int, char**)> subcommands{
      {"check", run_subcommand<CheckCommand>},       {"run", run_subcommand<RunCommand>},
      {"show", run_subcommand<ShowCommand>},         {"test", run_subcommand<TestCommand>},
      {"mark", run_subcommand<MarkCommand>},         {"exercise", run_subcommand<ExerciseCommand>},
      {"problems", run_subcommand<ProblemsCommand>}, {"hover", run_subcommand<HoverCommand>},
      {"compile", run_subcommand<AssemblyCommand>},  {"repl", run_subcommand<PageReplCommand>},
      {"decode", run_subcommand<DecodeCommand>}};
  return subcommands.at(argv[1])(argc, argv);
}
