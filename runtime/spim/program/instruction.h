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

// The first four are what a text segment holds besides instructions: a gap or the end; a `.word`
// that spells no instruction; an instruction that names an undefined label, whose number is the
// constant; and where a branch goes if its label is too far, the constant being the branch's
// index. The last two stand for all the instructions of the TLB and of coprocessor 2.
// clang-format off
#define COOL_SPIM_OPS(X) \
  X(Nothing) X(DataWord) X(Undefined) X(OutOfReach) X(Add) X(Addu) X(Sub) X(Subu) X(And) X(Or) \
  X(Xor) X(Nor) X(Slt) X(Sltu) X(Sllv) X(Srlv) X(Srav) X(Movn) X(Movz) X(Mul) X(Addi) X(Addiu) \
  X(Andi) X(Ori) X(Xori) X(Slti) X(Sltiu) X(Sll) X(Srl) X(Sra) X(Lui) X(Clo) X(Clz) X(Mult) \
  X(Multu) X(Madd) X(Maddu) X(Msub) X(Msubu) X(Div) X(Divu) X(Mfhi) X(Mflo) X(Mthi) X(Mtlo) \
  X(Lb) X(Lbu) X(Lh) X(Lhu) X(Lw) X(Lwl) X(Lwr) X(Ll) X(Sb) X(Sh) X(Sw) X(Swl) X(Swr) X(Sc) \
  X(Beq) X(Bne) X(Bgez) X(Bgtz) X(Blez) X(Bltz) X(Bgezal) X(Bltzal) X(Beql) X(Bnel) X(Bgezl) \
  X(Bgtzl) X(Blezl) X(Bltzl) X(Bgezall) X(Bltzall) X(J) X(Jal) X(Jr) X(Jalr) X(Teq) X(Tne) \
  X(Tge) X(Tgeu) X(Tlt) X(Tltu) X(Teqi) X(Tnei) X(Tgei) X(Tgeiu) X(Tlti) X(Tltiu) X(Syscall) \
  X(Break) X(Sync) X(Mfc0) X(Mtc0) X(Cfc0) X(Ctc0) X(Rfe) X(Eret) X(Tlb) X(Cop2)
// clang-format on

enum class Op : std::uint8_t {
#define X(Name) Name,
  COOL_SPIM_OPS(X)
#undef X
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
