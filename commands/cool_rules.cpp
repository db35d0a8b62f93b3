// cool-rules: works on rule files themselves.
#include "commands/options/rule_options.h"
#include "derivation/options.h"
#include "rulebook/handout.h"
#include "semantics/files/source_files.h"
#include "support/cli/command.h"

namespace cool {
namespace {

struct ShowCommand {
  cli::RuleArguments rules;
  cli::DialectArgument dialect;
  std::string format;
  std::optional<std::string> output;
  bool shows_all = false;
  bool is_ascii = false;

  void declare(cli::CommandLine line) {
    line.operands("FILE", rules.files, "Rule files; with none, the manual's rules are shown");
    dialect.declare(line);
    line.choice("--format", format, {"text", "latex"}, "(default: by OUT's extension, or text)");
    line.text("-o", "OUT", output, "Write to OUT");
    line.flag("--all", shows_all, "Show the manual's rules too, as the files leave them");
    line.flag("--ascii", is_ascii, "Write text with ASCII characters only");
  }

  Status run(cli::Streams& io) const {
    const std::string path = output.value_or("-");
    if (output) refuse_to_overwrite(rules.files, path);
    const std::unique_ptr<rulebook::Rulebook> book = rules.load(*dialect, io);
    if (!book) return Status::Rejected;
    const derivation::Handout handout = handout_of(*book, shows_all || rules.files.empty());
    const bool is_latex = format.empty() ? path.ends_with(".tex") : format == "latex";
    io.write_output(path, is_latex ? render_latex(handout) : render_text(handout, is_ascii));
    return Status::Success;
  }
};

struct RulesCommand {
  ShowCommand show;
  bool shows = false;

  void declare(cli::CommandLine& line) {
    show.declare(line.subcommand({"show", "Prints rules for a handout, or to copy and change.",
                                  "cool-rules show --ascii\ncool-rules show for.rules -o for.tex"},
                                 shows));
  }

  Status run(cli::Streams& io) const {
    if (!shows) throw UsageError("name a subcommand: show");
    return show.run(io);
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::RulesCommand>(
      {"cool-rules", "Works on the files that change Cool's rules.",
       "cool-rules show for.rules\ncool-rules show --all --ascii -o mine.rules\ncool-rules show "
       "--format=latex"},
      argc, argv);
}
