// The implementations that are compared with the oracle. To add one, write its function in
// engines.cpp and give it a row in the table there.
#pragma once

#include <vector>

#include "difftest/reducer/reduce.h"
#include "difftest/trial/oracle.h"
#include "difftest/trial/setup.h"

namespace cool::difftest {

// The name under which every engine sees the program.
inline constexpr const char* program_name = "program.cl";

struct Job {
  const TestCase& test;
  const Program* program;  // nothing if it is ill typed; only an engine with a checker gets that
  const OracleRun& oracle;
  const Setup& setup;
  const std::string& scratch;  // a folder in which to make folders
};

struct Engine {
  std::string_view against;  // the value of --against that chooses it
  std::string_view name;
  Behaviour (*run)(const Job&);

  // Running out of stack or heap is the engine's fault if the oracle needed no more than this.
  std::uint64_t guaranteed_depth;
  std::uint64_t guaranteed_work;

  // So is running out of time, at this much work for each second of the timeout. 0 if the engine's
  // own limit grows with the work.
  std::uint64_t guaranteed_speed;
};

std::vector<std::string> against_choices();
std::vector<Engine> engines_for(const Setup& setup);

}  // namespace cool::difftest
