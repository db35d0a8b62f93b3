// Writes one function's instructions, block by block.
#pragma once

#include "codegen/ir/function.h"

namespace cool::codegen {

class Builder {
 public:
  explicit Builder(ir::Function& f) : f_(f) { f.blocks.emplace_back(); }

  ir::BlockId make_block() { return f_.blocks.add({}); }
  void continue_in(ir::BlockId block) { block_ = block; }
  ir::Value add_parameter(ir::Type type) {
    return f_.blocks[block_].parameters.emplace_back(f_.make_temporary(type));
  }

  // Sets the source line of the instructions that follow.
  void at(Span span) { line_ = {span.source, span.line()}; }

  ir::Instruction& add(ir::Op op, std::vector<ir::Value> operands, ir::Type result = ir::Type::None,
                       ir::Symbol symbol = {}) {
    const ir::Value v = result != ir::Type::None ? f_.make_temporary(result) : ir::Value();
    return f_.blocks[block_].instructions.emplace_back(ir::Instruction{
        .op = op, .result = v, .symbol = symbol, .operands = std::move(operands), .line = line_});
  }

  ir::Value value(ir::Op op, std::vector<ir::Value> operands, ir::Type result,
                  ir::Symbol symbol = {}) {
    return add(op, std::move(operands), result, symbol).result;
  }

  ir::Value compare(ir::Value a, ir::Relation relation, ir::Value b) {
    ir::Instruction& instruction = add(ir::Op::Compare, {a, b}, ir::Type::Bool);
    instruction.relation = relation;
    return instruction.result;
  }

  void jump(ir::BlockId target, std::vector<ir::Value> arguments) {
    add(ir::Op::Jump, std::move(arguments)).targets = {target};
  }

  // Makes both targets. Continues in the one where the relation holds, and returns the other.
  ir::BlockId branch(ir::Value a, ir::Relation relation, ir::Value b) {
    const std::array targets{make_block(), make_block()};
    ir::Instruction& instruction = add(ir::Op::Branch, {a, b});
    instruction.relation = relation;
    instruction.targets = targets;
    continue_in(targets[0]);
    return targets[1];
  }

 private:
  ir::Function& f_;
  ir::BlockId block_ = ir::entry_block;
  ir::SourceLine line_;
};

}  // namespace cool::codegen
