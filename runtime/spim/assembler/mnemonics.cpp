// The table of mnemonics. Every statement is looked up in it, so it is made into a hash table at
// compile time.
#include "runtime/spim/assembler/mnemonics.h"

namespace cool::spim {
namespace {

constexpr Mnemonic mnemonics[] = {
#define INSTRUCTION(opcode, mnemonic, form, ...) {mnemonic, Form::form, Op::opcode},
#include "runtime/spim/program/instructions.def"
#undef INSTRUCTION

    // The pseudo-instructions.
    {"nop", Form::Bare, Op::Sll},
    {"ssnop", Form::Superscalar, Op::Sll},
    {"rol", Form::Rotate, Op::Sllv},
    {"ror", Form::Rotate, Op::Srlv},
    {"not", Form::Unary, Op::Nor},
    {"move", Form::FromZero, Op::Addu},
    {"neg", Form::FromZero, Op::Sub},
    {"negu", Form::FromZero, Op::Subu},
    {"abs", Form::Abs, Op::Sub},
    {"li", Form::Li, Op::Ori},
    {"la", Form::La, Op::Ori},
    {"mulo", Form::MultiplyChecked, Op::Mult},
    {"mulou", Form::MultiplyChecked, Op::Multu},
    {"rem", Form::Remainder, Op::Div},
    {"remu", Form::Remainder, Op::Divu},
    {"seq", Form::SetEqual, Op::Beq},
    {"sne", Form::SetEqual, Op::Bne},
    {"sgt", Form::SetGreater, Op::Slt},
    {"sgtu", Form::SetGreater, Op::Sltu},
    {"sge", Form::SetGreaterOrEqual, Op::Slt},
    {"sgeu", Form::SetGreaterOrEqual, Op::Sltu},
    {"sle", Form::SetLessOrEqual, Op::Slt},
    {"sleu", Form::SetLessOrEqual, Op::Sltu},
    {"ld", Form::LoadDouble, Op::Lw},
    {"sd", Form::StoreDouble, Op::Sw},
    {"ulw", Form::LoadUnalignedWord, Op::Lwl},
    {"usw", Form::StoreUnalignedWord, Op::Swl},
    {"ulh", Form::LoadUnalignedHalf, Op::Lb},
    {"ulhu", Form::LoadUnalignedHalf, Op::Lbu},
    {"ush", Form::StoreUnalignedHalf, Op::Sb},
    {"b", Form::Branch, Op::Bgez},
    {"bal", Form::Branch, Op::Bgezal},
    {"beqz", Form::BranchZero, Op::Beq},
    {"bnez", Form::BranchZero, Op::Bne},
    {"blt", Form::BranchLess, Op::Slt},
    {"bltu", Form::BranchLess, Op::Sltu},
    {"bge", Form::BranchGreaterOrEqual, Op::Slt},
    {"bgeu", Form::BranchGreaterOrEqual, Op::Sltu},
    {"bgt", Form::BranchGreater, Op::Slt},
    {"bgtu", Form::BranchGreater, Op::Sltu},
    {"ble", Form::BranchLessOrEqual, Op::Slt},
    {"bleu", Form::BranchLessOrEqual, Op::Sltu},
};

constexpr Mnemonic rare_mnemonics[] = {
    {"cfc0", Form::FromCoprocessor, Op::Cfc0},
    {"ctc0", Form::ToCoprocessor, Op::Ctc0},
    {"tlbp", Form::Bare, Op::Tlb},
    {"tlbr", Form::Bare, Op::Tlb},
    {"tlbwi", Form::Bare, Op::Tlb},
    {"tlbwr", Form::Bare, Op::Tlb},
    {"mfc2", Form::FromCoprocessor, Op::Cop2},
    {"cfc2", Form::FromCoprocessor, Op::Cop2},
    {"mtc2", Form::ToCoprocessor, Op::Cop2},
    {"ctc2", Form::ToCoprocessor, Op::Cop2},
    {"lwc2", Form::Coprocessor2Transfer, Op::Cop2},
    {"ldc2", Form::Coprocessor2Transfer, Op::Cop2},
    {"swc2", Form::Coprocessor2Transfer, Op::Cop2},
    {"sdc2", Form::Coprocessor2Transfer, Op::Cop2},
    {"bc2f", Form::Coprocessor2Branch, Op::Cop2},
    {"bc2fl", Form::Coprocessor2Branch, Op::Cop2},
    {"bc2t", Form::Coprocessor2Branch, Op::Cop2},
    {"bc2tl", Form::Coprocessor2Branch, Op::Cop2},
    {"cop2", Form::Coprocessor2Function, Op::Cop2},
};

constexpr std::size_t longest_mnemonic = 7;
constexpr int slot_bits = 9;
constexpr std::size_t slot_count = 1 << slot_bits;

// A short name as one number, so that two are compared in one step.
constexpr std::uint64_t packed(std::string_view name) {
  std::uint64_t key = 0;
  for (const char c : name) key = key << 8 | static_cast<unsigned char>(c);
  return key;
}

struct MnemonicSlot {
  std::uint64_t key = 0;
  const Mnemonic* mnemonic = nullptr;
};

using MnemonicSlots = std::array<MnemonicSlot, slot_count>;

// The slot that holds the key, or the empty one where it belongs: Fibonacci hashing, which takes
// the top bits of a product with 2^64 / φ, and then linear probing.
constexpr std::size_t slot_of(const MnemonicSlots& slots, std::uint64_t key) {
  std::size_t slot = key * 0x9e3779b97f4a7c15 >> (64 - slot_bits);
  while (slots[slot].key != 0 && slots[slot].key != key) slot = (slot + 1) % slot_count;
  return slot;
}

constexpr MnemonicSlots mnemonic_slots = [] {
  MnemonicSlots slots{};
  for (const Mnemonic& mnemonic : mnemonics) {
    const std::uint64_t key = packed(mnemonic.name);
    if (!mnemonic.name.empty()) slots[slot_of(slots, key)] = {key, &mnemonic};
  }
  return slots;
}();

}  // namespace

const Mnemonic* find_mnemonic(std::string_view name) {
  if (name.size() > longest_mnemonic) return nullptr;
  return mnemonic_slots[slot_of(mnemonic_slots, packed(name))].mnemonic;
}

const Mnemonic* find_rare_mnemonic(std::string_view name) {
  for (const Mnemonic& mnemonic : rare_mnemonics) {
    if (mnemonic.name == name) return &mnemonic;
  }
  return nullptr;
}

}  // namespace cool::spim
