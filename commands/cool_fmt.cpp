// cool-fmt: lays out Cool files in the one style.
#include "editor/format/format.h"
#include "semantics/files/source_files.h"
#include "specs/limits.h"
#include "support/cli/command.h"
#include "support/system/files.h"
#include "support/text/encoding.h"
#include "support/text/text.h"

namespace cool {
namespace {

std::string read_input(std::istream& in) {
  std::string bytes;
  for (char c = 0; bytes.size() <= limits::source_bytes && in.get(c);) bytes += c;
  return bytes;
}

struct FormatCommand {
  std::vector<std::string> files;
  bool only_checks = false;

  void declare(cli::CommandLine& line) {
    line.operands("FILE", files,
                  "Files to format in place (default: standard input to standard output)");
    line.flag("--check", only_checks,
              "Change nothing; name the files that would change, with status 1");
  }

  // One file that fails does not keep the others from being formatted.
  Status run(cli::Streams& io) {
    if (files.empty()) files = {"-"};
    Status worst = Status::Success;
    for (const std::string& path : files) {
      try {
        worst = std::max(worst, format_file(path, io));
      } catch (const UserError& error) {
        io.tell("cool-fmt: " +
                render_heading({}, Severity::Error, "error", error.what(), io.colour()));
        worst = Status::Usage;
      }
    }
    return worst;
  }

  Status format_file(const std::string& path, cli::Streams& io) const {
    if (language_of({path}) != Language::Cool)
      throw UserError("`" + printable(path) + "` is not Cool");
    const bool is_input = path == "-";
    const std::string name = is_input ? "<input>" : path;
    const std::string before = is_input ? read_input(io.in) : read_file(path, limits::source_bytes);
    if (before.size() > limits::source_bytes)
      throw UserError("`" + printable(name) + "` is larger than 32 MiB");

    Diagnostics diagnostics;
    const std::optional<std::string> text =
        format::format(make_source(name, decode_text(before)), diagnostics);
    io.tell(render(diagnostics, io.colour()));
    const std::string after = text ? encode_like(before, *text) : before;
    if (only_checks && after != before) {
      io.out << printable(name) << " is not formatted\n";
      return Status::Rejected;
    }
    if (!only_checks && (is_input || after != before)) io.write_output(path, after);
    return text ? Status::Success : Status::Rejected;
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::FormatCommand>(
      {"cool-fmt", "Lays out Cool programs in one style. Only white space changes.",
       "cool-fmt list.cl main.cl\ncool-fmt --check *.cl\ncool-fmt < main.cl"},
      argc, argv);
}
