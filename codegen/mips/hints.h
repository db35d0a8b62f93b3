// Register hints: the register in which each value will be wanted, as an argument, a result or a
// block parameter. Defining it there saves a move, which is this allocator's form of coalescing.
#pragma once

#include "codegen/ir/program.h"
#include "codegen/mips/registers.h"

namespace cool::mips {

// Whether the instruction's code is a call, which takes its operands as arguments and may change
// every register.
bool is_call(const ir::Program& program, const ir::Instruction& instruction);

class Hints {
 public:
  Hints(const ir::Program& program, const ir::Function& f);

  // $zero if any will do.
  Register preferred(ir::Value v) const;

  // Values that flow into the same parameter should follow this one.
  void note(ir::Value v, Register chosen);

 private:
  std::vector<Register> wanted_in_;
  std::vector<ir::Value> flows_into_;
};

}  // namespace cool::mips
