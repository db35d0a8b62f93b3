// Each workload on each engine and its baselines, in turns; and the MIPS instructions that it
// takes.
#include <fmt/core.h>

#include <array>

#include "support/system/files.h"
#include "tests/bench/measure.h"
#include "tests/bench/parts.h"

namespace cool::bench {
namespace {

struct Workload {
  std::string name;
  std::string size;
  std::string result;
  double stanford_instructions = 0;

  std::string file(const std::string& ending) const { return COOL_WORKLOADS "/" + name + ending; }

  Measurement run(const Command& command) const {
    Measurement measured = measure(command, size + "\n");
    if (measured.out == result + "\n") return measured;
    throw FileError(fmt::format("{} printed {} for {}", command.front(), measured.out, name));
  }
};

const std::vector<Workload> timed{
    {"fib", "34", "5702887"},         {"primes", "1000000", "78498"}, {"trees", "17", "5505003"},
    {"visitor", "20000", "16328750"}, {"strings", "1000000", "1999"}, {"lists", "200", "24368"},
    {"search", "1000000", "300000"},  {"queens", "11", "2680"},       {"lisp", "5000", "77910000"},
};

// With what Stanford's `coolc -O` takes on spim 8.0, its collector off.
const std::vector<Workload> counted{
    {"fib", "20", "6765", 2'747'800},      {"primes", "3000", "430", 8'086'767},
    {"trees", "8", "10731", 2'892'814},    {"visitor", "20", "16250", 2'049'971},
    {"strings", "1000", "109", 2'986'267},
};

std::vector<double> ratios(const std::vector<Measurement>& ours,
                           const std::vector<Measurement>& theirs) {
  std::vector<double> all;
  for (std::size_t i = 0; i < ours.size(); ++i) all.push_back(ours[i].seconds / theirs[i].seconds);
  return all;
}

void compare_start_up(std::ostream& out) {
  constexpr int starts = 101;
  write_file(scratch() / "a.cl", "class Main inherits IO { main() : Object { out_int(1) }; };");
  write_file(scratch() / "a.lua", "io.write(1)");
  std::vector<Measurement> ours;
  std::vector<Measurement> lua;
  for (int turn = 0; turn < starts; ++turn) {
    ours.push_back(measure({built("cool-run"), scratch() / "a.cl"}));
    lua.push_back(measure({"lua5.4", scratch() / "a.lua"}));
  }
  out << fmt::format("| Start-up | {:.2f} | | | |\n\n", median(ratios(ours, lua)));
}

}  // namespace

void compare_speed(std::ostream& out, std::uint64_t runs) {
  out << "| Workload | `cool-run` ÷ Lua | Native ÷ Lua | Native ÷ C++ | Peak MB: `cool-run`, Lua, "
         "native, C++ |\n|---|---|---|---|---|\n";
  const std::string executable = scratch() / "native";
  std::array<std::vector<double>, 3> medians;
  for (const Workload& workload : timed) {
    measure({built("coolc"), "--target=native", "-o", executable, workload.file(".cl")});
    std::vector<Measurement> lua, oracle, native, twin;
    for (std::uint64_t turn = 0; turn < runs; ++turn) {
      lua.push_back(workload.run({"lua5.4", workload.file(".lua")}));
      oracle.push_back(workload.run({built("cool-run"), workload.file(".cl")}));
      native.push_back(workload.run({executable}));
      twin.push_back(workload.run({COOL_TWINS "/twin-" + workload.name}));
    }
    out << fmt::format("| `{}` |", workload.name);
    const std::array columns{ratios(oracle, lua), ratios(native, lua), ratios(native, twin)};
    for (std::size_t i = 0; i < columns.size(); ++i) {
      medians[i].push_back(median(columns[i]));
      out << fmt::format(" {} |", with_spread(columns[i]));
    }
    out << fmt::format(" {:.0f}, {:.0f}, {:.0f}, {:.0f} |\n", oracle[0].peak_megabytes,
                       lua[0].peak_megabytes, native[0].peak_megabytes, twin[0].peak_megabytes);
  }
  out << fmt::format("| Geometric mean | {:.2f} | {:.3f} | {:.2f} | |\n",
                     geometric_mean(medians[0]), geometric_mean(medians[1]),
                     geometric_mean(medians[2]));
  compare_start_up(out);
}

void count_instructions(std::ostream& out) {
  out << "| Workload | Size | `coolc -O` | `-O0` ÷ `-O` | Stanford's ÷ `-O` "
         "|\n|---|---|---|---|---|\n";
  std::vector<double> gains;
  for (const Workload& workload : counted) {
    const auto instructions_at = [&](const std::string& level) {
      measure({built("coolc"), level, "-o", scratch() / "a.s", workload.file(".cl")});
      const std::string statistics =
          workload.run({built("cool-spim"), "--stats", scratch() / "a.s"}).err;
      return std::stod(statistics.substr(statistics.find(' ')));
    };
    const double optimised = instructions_at("-O");
    gains.push_back(workload.stanford_instructions / optimised);
    out << fmt::format("| `{}` | {} | {:.0f} | {:.2f} | {:.1f} |\n", workload.name, workload.size,
                       optimised, instructions_at("-O0") / optimised, gains.back());
  }
  out << fmt::format("| Geometric mean | | | | {:.1f} |\n\n", geometric_mean(gains));
}

}  // namespace cool::bench
