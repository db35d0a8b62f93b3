// The registers, and what each is for. docs/compiler.md has the calling convention.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace cool::mips {

// clang-format off
enum Register : std::uint8_t {
  zero, at, v0, v1, a0, a1, a2, a3, t0, t1, t2, t3, t4, t5, t6, t7,
  s0, s1, s2, s3, s4, s5, s6, s7, t8, t9, k0, k1, gp, sp, fp, ra,
};

inline constexpr std::array<std::string_view, 32> register_names{
    "$zero", "$at", "$v0", "$v1", "$a0", "$a1", "$a2", "$a3",
    "$t0", "$t1", "$t2", "$t3", "$t4", "$t5", "$t6", "$t7",
    "$s0", "$s1", "$s2", "$s3", "$s4", "$s5", "$s6", "$s7",
    "$t8", "$t9", "$k0", "$k1", "$gp", "$sp", "$fp", "$ra"};
// clang-format on

inline constexpr Register stack_limit = s5;
inline constexpr Register heap_limit = s6;
inline constexpr Register heap_next = s7;

inline constexpr std::array argument_registers{a0, a1, a2, a3, t0, t1, t2, t3};
inline constexpr Register result_register = a0;

// In the order of choice. $t8, $t9 and $v1 are scratch within one instruction of the IR.
inline constexpr std::array allocatable{t4, t5, t6, t7, s0, s1, s2, s3, s4,
                                        v0, t3, t2, t1, t0, a3, a2, a1, a0};

}  // namespace cool::mips
