// cool-check: says whether a program obeys the grammar and the type rules of its language.
#include "cli/command.h"
#include "cli/derive.h"
#include "cli/front_end.h"
#include "cli/languages.h"
#include "cli/output.h"
#include "semantics/cool/derive/typing_recorder.h"
#include "semantics/cool/syntax/printer.h"
#include "semantics/core/files.h"
#include "semantics/core/text.h"
#include "semantics/kool/check.h"
#include "semantics/sool/check.h"
#include "semantics/sool/printer.h"

namespace cool {
namespace {

struct CheckCommand {
  cli::ProgramArguments input;
  cli::DeriveArguments derive;
  bool expands = false;

  void declare(cli::CommandLine& line) {
    input.declare(line, "Check EXPR, with the classes of any FILEs, and print EXPR : TYPE");
    derive.declare(line, "O, M, C |- e : T");
    line.flag("--expand", expands, "Print a SOOL program without its abbreviations");
  }

  Status run(cli::Streams& io) const {
    const cli::Language language = cli::language_of(input.files);
    if (derive.output) cli::refuse_to_overwrite(input.files, *derive.output);
    if (expands && language != cli::Language::Sool)
      throw cli::UsageError("--expand is for a .sool file");
    const bool accepted =
        language == cli::Language::Cool ? check_cool(io) : check_other(language, io);
    return accepted ? Status::Success : Status::Rejected;
  }

  bool check_cool(cli::Streams& io) const {
    TypingRecorder recorder(derive.where(), *input.dialect, input.variant());
    const cli::Checked checked =
        cli::check(input, {.observer = derive.is_wanted() ? &recorder : nullptr}, io);
    if (derive.is_wanted()) show(recorder.finish(), checked.accepted, io);
    if (checked.expression && !derive.takes_standard_output()) {
      const Expr& e = *checked.expression->root;
      io.out << printable(print_line(e, checked.program->dialect)) << " : " << e.type.name()
             << '\n';
    }
    return checked.accepted;
  }

  bool check_other(cli::Language language, cli::Streams& io) const {
    const bool is_sool = language == cli::Language::Sool;
    if (input.expression || input.variant() != nullptr || &*input.dialect != &manual_dialect) {
      throw cli::UsageError("-e, --variant and --dialect are for Cool alone");
    }
    if (is_sool && input.files.size() > 1) throw cli::UsageError("a SOOL program is one file");
    if (expands && (derive.derive || derive.at || !derive.format.empty()))
      throw cli::UsageError("ask for --expand or for a derivation, not both");
    const std::vector<SourcePtr> sources = read_sources(input.files);

    Diagnostics diagnostics;
    derivation::TreeBuilder builder(is_sool ? "SOOL" : "KOOL", derive.where());
    derivation::TreeBuilder* recorder = derive.is_wanted() && !expands ? &builder : nullptr;
    const auto expanded = is_sool ? sool::check(sources.front(), diagnostics, recorder) : nullptr;
    if (!is_sool) kool::check(sources, diagnostics, recorder);
    const bool accepted = !diagnostics.has_errors();

    io.tell(render(diagnostics, io.colour()));
    if (recorder != nullptr) show(builder.finish(), accepted, io);
    if (expands && expanded)
      cli::write_output(derive.output.value_or("-"), print_program(*expanded), io);
    if (!is_sool && accepted && !derive.takes_standard_output()) io.out << "Type checked!\n";
    return accepted;
  }

  void show(const derivation::Document& document, bool accepted, cli::Streams& io) const {
    if (!document.derivations.empty()) return derive.write(document, io);
    if (accepted)
      throw derivation::NoSuchPlace("nothing is checked at `" + printable(derive.at.value_or("")) +
                                    "`");
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::CheckCommand>(
      {"cool-check",
       "Checks a program against the grammar and the type rules of Cool, or of SOOL (.sool) or "
       "typed KOOL (.kool).",
       "cool-check list.cl main.cl\ncool-check -e 'if true then 1 else \"one\" fi'\ncool-check "
       "--derive --at Main.main main.cl\ncool-check --expand point.sool"},
      argc, argv);
}
