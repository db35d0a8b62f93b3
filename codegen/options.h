// What a compilation is asked for.
#pragma once

#include <cstdint>

#include "specs/dialect.h"

namespace cool::codegen {

enum class Target : std::uint8_t { Spim, MipsLinux, Native };

// With a heap of two semispaces, these fill a 32-bit program's address space.
inline constexpr std::uint64_t largest_mips_stack = 512 << 20;
inline constexpr std::uint64_t largest_mips_heap = 512 << 20;

// Frames and objects are larger with 64 bits.
inline constexpr std::uint64_t usual_native_stack = 64 << 20;
inline constexpr std::uint64_t usual_native_heap = 512 << 20;

struct Options {
  const Dialect* dialect = &manual_dialect;
  const ExitMessages* exit_messages = &our_exit_messages;  // a command takes the dialect's
  Target target = Target::Spim;
  bool optimises = true;
  bool verifies = false;  // the IR, after every pass
  std::uint64_t max_stack = 16 << 20;
  std::uint64_t max_heap = 256 << 20;  // of live objects
  // The first size of each semispace. Two fit spim's default limit, with room to grow.
  std::uint64_t first_heap = 128 << 10;
  bool gc_stress = false;
};

}  // namespace cool::codegen
