// stanford/spim: cool-spim with the course's trap handler, and the original's banner and
// statistics.
#include <algorithm>
#include <cstdlib>

#include "commands/options/spim_command.h"
#include "support/text/text.h"

namespace cool::stanford {
namespace {

// Nothing if it is empty, too.
std::optional<std::string> environment_variable(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

std::string read_banner(const std::string& path) {
  constexpr std::size_t largest_banner = 64 << 10;
  try {
    std::string bytes = read_file(path, largest_banner);
    if (bytes.size() > largest_banner) throw FileError(printable(path) + " is larger than 64 KiB");
    std::string text = decode_text(std::move(bytes));
    if (!text.empty() && !text.ends_with('\n')) text += '\n';
    return text;
  } catch (const FileError& error) {
    throw FileError(fmt::format("SPIM_BANNER: {}", error.what()));
  }
}

std::string banner(const SpimCommand& command) {
  if (const auto path = environment_variable("SPIM_BANNER")) return read_banner(*path);
  // Some graders cut off these lines by their count, or up to "Loaded:".
  std::string text =
      "SPIM Version 6.5 stand-in\n"
      "This is cool-spim, which runs what that version runs.\n"
      "It shares no code with it.\n"
      "See `spim --help` for its flags.\n";
  if (!command.no_start_up)
    text += "Loaded: " + printable(command.trap_file.value_or("no trap handler")) + '\n';
  return text;
}

std::string kept_statistics(const spim::Statistics& counts) {
  return fmt::format(
      "Stats -- #instructions : {}\n         #reads : {}  #writes {}  #branches {}  #other {}\n",
      counts.instructions, counts.loads, counts.stores, counts.branches,
      counts.instructions - counts.loads - counts.stores - counts.branches);
}

struct CourseSpim {
  SpimCommand command;
  bool keeps_statistics = false;

  void declare(cli::CommandLine& line) {
    command.declare(line);
    line.flag("--keepstats", keeps_statistics,
              "Print the original's statistics on standard output (also -keepstats)");
  }

  Status run(cli::Streams& io) {
    command.version = spim::Version::Spim6;
    if (!command.trap_file && !command.no_start_up)
      command.trap_file = environment_variable("DEFAULT_TRAP_HANDLER");
    io.out << banner(command);
    const Status status = command.run(io);
    if (keeps_statistics && command.statistics) io.out << kept_statistics(*command.statistics);
    return status;
  }
};

// To cool-spim, `-keepstats` is `--stats`.
std::vector<std::string> translate_flags(std::vector<std::string> arguments) {
  const auto end_of_flags = std::find(arguments.begin(), arguments.end(), "--");
  std::replace(arguments.begin(), end_of_flags, std::string("-keepstats"),
               std::string("--keepstats"));
  return spim::translate_flags(arguments);
}

}  // namespace
}  // namespace cool::stanford

int main(int argc, char** argv) {
  cool::stanford::CourseSpim spim;
  return cool::cli::run_command(
      {"spim",
       "Stands in for the spim of Stanford's course. It loads $DEFAULT_TRAP_HANDLER, and prints "
       "the file $SPIM_BANNER in place of its own banner, if these are set.",
       "spim hello.s\nspim -trap_file trap.handler -file student.s"},
      cool::stanford::translate_flags({argv + 1, argv + argc}),
      [&](cool::cli::CommandLine& line) { spim.declare(line); },
      [&](cool::cli::Streams& io) { return spim.run(io); });
}
