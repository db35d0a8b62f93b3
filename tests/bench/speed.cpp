// Each workload on each engine, in turns, as a multiple of Lua's time in the same turn.
#include <fmt/core.h>

#include "semantics/core/files.h"
#include "tests/bench/measure.h"
#include "tests/bench/parts.h"

namespace cool::bench {
namespace {

struct Workload {
  std::string name;
  std::string size;
  std::string result;

  std::string file(const std::string& ending) const { return COOL_WORKLOADS "/" + name + ending; }

  Measurement run(const Command& command) const {
    Measurement measured = measure(command, size + "\n");
    if (measured.out == result + "\n") return measured;
    throw FileError(fmt::format("{} printed {} for {}", command.front(), measured.out, name));
  }
};

const std::vector<Workload> workloads{
    {"fib", "34", "5702887"},         {"primes", "1000000", "78498"}, {"trees", "17", "5505003"},
    {"visitor", "20000", "16328750"}, {"strings", "1000000", "1999"},
};

}  // namespace

void compare_speed(std::ostream& out, std::uint64_t runs) {
  out << "| Workload | `cool-run` ÷ Lua | Peak MB, `cool-run` | Peak MB, Lua "
         "|\n|---|---|---|---|\n";
  std::vector<double> medians;
  for (const Workload& workload : workloads) {
    std::vector<double> ratios;
    Measurement lua{};
    Measurement ours{};
    for (std::uint64_t turn = 0; turn < runs; ++turn) {
      lua = workload.run({"lua5.4", workload.file(".lua")});
      ours = workload.run({built("cool-run"), workload.file(".cl")});
      ratios.push_back(ours.seconds / lua.seconds);
    }
    medians.push_back(median(ratios));
    out << fmt::format("| `{}` | {} | {:.0f} | {:.0f} |\n", workload.name, with_spread(ratios),
                       ours.peak_megabytes, lua.peak_megabytes);
  }
  out << fmt::format("| Geometric mean | {:.2f} | | |\n\n", geometric_mean(medians));
}

}  // namespace cool::bench
