// What an implementation did with a program: its output, and how it ended.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace cool::difftest {

enum class Termination : std::uint8_t {
  Finished,
  RuntimeError,  // or `abort`
  Rejected,
  Failed,  // a status other than 0, or a report in words that we do not know
  OutOfStack,
  OutOfHeap,
  OutOfTime,
  Flood,
  Crash,
  InternalError,  // an exception in our code, such as the IR verifier's
  BadAssembly,
};

struct Behaviour {
  std::string output = {};
  Termination termination = Termination::Finished;
  std::string words = {};                       // of an error, as our commands have them
  std::string place = {};                       // LINE:COL, if it is known
  std::string detail = {};                      // whatever else was said, for people
  std::vector<std::uint32_t> error_lines = {};  // that a rejection names

  bool operator==(const Behaviour&) const = default;
};

// What a run needed in the oracle, or what an engine surely has room for.
struct Usage {
  std::uint64_t steps = 0;  // judgments
  std::uint64_t depth = 0;  // the most judgments that were open at once
  std::uint64_t words = 0;  // of all the objects and strings that were made, read or written

  std::uint64_t work() const { return steps + words; }
};

// "a normal end", "division by zero at 3:14".
std::string describe_termination(const Behaviour& behaviour);

// Without what is particular to the program: "abort called from class A" is "abort called".
std::string kind_of_failure(const Behaviour& run);

}  // namespace cool::difftest
