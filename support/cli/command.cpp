#include "support/cli/command.h"

#include <csignal>
#include <cstring>
#include <sstream>

#include "support/cli/interrupt.h"
#include "support/platform/stack.h"
#include "support/system/files.h"

namespace cool::cli {

int run_command(const About& about, std::vector<std::string> arguments,
                const std::function<void(CommandLine&)>& declare,
                const std::function<Status(Streams&)>& run) {
  // A closed pipe and a file that is too large become failed writes, which are reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);

  Streams io;
  Status status = Status::Success;
  const auto report_error = [&](Status why, const std::string& message) {
    io.tell(about.name + ": " + render_heading({}, Severity::Error, "error", message, io.colour()));
    status = why;
  };
  try {
    if (const auto text = parse_command_line(about, std::move(arguments), declare)) {
      io.out << *text;
    } else {
      with_room_for_nesting([&] { status = run(io); });
    }
  } catch (const UsageError& error) {
    report_error(Status::Usage, error.what());
    io.tell("Try `" + about.name + " --help`.\n");
  } catch (const FileError& error) {
    std::istringstream lines(error.what());
    std::string line;
    std::getline(lines, line);
    if (!has_caught_signal()) report_error(Status::Usage, line);  // or else the signal is the cause
    while (!has_caught_signal() && std::getline(lines, line)) io.tell(as_shown(line) + "\n");
  } catch (const UserError& error) {
    report_error(Status::Usage, error.what());
  } catch (const std::bad_alloc&) {
    report_error(Status::Limit, "out of memory");
  } catch (const std::exception& error) {
    report_error(Status::InternalFault,
                 std::string("a fault of ours, please report it: ") + error.what());
  }

  io.out.flush();
  if (io.out.error() != 0) {
    report_error(Status::Usage,
                 std::string("cannot write the output: ") + std::strerror(io.out.error()));
  }
  end_by_caught_signal();
  return static_cast<int>(status);
}

}  // namespace cool::cli
