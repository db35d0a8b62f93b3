#include "codegen/mips/hints.h"

namespace cool::mips {

bool is_call(const ir::Program& program, const ir::Instruction& instruction) {
  using enum ir::Op;
  constexpr std::uint32_t most_fields_inline = 16;
  const ir::Op op = instruction.op;
  if (op == New) return program.classes[instruction.new_class()].field_count > most_fields_inline;
  return instruction.effect() == ir::Effect::SideEffects || op == EqualObjects ||
         op == EqualStrings || op == Copy || op == Concat || op == Substr;
}

// It goes backwards, so that the hint of a value's first use overwrites those of later ones.
Hints::Hints(const ir::Program& program, const ir::Function& f)
    : wanted_in_(f.temporary_count, zero), flows_into_(f.temporary_count) {
  for (auto block = f.blocks.rbegin(); block != f.blocks.rend(); ++block) {
    for (auto it = block->instructions.rbegin(); it != block->instructions.rend(); ++it) {
      const bool passes = it->op == ir::Op::Return || is_call(program, *it);
      for (std::size_t i = 0; i < it->operands.size(); ++i) {
        const ir::Value v = it->operands[i];
        if (!v.is_temporary) continue;
        if (passes && i < argument_registers.size()) wanted_in_[v.index()] = argument_registers[i];
        if (it->op == ir::Op::Jump) flows_into_[v.index()] = f.blocks[it->targets[0]].parameters[i];
      }
    }
  }
}

Register Hints::preferred(ir::Value v) const {
  constexpr int most_phis = 4;  // a chain of them may be long, or a cycle
  for (int phis = 0; phis < most_phis && v.exists(); ++phis) {
    if (wanted_in_[v.index()] != zero) return wanted_in_[v.index()];
    v = flows_into_[v.index()];
  }
  return zero;
}

void Hints::note(ir::Value v, Register chosen) {
  wanted_in_[v.index()] = chosen;
  const ir::Value parameter = flows_into_[v.index()];
  if (parameter.exists() && preferred(parameter) == zero) wanted_in_[parameter.index()] = chosen;
}

}  // namespace cool::mips
