// The encoder and the decoder read one table, from instructions.def, in opposite directions.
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
#define INSTRUCTION(opcode, mnemonic, form, bits, format) {Op::opcode, bits, formats::format},
#include "runtime/spim/program/instructions.def"
#undef INSTRUCTION
};

const Encoding* find_encoding(Op op) {
  const Encoding* found = std::ranges::find(encodings, op, &Encoding::op);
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
