// Writes one function's instructions, block by block.
#pragma once

#include "codegen/ir/function.h"

namespace cool::codegen {

class Builder {
 public:
  explicit Builder(ir::Function& f) : f_(f) { f.blocks.emplace_back(); }

  ir::Id make_block() {
    f_.blocks.emplace_back();
    return static_cast<ir::Id>(f_.blocks.size() - 1);
  }
  void continue_in(ir::Id block) { block_ = block; }
  ir::Value add_parameter(ir::Type type) {
    return f_.blocks[block_].parameters.emplace_back(f_.make_temporary(type));
  }

  // What is added from now on comes from this place.
  void at(Span span) { line_ = {span.source, span.line()}; }

  ir::Instruction& add(ir::Op op, std::vector<ir::Value> operands, ir::Type result = ir::Type::None,
                       ir::Id subject = 0) {
    const ir::Value v = result != ir::Type::None ? f_.make_temporary(result) : ir::Value();
    auto& instruction = f_.blocks[block_].instructions.emplace_back(
        ir::Instruction{op, std::move(operands), v, subject});
    instruction.line = line_;
    return instruction;
  }

  ir::Value value(ir::Op op, std::vector<ir::Value> operands, ir::Type result, ir::Id subject = 0) {
    return add(op, std::move(operands), result, subject).result;
  }

  ir::Value compare(ir::Value a, ir::Relation relation, ir::Value b) {
    ir::Instruction& instruction = add(ir::Op::Compare, {a, b}, ir::Type::Bool);
    instruction.relation = relation;
    return instruction.result;
  }

  void jump(ir::Id target, std::vector<ir::Value> arguments) {
    add(ir::Op::Jump, std::move(arguments)).targets = {target};
  }

  // Goes on in a new block where the relation holds, and returns a new block for when it does not.
  ir::Id branch(ir::Value a, ir::Relation relation, ir::Value b) {
    const std::array targets{make_block(), make_block()};
    ir::Instruction& instruction = add(ir::Op::Branch, {a, b});
    instruction.relation = relation;
    instruction.targets = targets;
    continue_in(targets[0]);
    return targets[1];
  }

 private:
  ir::Function& f_;
  ir::Id block_ = 0;
  ir::SourceLine line_;
};

}  // namespace cool::codegen
