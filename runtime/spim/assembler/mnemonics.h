// The names of the instructions, real and pseudo, each with the form of its operands.
#pragma once

#include "runtime/spim/program/instruction.h"

namespace cool::spim {

// In the comments, x is a register or a number.
enum class Form : std::uint8_t {
  Bare,             // syscall
  Superscalar,      // ssnop
  Sync,             // sync [n]
  Code,             // break n
  Arithmetic,       // add d s x
  Immediate,        // addi d s n
  Subtract,         // sub d s x
  Nor,              // nor d s x
  Shift,            // sll d s x
  VariableShift,    // sllv d s x
  Rotate,           // rol d s x
  ConditionalMove,  // movn d s t
  Unary,            // clz d s
  FromZero,         // neg d t
  Abs,              // abs d s
  Lui,              // lui d n
  Li,               // li d n
  La,               // la d address
  Sources,          // mult s t
  Source,           // mthi s
  Destination,      // mfhi d
  TrapImmediate,    // teqi s n
  Multiply,         // mul d s x
  MultiplyChecked,
  Divide,  // div s t, or div d s x
  Remainder,
  SetEqual,  // seq d s x
  SetGreater,
  SetGreaterOrEqual,
  SetLessOrEqual,
  Load,  // lw d address
  Store,
  LoadDouble,
  StoreDouble,
  LoadUnalignedWord,
  StoreUnalignedWord,
  LoadUnalignedHalf,
  StoreUnalignedHalf,
  Branch,       // b label
  BranchZero,   // bgez s label
  BranchEqual,  // beq s x label
  BranchLess,
  BranchGreaterOrEqual,
  BranchGreater,
  BranchLessOrEqual,
  Jump,             // jal label, jal s, or jal d s
  FromCoprocessor,  // mfc0 d n
  ToCoprocessor,
  Coprocessor2Transfer,  // lwc2 n address
  Coprocessor2Branch,    // bc2t [n] label
  Coprocessor2Function,  // cop2 n
};

struct Mnemonic {
  std::string_view name;
  Form form = Form::Bare;
  Op op = Op::Nothing;  // its opcode or, for a pseudo-instruction, that of its main step
};

// Null if there is none of that name.
const Mnemonic* find_mnemonic(std::string_view name);

// Those that hardly any program uses. They may be labels here, though not in spim.
const Mnemonic* find_rare_mnemonic(std::string_view name);

}  // namespace cool::spim
