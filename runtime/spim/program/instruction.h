// The machine: its address space, its registers, and its instructions in the decoded form that
// the assembler writes and the simulator runs.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace cool::spim {

using Word = std::uint32_t;
using SignedWord = std::int32_t;

inline constexpr Word text_base = 0x00400000;
inline constexpr Word data_base = 0x10000000;
inline constexpr Word initial_gp = 0x10008000;
inline constexpr Word static_data_base = 0x10010000;
inline constexpr Word initial_sp = 0x7fffeffc;
inline constexpr Word stack_top = 0x80000000;
inline constexpr Word kernel_text_base = 0x80000000;
inline constexpr Word mips1_handler = 0x80000080;
inline constexpr Word mips32_handler = 0x80000180;
inline constexpr Word kernel_data_base = 0x90000000;

using Register = std::uint8_t;

namespace reg {
inline constexpr Register zero = 0, at = 1, v0 = 2, a0 = 4, a1 = 5, a2 = 6;
inline constexpr Register gp = 28, sp = 29, ra = 31;
inline constexpr Register discard = 32;  // takes what is written to $zero
}  // namespace reg

inline constexpr std::array<std::string_view, 32> register_names = {
    "zero", "at", "v0", "v1", "a0", "a1", "a2", "a3", "t0", "t1", "t2",
    "t3",   "t4", "t5", "t6", "t7", "s0", "s1", "s2", "s3", "s4", "s5",
    "s6",   "s7", "t8", "t9", "k0", "k1", "gp", "sp", "fp", "ra"};

// The opcodes. The first four are not instructions, but other things that a text segment holds.
enum class Op : std::uint8_t {
  Nothing,     // a gap, or the end of the text
  DataWord,    // a `.word` that encodes no instruction
  Undefined,   // an instruction that names an undefined label; the constant is the label's symbol
  OutOfReach,  // the target of a branch whose label is too far; the constant is the branch's index
#define INSTRUCTION(opcode, ...) opcode,
#include "runtime/spim/program/instructions.def"
#undef INSTRUCTION
};

// The code of the `break` in a checked division, which no source can spell. Its s is the divisor.
inline constexpr Word division_check = 1 << 20;

struct Instruction {
  Op op = Op::Nothing;
  Register d = reg::discard;  // written
  Register s = reg::zero;     // read
  Register t = reg::zero;     // read
  Word constant = 0;          // extended or shifted already; of a branch, the target's index
};

}  // namespace cool::spim
