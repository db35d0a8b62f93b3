// The table of mnemonics, hashed when it is compiled.
#include "runtime/spim/assembler/mnemonics.h"

namespace cool::spim {
namespace {

constexpr Mnemonic mnemonics[] = {
    {"syscall", Form::Bare, Op::Syscall},
    {"rfe", Form::Bare, Op::Rfe},
    {"eret", Form::Bare, Op::Eret},
    {"nop", Form::Bare, Op::Sll},
    {"ssnop", Form::Superscalar, Op::Sll},
    {"sync", Form::Sync, Op::Sync},
    {"break", Form::Code, Op::Break},
    {"add", Form::Arithmetic, Op::Add},
    {"addu", Form::Arithmetic, Op::Addu},
    {"and", Form::Arithmetic, Op::And},
    {"or", Form::Arithmetic, Op::Or},
    {"xor", Form::Arithmetic, Op::Xor},
    {"slt", Form::Arithmetic, Op::Slt},
    {"sltu", Form::Arithmetic, Op::Sltu},
    {"addi", Form::Immediate, Op::Add},
    {"addiu", Form::Immediate, Op::Addu},
    {"andi", Form::Immediate, Op::And},
    {"ori", Form::Immediate, Op::Or},
    {"xori", Form::Immediate, Op::Xor},
    {"slti", Form::Immediate, Op::Slt},
    {"sltiu", Form::Immediate, Op::Sltu},
    {"sub", Form::Subtract, Op::Sub},
    {"subu", Form::Subtract, Op::Subu},
    {"nor", Form::Nor, Op::Nor},
    {"sll", Form::Shift, Op::Sllv},
    {"srl", Form::Shift, Op::Srlv},
    {"sra", Form::Shift, Op::Srav},
    {"sllv", Form::VariableShift, Op::Sllv},
    {"srlv", Form::VariableShift, Op::Srlv},
    {"srav", Form::VariableShift, Op::Srav},
    {"rol", Form::Rotate, Op::Sllv},
    {"ror", Form::Rotate, Op::Srlv},
    {"movn", Form::ConditionalMove, Op::Movn},
    {"movz", Form::ConditionalMove, Op::Movz},
    {"clo", Form::Unary, Op::Clo},
    {"clz", Form::Unary, Op::Clz},
    {"not", Form::Unary, Op::Nor},
    {"move", Form::FromZero, Op::Addu},
    {"neg", Form::FromZero, Op::Sub},
    {"negu", Form::FromZero, Op::Subu},
    {"abs", Form::Abs, Op::Sub},
    {"lui", Form::Lui, Op::Lui},
    {"li", Form::Li, Op::Ori},
    {"la", Form::La, Op::Ori},
    {"mult", Form::Sources, Op::Mult},
    {"multu", Form::Sources, Op::Multu},
    {"madd", Form::Sources, Op::Madd},
    {"maddu", Form::Sources, Op::Maddu},
    {"msub", Form::Sources, Op::Msub},
    {"msubu", Form::Sources, Op::Msubu},
    {"teq", Form::Sources, Op::Teq},
    {"tne", Form::Sources, Op::Tne},
    {"tge", Form::Sources, Op::Tge},
    {"tgeu", Form::Sources, Op::Tgeu},
    {"tlt", Form::Sources, Op::Tlt},
    {"tltu", Form::Sources, Op::Tltu},
    {"mthi", Form::Source, Op::Mthi},
    {"mtlo", Form::Source, Op::Mtlo},
    {"mfhi", Form::Destination, Op::Mfhi},
    {"mflo", Form::Destination, Op::Mflo},
    {"teqi", Form::TrapImmediate, Op::Teqi},
    {"tnei", Form::TrapImmediate, Op::Tnei},
    {"tgei", Form::TrapImmediate, Op::Tgei},
    {"tgeiu", Form::TrapImmediate, Op::Tgeiu},
    {"tlti", Form::TrapImmediate, Op::Tlti},
    {"tltiu", Form::TrapImmediate, Op::Tltiu},
    {"mul", Form::Multiply, Op::Mul},
    {"mulo", Form::MultiplyChecked, Op::Mult},
    {"mulou", Form::MultiplyChecked, Op::Multu},
    {"div", Form::Divide, Op::Div},
    {"divu", Form::Divide, Op::Divu},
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
    {"lb", Form::Load, Op::Lb},
    {"lbu", Form::Load, Op::Lbu},
    {"lh", Form::Load, Op::Lh},
    {"lhu", Form::Load, Op::Lhu},
    {"lw", Form::Load, Op::Lw},
    {"lwl", Form::Load, Op::Lwl},
    {"lwr", Form::Load, Op::Lwr},
    {"ll", Form::Load, Op::Ll},
    {"sb", Form::Store, Op::Sb},
    {"sh", Form::Store, Op::Sh},
    {"sw", Form::Store, Op::Sw},
    {"swl", Form::Store, Op::Swl},
    {"swr", Form::Store, Op::Swr},
    {"sc", Form::Store, Op::Sc},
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
    {"bgez", Form::BranchZero, Op::Bgez},
    {"bgtz", Form::BranchZero, Op::Bgtz},
    {"blez", Form::BranchZero, Op::Blez},
    {"bltz", Form::BranchZero, Op::Bltz},
    {"bgezal", Form::BranchZero, Op::Bgezal},
    {"bltzal", Form::BranchZero, Op::Bltzal},
    {"bgezl", Form::BranchZero, Op::Bgezl},
    {"bgtzl", Form::BranchZero, Op::Bgtzl},
    {"blezl", Form::BranchZero, Op::Blezl},
    {"bltzl", Form::BranchZero, Op::Bltzl},
    {"bgezall", Form::BranchZero, Op::Bgezall},
    {"bltzall", Form::BranchZero, Op::Bltzall},
    {"beq", Form::BranchEqual, Op::Beq},
    {"bne", Form::BranchEqual, Op::Bne},
    {"beql", Form::BranchEqual, Op::Beql},
    {"bnel", Form::BranchEqual, Op::Bnel},
    {"blt", Form::BranchLess, Op::Slt},
    {"bltu", Form::BranchLess, Op::Sltu},
    {"bge", Form::BranchGreaterOrEqual, Op::Slt},
    {"bgeu", Form::BranchGreaterOrEqual, Op::Sltu},
    {"bgt", Form::BranchGreater, Op::Slt},
    {"bgtu", Form::BranchGreater, Op::Sltu},
    {"ble", Form::BranchLessOrEqual, Op::Slt},
    {"bleu", Form::BranchLessOrEqual, Op::Sltu},
    {"j", Form::Jump, Op::J},
    {"jr", Form::Jump, Op::J},
    {"jal", Form::Jump, Op::Jal},
    {"jalr", Form::Jump, Op::Jal},
    {"mfc0", Form::FromCoprocessor, Op::Mfc0},
    {"mtc0", Form::ToCoprocessor, Op::Mtc0},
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
    {"deret", Form::Release2},
    {"di", Form::Release2},
    {"ehb", Form::Release2},
    {"ei", Form::Release2},
    {"ext", Form::Release2},
    {"ins", Form::Release2},
    {"mfhc2", Form::Release2},
    {"mthc2", Form::Release2},
    {"prefx", Form::Release2},
    {"rdhwr", Form::Release2},
    {"rdpgpr", Form::Release2},
    {"rotr", Form::Release2},
    {"rotrv", Form::Release2},
    {"sdbbp", Form::Release2},
    {"seb", Form::Release2},
    {"seh", Form::Release2},
    {"synci", Form::Release2},
    {"wrpgpr", Form::Release2},
    {"wsbh", Form::Release2},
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

// The slot that holds the key, or the empty one where it belongs.
constexpr std::size_t slot_of(const MnemonicSlots& slots, std::uint64_t key) {
  std::size_t slot = key * 0x9e3779b97f4a7c15 >> (64 - slot_bits);
  while (slots[slot].key != 0 && slots[slot].key != key) slot = (slot + 1) % slot_count;
  return slot;
}

constexpr MnemonicSlots mnemonic_slots = [] {
  MnemonicSlots slots{};
  for (const Mnemonic& mnemonic : mnemonics)
    slots[slot_of(slots, packed(mnemonic.name))] = {packed(mnemonic.name), &mnemonic};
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
