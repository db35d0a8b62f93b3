// What programs are tested against, and within which limits.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "difftest/generator/generate.h"

namespace cool::difftest {

inline constexpr std::uint64_t default_max_steps = 10'000'000;
inline constexpr double default_timeout = 10;

// A phase of a course's compiler, whose dump is compared in place of the program's output.
struct Phase {
  std::string name;  // lex, parse or type
  std::optional<std::string> (*write_dump)(const Dialect& course, std::string_view phase,
                                           const std::string& file_name, const std::string& text);
};

struct Setup {
  const Dialect* dialect = &manual_dialect;
  std::string against = "mips";
  std::optional<std::string> command = {};        // takes the place of `against`
  std::optional<std::string> error_pattern = {};  // of the command's error messages
  std::optional<Phase> phase = {};                // that the command is
  Flaw flaw = Flaw::None;                         // if there is one, programs must be rejected
  std::uint64_t max_steps = default_max_steps;    // of the oracle
  double timeout = default_timeout;               // seconds for a process, or for a compilation
};

}  // namespace cool::difftest
