#include "codegen/ir/verify.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "codegen/ir/flow.h"
#include "codegen/ir/print.h"

namespace cool::ir {
namespace {

char letter(Type type) { return "-ibrp"[static_cast<std::size_t>(type)]; }

std::string letters(const std::vector<Value>& values) {
  std::string text;
  for (const Value v : values) text += letter(v.type);
  return text;
}

std::string signature(std::string operands, Type result) {
  operands += '>';
  if (result != Type::None) operands += letter(result);
  return operands;
}

class Verifier {
 public:
  Verifier(const Program& program, const Function& f) : program_(program), f_(f) {}

  void run() {
    check_shape();
    const Predecessors predecessors = find_predecessors(f_);
    check_edges(predecessors);
    const Dominators dominators(f_, predecessors);
    for (Id id = 0; id < f_.blocks.size(); ++id) {
      at_ = nullptr;
      for (const Id from : predecessors[id]) {
        require(from < id || dominators.dominates(id, from), "a loop has two entries");
      }
      for (const Value parameter : f_.blocks[id].parameters) define(parameter, id);
      for (const Instruction& instruction : f_.blocks[id].instructions) {
        at_ = &instruction;
        for (const Value v : instruction.operands) check_use(v, id, dominators);
        require(is_well_typed(instruction), "the types are wrong");
        if (instruction.result.exists()) define(instruction.result, id);
      }
    }
  }

 private:
  void require(bool holds, std::string_view otherwise) const {
    if (holds) return;
    throw std::logic_error(fmt::format("in {}, {}{}", f_.name, otherwise,
                                       at_ != nullptr ? ": " + print(program_, *at_) : ""));
  }

  void check_shape() const {
    const auto ends = [](const Instruction& i) { return i.effect() == Effect::Ends; };
    for (const Block& block : f_.blocks) {
      const auto& all = block.instructions;
      require(all.end() - std::find_if(all.begin(), all.end(), ends) == 1,
              "a block does not end exactly once");
      for (const Id next : block.successors()) {
        require(next > 0 && next < f_.blocks.size(), "a target is no block, or the entry");
      }
    }
  }

  void check_edges(const Predecessors& predecessors) const {
    for (Id id = 1; id < f_.blocks.size(); ++id) {
      const std::vector<Id>& from = predecessors[id];
      require(!from.empty() && from.front() < id, "a block is unreachable or out of order");
      for (const Id one : from) {
        require(f_.blocks[one].exit().op == Op::Jump ||
                    (from.size() == 1 && f_.blocks[id].parameters.empty()),
                "a branch leads to a join");
      }
    }
  }

  void define(Value v, Id block) {
    require(v.is_temporary && v.index() < definitions_.size(), "a result is no temporary");
    require(!definitions_[v.index()].first.exists(), "a temporary is defined twice");
    definitions_[v.index()] = {v, block};
  }

  void check_use(Value v, Id block, const Dominators& dominators) const {
    if (!v.is_temporary) return;
    require(v.index() < definitions_.size() && definitions_[v.index()].first == v &&
                dominators.dominates(definitions_[v.index()].second, block),
            "an operand is not defined, with this type, on every path");
  }

  bool is_well_typed(const Instruction& i) const {
    const std::string found = signature(letters(i.operands), i.result.type);
    if (!describe(i.op).signature.empty()) return found == describe(i.op).signature;
    if (i.op == Op::Box) return found == "i>r" || found == "b>r";
    if (i.op == Op::Unbox) return found == "r>i" || found == "r>b";
    if (i.op == Op::Compare || i.op == Op::Branch) {
      const Type type = i.relation == Relation::Equal ? i.operands.at(0).type : Type::Int;
      return found ==
             signature(std::string(2, letter(type)), i.op == Op::Compare ? Type::Bool : Type::None);
    }
    return found == signature_of_subject(i);
  }

  std::string signature_of_subject(const Instruction& i) const {
    if (i.op == Op::Load) return signature("r", program_.fields.at(i.subject).type);
    if (i.op == Op::Store) return {'r', letter(program_.fields.at(i.subject).type), '>'};
    if (i.op == Op::Jump) return signature(letters(f_.blocks[i.targets[0]].parameters), Type::None);
    if (i.op == Op::Return)
      return f_.result == Type::None ? ">" : std::string{letter(f_.result), '>'};

    std::string operands;
    if (i.op == Op::New) {
      require(program_.classes.at(i.subject).is_instantiated, "the class has been removed");
      if (i.operands.empty()) return ">r";
      for (const Id id : all_fields(program_, i.subject))
        operands += letter(program_.fields[id].type);
      return signature(operands.substr(0, i.operands.size()), Type::Ref);
    }
    if (i.op == Op::Call) {
      const Function& callee = program_.functions.at(i.subject);
      require(!callee.blocks.empty(), "the function has been removed");
      return signature(letters(callee.parameters()), callee.result);
    }
    const Selector& selector = program_.selectors.at(i.subject);
    require(selector.is_dispatched, "the selector has been removed");
    for (const Type type : selector.parameters) operands += letter(type);
    return signature(operands.empty() ? "r" : operands, selector.result);
  }

  const Program& program_;
  const Function& f_;
  const Instruction* at_ = nullptr;
  std::vector<std::pair<Value, Id>> definitions_{f_.temporary_count};
};

}  // namespace

void verify(const Program& program, const Function& f) { Verifier(program, f).run(); }

void verify(const Program& program) {
  for (const Function& f : program.functions) {
    if (!f.blocks.empty()) verify(program, f);
  }
}

}  // namespace cool::ir
