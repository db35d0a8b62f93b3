// cool-check: says whether a program obeys the grammar and the type rules.
#include "cli/command.h"
#include "cli/front_end.h"
#include "semantics/cool/syntax/printer.h"
#include "semantics/core/text.h"

namespace cool {
namespace {

struct CheckCommand {
  cli::ProgramArguments input;

  void declare(cli::CommandLine& line) {
    input.declare(line, "Check EXPR, with the classes of any FILEs, and print EXPR : TYPE");
  }

  Status run(cli::Streams& io) const {
    const cli::Checked checked = cli::check(input, {}, io);
    if (!checked.accepted) return Status::Rejected;
    if (checked.expression) {
      const Expr& e = *checked.expression->root;
      io.out << printable(print_line(e, checked.program->dialect)) << " : " << e.type.name()
             << '\n';
    }
    return Status::Success;
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::CheckCommand>(
      {"cool-check", "Checks a Cool program against the grammar and the type rules of the manual.",
       "cool-check list.cl main.cl\ncool-check -e 'if true then 1 else \"one\" fi'"},
      argc, argv);
}
