// cool-repl: an interactive Cool.
#include <unistd.h>

#include <csignal>

#include "commands/options/rule_options.h"
#include "interp/options.h"
#include "repl/completion.h"
#include "repl/repl.h"
#include "support/cli/command.h"

namespace cool {
namespace {

// Without SA_RESTART, so that it also ends a wait for input.
void let_ctrl_c_interrupt() {
  struct sigaction action {};
  action.sa_handler = [](int /*signal*/) { interp::interrupt_requested = 1; };
  sigaction(SIGINT, &action, nullptr);
}

struct ReplCommand {
  std::vector<std::string> files;
  cli::DialectArgument dialect;
  cli::RuleArguments rules;
  std::uint64_t max_depth = interp::default_max_depth;
  std::uint64_t max_heap = interp::default_max_heap;

  void declare(cli::CommandLine& line) {
    line.operands("FILE", files, "Source files to load first");
    dialect.declare(line);
    rules.declare(line);
    line.count("--max-depth", max_depth, "Allow N open calls (default: 1000000)");
    line.size("--max-heap", max_heap, "Allow SIZE of live objects (default: 512M)");
  }

  Status run(cli::Streams& io) const {
    const auto book = rules.are_given() ? rules.load(*dialect, io) : nullptr;
    if (rules.are_given() && !book) return Status::Rejected;
    const bool is_interactive = isatty(STDIN_FILENO) != 0;
    std::optional<repl::Repl> repl;
    const auto completer = [&](repl::Reader reader, const std::string& text) {
      return complete(repl->backend(), reader, text);
    };
    const auto console = is_interactive ? repl::open_terminal(completer) : repl::open_script();
    repl.emplace(*console, io, repl::Settings{&*dialect, max_depth, max_heap, book.get()});
    let_ctrl_c_interrupt();

    if (is_interactive)
      io.out << "Cool. Type an expression or a class; :help lists the commands.\n";
    if (!files.empty() && !repl->load(files) && !is_interactive) return Status::Rejected;
    repl->run();
    return Status::Success;
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::ReplCommand>(
      {"cool-repl", "Evaluates Cool expressions and classes as you type them.",
       "cool-repl list.cl\necho '1 + 2' | cool-repl"},
      argc, argv);
}
