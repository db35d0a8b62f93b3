// Rapid type analysis, which removes the classes that are never instantiated and the functions
// that are never called. From the entry, a function is reached by a call, or by a dispatch of its
// selector once some class that has it is instantiated.

#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

class RapidTypeAnalysis {
 public:
  explicit RapidTypeAnalysis(ir::Program& program)
      : program_(program),
        is_reached_(program.functions.size()),
        has_objects_(program.classes.size()),
        waiting_(program.selectors.size()) {
    for (ir::Class& C : program.classes) C.is_instantiated = false;
    for (ir::Selector& selector : program.selectors) selector.is_dispatched = false;
  }

  void run() {
    for (const ClassId tag : {program_.int_class, program_.bool_class, program_.string_class}) {
      instantiate(tag);
    }
    reach(program_.entry);
    while (!pending_.empty()) {
      const ir::Function& f = program_.functions[pending_.back()];
      pending_.pop_back();
      for_each_instruction(f, [&](const ir::Instruction& it) { follow(it); });
    }
    for (const FunctionId id : program_.functions.ids()) {
      if (!is_reached_[id]) program_.functions[id].blocks = {};
    }
  }

 private:
  void follow(const ir::Instruction& instruction) {
    if (instruction.op == Op::Call) reach(instruction.callee());
    if (instruction.op == Op::New) instantiate(instruction.new_class());
    if (instruction.op != Op::Dispatch) return;
    const SelectorId selector = instruction.method().selector;
    program_.selectors[selector].is_dispatched = true;
    for (const FunctionId function : std::exchange(waiting_[selector], {})) reach(function);
  }

  void reach(FunctionId function) {
    if (is_reached_[function]) return;
    is_reached_[function] = true;
    pending_.push_back(function);
  }

  // A method counts if its class has objects, even where they all override it.
  void instantiate(ClassId tag) {
    program_.classes[tag].is_instantiated = true;
    for (std::optional<ClassId> at = tag; at && !has_objects_[*at];
         at = program_.classes[*at].parent) {
      has_objects_[*at] = true;
      for (const auto [selector, function] : program_.classes[*at].own_methods) {
        if (program_.selectors[selector].is_dispatched) {
          reach(function);
        } else {
          waiting_[selector].push_back(function);
        }
      }
    }
  }

  ir::Program& program_;
  ir::IdVector<FunctionId, bool> is_reached_;
  ir::IdVector<ClassId, bool> has_objects_;                    // its own, or a descendant's
  ir::IdVector<SelectorId, std::vector<FunctionId>> waiting_;  // for the selector's first dispatch
  std::vector<FunctionId> pending_;
};

}  // namespace

void remove_unreachable(ir::Program& program) { RapidTypeAnalysis(program).run(); }

}  // namespace cool::opt
