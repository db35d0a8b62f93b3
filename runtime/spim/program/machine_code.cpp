// One table of opcodes and formats, read in both directions.
#include "runtime/spim/program/machine_code.h"

#include <algorithm>

namespace cool::spim {
namespace {

// The five-bit fields, by their lowest bit.
enum Field : std::uint8_t { absent = 0, rs = 21, rt = 16, rd = 11, shamt = 6 };

enum class Constant : std::uint8_t { None, InShamt, InRd, Signed, Unsigned, Upper, Branch, Jump };

// Where the parts of an `Instruction` go.
struct Format {
  Field d = absent;
  Field s = absent;
  Field t = absent;
  Constant constant = Constant::None;
};

namespace formats {
constexpr Format bare{};
constexpr Format coded{.constant = Constant::InRd};
constexpr Format registers{.d = rd, .s = rs, .t = rt};
constexpr Format shift{.d = rd, .s = rt, .constant = Constant::InShamt};
constexpr Format variable_shift{.d = rd, .s = rt, .t = rs};
constexpr Format signed_immediate{.d = rt, .s = rs, .constant = Constant::Signed};
constexpr Format unsigned_immediate{.d = rt, .s = rs, .constant = Constant::Unsigned};
constexpr Format upper_immediate{.d = rt, .constant = Constant::Upper};
constexpr Format store{.s = rs, .t = rt, .constant = Constant::Signed};
constexpr Format trap{.s = rs, .constant = Constant::Signed};
constexpr Format branch{.s = rs, .t = rt, .constant = Constant::Branch};
constexpr Format zero_branch{.s = rs, .constant = Constant::Branch};
constexpr Format jump{.constant = Constant::Jump};
constexpr Format from_coprocessor{.d = rt, .constant = Constant::InRd};
constexpr Format to_coprocessor{.s = rt, .constant = Constant::InRd};
}  // namespace formats

// The bits that tell an instruction from the others.
struct Opcode {
  Word bits;
  Word mask;
};

constexpr Opcode primary(Word code) { return {code << 26, 0xfc000000}; }
constexpr Opcode special(Word function) { return {function, 0xfc00003f}; }
constexpr Opcode special2(Word function) { return {0x70000000 | function, 0xfc00003f}; }
constexpr Opcode regimm(Word code) { return {0x04000000 | code << rt, 0xfc1f0000}; }
constexpr Opcode cop0_move(Word code) { return {0x40000000 | code << rs, 0xffe00000}; }
constexpr Opcode cop0_function(Word function) { return {0x42000000 | function, 0xfe00003f}; }

struct Encoding {
  Op op;
  Opcode opcode;
  Format format;
};

constexpr Encoding encodings[] = {
    {Op::Sll, special(0x00), formats::shift},
    {Op::Srl, special(0x02), formats::shift},
    {Op::Sra, special(0x03), formats::shift},
    {Op::Sllv, special(0x04), formats::variable_shift},
    {Op::Srlv, special(0x06), formats::variable_shift},
    {Op::Srav, special(0x07), formats::variable_shift},
    {Op::Jr, special(0x08), formats::registers},
    {Op::Jalr, special(0x09), formats::registers},
    {Op::Movz, special(0x0a), formats::registers},
    {Op::Movn, special(0x0b), formats::registers},
    {Op::Syscall, special(0x0c), formats::registers},
    {Op::Break, special(0x0d), formats::coded},
    {Op::Sync, special(0x0f), formats::bare},
    {Op::Mfhi, special(0x10), formats::registers},
    {Op::Mthi, special(0x11), formats::registers},
    {Op::Mflo, special(0x12), formats::registers},
    {Op::Mtlo, special(0x13), formats::registers},
    {Op::Mult, special(0x18), formats::registers},
    {Op::Multu, special(0x19), formats::registers},
    {Op::Div, special(0x1a), formats::registers},
    {Op::Divu, special(0x1b), formats::registers},
    {Op::Add, special(0x20), formats::registers},
    {Op::Addu, special(0x21), formats::registers},
    {Op::Sub, special(0x22), formats::registers},
    {Op::Subu, special(0x23), formats::registers},
    {Op::And, special(0x24), formats::registers},
    {Op::Or, special(0x25), formats::registers},
    {Op::Xor, special(0x26), formats::registers},
    {Op::Nor, special(0x27), formats::registers},
    {Op::Slt, special(0x2a), formats::registers},
    {Op::Sltu, special(0x2b), formats::registers},
    {Op::Tge, special(0x30), formats::registers},
    {Op::Tgeu, special(0x31), formats::registers},
    {Op::Tlt, special(0x32), formats::registers},
    {Op::Tltu, special(0x33), formats::registers},
    {Op::Teq, special(0x34), formats::registers},
    {Op::Tne, special(0x36), formats::registers},
    {Op::Madd, special2(0x00), formats::registers},
    {Op::Maddu, special2(0x01), formats::registers},
    {Op::Mul, special2(0x02), formats::registers},
    {Op::Msub, special2(0x04), formats::registers},
    {Op::Msubu, special2(0x05), formats::registers},
    {Op::Clz, special2(0x20), formats::registers},
    {Op::Clo, special2(0x21), formats::registers},
    {Op::Bltz, regimm(0x00), formats::zero_branch},
    {Op::Bgez, regimm(0x01), formats::zero_branch},
    {Op::Bltzl, regimm(0x02), formats::zero_branch},
    {Op::Bgezl, regimm(0x03), formats::zero_branch},
    {Op::Bltzal, regimm(0x10), formats::zero_branch},
    {Op::Bgezal, regimm(0x11), formats::zero_branch},
    {Op::Bltzall, regimm(0x12), formats::zero_branch},
    {Op::Bgezall, regimm(0x13), formats::zero_branch},
    {Op::Tgei, regimm(0x08), formats::trap},
    {Op::Tgeiu, regimm(0x09), formats::trap},
    {Op::Tlti, regimm(0x0a), formats::trap},
    {Op::Tltiu, regimm(0x0b), formats::trap},
    {Op::Teqi, regimm(0x0c), formats::trap},
    {Op::Tnei, regimm(0x0e), formats::trap},
    {Op::J, primary(0x02), formats::jump},
    {Op::Jal, primary(0x03), formats::jump},
    {Op::Beq, primary(0x04), formats::branch},
    {Op::Bne, primary(0x05), formats::branch},
    {Op::Blez, primary(0x06), formats::branch},
    {Op::Bgtz, primary(0x07), formats::branch},
    {Op::Beql, primary(0x14), formats::branch},
    {Op::Bnel, primary(0x15), formats::branch},
    {Op::Blezl, primary(0x16), formats::branch},
    {Op::Bgtzl, primary(0x17), formats::branch},
    {Op::Addi, primary(0x08), formats::signed_immediate},
    {Op::Addiu, primary(0x09), formats::signed_immediate},
    {Op::Slti, primary(0x0a), formats::signed_immediate},
    {Op::Sltiu, primary(0x0b), formats::signed_immediate},
    {Op::Andi, primary(0x0c), formats::unsigned_immediate},
    {Op::Ori, primary(0x0d), formats::unsigned_immediate},
    {Op::Xori, primary(0x0e), formats::unsigned_immediate},
    {Op::Lui, primary(0x0f), formats::upper_immediate},
    {Op::Lb, primary(0x20), formats::signed_immediate},
    {Op::Lh, primary(0x21), formats::signed_immediate},
    {Op::Lwl, primary(0x22), formats::signed_immediate},
    {Op::Lw, primary(0x23), formats::signed_immediate},
    {Op::Lbu, primary(0x24), formats::signed_immediate},
    {Op::Lhu, primary(0x25), formats::signed_immediate},
    {Op::Lwr, primary(0x26), formats::signed_immediate},
    {Op::Ll, primary(0x30), formats::signed_immediate},
    {Op::Sb, primary(0x28), formats::store},
    {Op::Sh, primary(0x29), formats::store},
    {Op::Swl, primary(0x2a), formats::store},
    {Op::Sw, primary(0x2b), formats::store},
    {Op::Swr, primary(0x2e), formats::store},
    {Op::Sc, primary(0x38), formats::store},
    {Op::Mfc0, cop0_move(0x00), formats::from_coprocessor},
    {Op::Cfc0, cop0_move(0x02), formats::from_coprocessor},
    {Op::Mtc0, cop0_move(0x04), formats::to_coprocessor},
    {Op::Ctc0, cop0_move(0x06), formats::to_coprocessor},
    {Op::Tlb, cop0_function(0x08), formats::bare},
    {Op::Rfe, cop0_function(0x10), formats::bare},
    {Op::Eret, cop0_function(0x18), formats::bare},
    {Op::Cop2, primary(0x12), formats::bare},
};

const Encoding* find_encoding(Op op) {
  const auto* found = std::find_if(std::begin(encodings), std::end(encodings),
                                   [op](const Encoding& encoding) { return encoding.op == op; });
  return found == std::end(encodings) ? nullptr : found;
}

Word into_field(Word value, Field field) { return field == absent ? 0 : (value % 32) << field; }

Register from_field(Word word, Field field) {
  return field == absent ? reg::zero : static_cast<Register>((word >> field) % 32);
}

Word sign_extended(Word half) { return static_cast<Word>(static_cast<std::int16_t>(half)); }

// With no delay slot, spim counts a branch's distance from the branch itself.
Word encode_constant(Constant kind, Word constant, Word address) {
  switch (kind) {
    case Constant::InShamt: return into_field(constant, shamt);
    case Constant::InRd: return into_field(constant, rd);
    case Constant::Signed:
    case Constant::Unsigned: return constant & 0xffff;
    case Constant::Upper: return constant >> 16;
    case Constant::Branch: return (sign_extended(constant - address) >> 2) & 0xffff;
    case Constant::Jump: return (constant & 0x0fffffff) >> 2;
    case Constant::None: break;
  }
  return 0;
}

Word decode_constant(Constant kind, Word word, Word address) {
  switch (kind) {
    case Constant::InShamt: return from_field(word, shamt);
    case Constant::InRd: return from_field(word, rd);
    case Constant::Signed: return sign_extended(word);
    case Constant::Unsigned: return word & 0xffff;
    case Constant::Upper: return word << 16;
    case Constant::Branch: return address + sign_extended(word << 2);
    case Constant::Jump: return (address & 0xf0000000) | ((word << 2) & 0x0fffffff);
    case Constant::None: break;
  }
  return 0;
}

}  // namespace

bool has_target(Op op) {
  const Encoding* encoding = find_encoding(op);
  return encoding != nullptr && (encoding->format.constant == Constant::Branch ||
                                 encoding->format.constant == Constant::Jump);
}

Word encode(Instruction instruction, Word address) {
  const Encoding* encoding = find_encoding(instruction.op);
  if (encoding == nullptr) return 0;
  // These two name their destination twice.
  if (instruction.op == Op::Clo || instruction.op == Op::Clz) instruction.t = instruction.d;
  const auto [d, s, t, constant] = encoding->format;
  return encoding->opcode.bits | into_field(instruction.d, d) | into_field(instruction.s, s) |
         into_field(instruction.t, t) | encode_constant(constant, instruction.constant, address);
}

std::optional<Instruction> decode(Word word, Word address) {
  for (const auto& [op, opcode, format] : encodings) {
    if ((word & opcode.mask) != opcode.bits) continue;
    const Register d = from_field(word, format.d);
    return Instruction{op, d == reg::zero ? reg::discard : d, from_field(word, format.s),
                       from_field(word, format.t), decode_constant(format.constant, word, address)};
  }
  return std::nullopt;
}

std::vector<Word> machine_code(const Program& program) {
  std::vector<Word> words(program.kernel_end);
  for (Word index = 0; index < words.size(); ++index) {
    Instruction instruction = program.code[index];
    if (has_target(instruction.op)) {
      const Word target = instruction.constant;
      instruction.constant = program.code[target].op == Op::OutOfReach
                                 ? program.code[target + 1].constant
                                 : program.address_of(target);
    }
    words[index] = encode(instruction, program.address_of(index));
  }
  for (const auto& [index, word] : program.text_words) words[index] = word;
  return words;
}

}  // namespace cool::spim
