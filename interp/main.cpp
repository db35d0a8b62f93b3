// cool-run: runs a program, or one expression, by the operational rules.
#include <fmt/core.h>

#include "cli/command.h"
#include "cli/front_end.h"
#include "cli/interrupt.h"
#include "interp/interpreter.h"
#include "interp/monitors.h"
#include "interp/show.h"

namespace cool {
namespace {

struct RunCommand {
  cli::ProgramArguments input;
  std::uint64_t max_steps = 0;
  std::uint64_t max_depth = interp::default_max_depth;
  std::uint64_t max_heap = interp::default_max_heap;
  bool check_soundness = false;

  void declare(cli::CommandLine& line) {
    input.declare(line, "Evaluate EXPR, with the classes of any FILEs, and print VALUE : TYPE");
    line.count("--max-steps", max_steps, "Stop after N judgments (default: no limit)");
    line.count("--max-depth", max_depth, "Allow N open calls (default: 1000000)");
    line.size("--max-heap", max_heap,
              "Allow SIZE of live objects, such as 64M or 2G (default: 512M)");
    line.flag("--check-soundness", check_soundness,
              "Verify at each step that the value's class conforms to the static type");
  }

  Status run(cli::Streams& io) const {
    const cli::Checked checked = cli::check(input, {}, io);
    if (!checked.accepted) return Status::Rejected;

    interp::StepLimit step_limit(max_steps);
    interp::SoundnessMonitor soundness;
    std::vector<interp::Observer*> observers;
    if (max_steps != 0) observers.push_back(&step_limit);
    if (check_soundness) observers.push_back(&soundness);

    const auto warn = [&](const Diagnostic& warning) { io.tell(render(warning, io.colour())); };
    interp::Interpreter interpreter(*checked.program, {io.in, io.out, max_depth, max_heap, warn});
    const cli::InterruptTrap trap(interp::interrupt_requested);
    const auto& expression = checked.expression;
    const interp::Result result =
        expression ? interpreter.run(*expression, observers) : interpreter.run_main(observers);

    if (result.error) {
      if (result.error->fault != interp::Fault::OutputFailed)
        io.tell(render(*result.error, io.colour()));
      return result.error->status();
    }
    if (expression) {
      io.out.start_line();
      io.out << fmt::format("{} : {}\n", interp::show(result.value, checked.program->dialect),
                            expression->root->type.name());
    }
    return Status::Success;
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::RunCommand>(
      {"cool-run", "Runs a Cool program by the operational rules of the manual.",
       "cool-run list.cl main.cl < input.txt\ncool-run -e '1 + 2'"},
      argc, argv);
}
