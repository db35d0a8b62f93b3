// cool-check: says whether a program obeys the grammar and the type rules.
#include "cli/command.h"
#include "cli/derive.h"
#include "cli/front_end.h"
#include "cli/output.h"
#include "semantics/cool/derive/typing_recorder.h"
#include "semantics/cool/syntax/printer.h"
#include "semantics/core/text.h"

namespace cool {
namespace {

struct CheckCommand {
  cli::ProgramArguments input;
  cli::DeriveArguments derive;

  void declare(cli::CommandLine& line) {
    input.declare(line, "Check EXPR, with the classes of any FILEs, and print EXPR : TYPE");
    derive.declare(line, "O, M, C |- e : T");
  }

  Status run(cli::Streams& io) const {
    if (derive.output) cli::refuse_to_overwrite(input.files, *derive.output);
    TypingRecorder recorder(derive.where(), *input.dialect, input.variant());
    const cli::Checked checked =
        cli::check(input, {.observer = derive.is_wanted() ? &recorder : nullptr}, io);
    if (derive.is_wanted()) {
      const derivation::Document document = recorder.finish();
      if (!document.derivations.empty()) {
        derive.write(document, io);
      } else if (checked.accepted) {
        throw derivation::NoSuchPlace("nothing is checked at `" +
                                      printable(derive.at.value_or("")) + "`");
      }
    }
    if (!checked.accepted) return Status::Rejected;
    if (checked.expression && !derive.takes_standard_output()) {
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
       "cool-check list.cl main.cl\ncool-check -e 'if true then 1 else \"one\" fi'\ncool-check "
       "--derive --at Main.main main.cl"},
      argc, argv);
}
