// Random Cool programs that are well typed, end, and print much of what they compute.
#pragma once

#include <cstdint>
#include <string>

#include "specs/dialect.h"

namespace cool::difftest {

inline constexpr std::uint64_t largest_size = 100'000;

struct GenerateOptions {
  std::uint64_t size = 200;  // about so many lines
  bool portable = false;     // nothing that the manual leaves open, or that course tools get wrong
  bool ill_typed = false;    // with exactly one type error
  const Dialect* dialect = &manual_dialect;
};

struct Generated {
  std::string text;
  std::string input;
};

// The same seed and options give the same bytes on every machine.
Generated generate(std::uint64_t seed, const GenerateOptions& options);

}  // namespace cool::difftest
