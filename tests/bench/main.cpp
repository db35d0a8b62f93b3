// cool-bench: the figures of docs/performance.md.
#include "support/cli/command.h"
#include "tests/bench/parts.h"

namespace cool::bench {
namespace {

struct BenchCommand {
  std::uint64_t runs = 5;
  std::string part;
  std::optional<std::string> stanford;

  void declare(cli::CommandLine& line) {
    line.count("--runs", runs, "Measure everything N times (default: 5)");
    line.choice("--only", part,
                {"speed", "derive", "rules", "mips", "simulator", "sizes", "builds", "chains",
                 "repl", "server", "mutants"},
                "Print one table");
    line.text("--stanford", "DIR", stanford,
              "Measure Stanford's coolc, from DIR/bin and DIR/lib (default: use recorded counts)");
  }

  Status run(cli::Streams& io) const {
    if (part.empty() || part == "speed") compare_speed(io.out, runs);
    if (part.empty() || part == "derive") compare_derivations(io.out, runs);
    if (part.empty() || part == "rules") compare_rulebook(io.out, runs);
    if (part.empty() || part == "mips") count_instructions(io.out, stanford);
    if (part.empty() || part == "simulator") compare_simulators(io.out, runs);
    if (part.empty() || part == "sizes") compare_sizes(io.out, runs);
    if (part.empty() || part == "builds") compare_native_builds(io.out);
    if (part.empty() || part == "chains") compare_chains(io.out, runs);
    if (part.empty() || part == "repl") compare_repl_memory(io.out);
    if (part.empty() || part == "repl") compare_repl_scaling(io.out, runs);
    if (part.empty() || part == "server") time_server(io.out, runs);
    if (part == "mutants") search_mutants(io.out);
    return Status::Success;
  }
};

}  // namespace
}  // namespace cool::bench

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::bench::BenchCommand>(
      {"scripts/bench", "Runs our engines and their baselines side by side, and prints ratios.",
       "scripts/bench --only speed --runs 3\n"
       "scripts/bench --only mips --stanford /usr/class/cs143"},
      argc, argv);
}
