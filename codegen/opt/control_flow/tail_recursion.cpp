// Tail recursion becomes a loop. An endless recursion must still end in `stack overflow`, so the
// loop counts down the calls for which the stack would have had room.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

bool ends_in_call_of(const ir::Block& block, FunctionId id) {
  if (block.terminator().op != Op::Return || block.instructions.size() < 2) return false;
  const ir::Instruction& call = *std::prev(block.instructions.end(), 2);
  return call.op == Op::Call && call.callee() == id &&
         block.terminator().operands == std::vector{call.result};
}

}  // namespace

bool eliminate_tail_recursion(ir::Function& f, Context& context) {
  const auto recurs = [&](const ir::Block& block) {
    return ends_in_call_of(block, context.id_of(f));
  };
  if (std::ranges::none_of(f.blocks, recurs)) return false;

  // No jump may lead to the entry block, so its code moves to the loop's header.
  const BlockId header = f.blocks.add(std::exchange(f.blocks[ir::entry_block], {}));
  std::vector<Value> arguments;
  for (const Value parameter : f.blocks[header].parameters)
    arguments.push_back(f.make_temporary(parameter.type));
  f.blocks[ir::entry_block].parameters = arguments;
  arguments.push_back(Value::Int(context.deepest_recursion));
  f.blocks[ir::entry_block].instructions = {jump_to(header, arguments)};
  const Value calls_left =
      f.blocks[header].parameters.emplace_back(f.make_temporary(ir::Type::Int));

  for (ir::Block& block : f.blocks) {
    if (!recurs(block)) continue;
    block.instructions.pop_back();
    ir::Instruction call = std::move(block.instructions.back());
    const Value fewer = f.make_temporary(ir::Type::Int);
    call.operands.push_back(fewer);
    block.instructions.back() = {.op = Op::Subtract,
                                 .result = fewer,
                                 .operands = {calls_left, Value::Int(1)},
                                 .line = call.line};
    block.instructions.push_back({.op = Op::CheckDepth, .operands = {fewer}, .line = call.line});
    block.instructions.push_back(jump_to(header, call.operands));
  }
  order_blocks(f);
  return true;
}

}  // namespace cool::opt
