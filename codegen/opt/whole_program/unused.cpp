// Rapid type analysis: from the entry, a function is reached by a call, or by a dispatch of its
// selector once some class that has it is instantiated.
#include <utility>

#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

using ir::Id;

class Reach {
 public:
  explicit Reach(ir::Program& program)
      : program_(program),
        is_reached_(program.functions.size()),
        has_objects_(program.classes.size()),
        waiting_(program.selectors.size()) {
    for (ir::Class& C : program.classes) C.is_instantiated = false;
    for (ir::Selector& selector : program.selectors) selector.is_dispatched = false;
  }

  void run() {
    for (const Id tag : {program_.int_class, program_.bool_class, program_.string_class}) {
      instantiate(tag);
    }
    for (reach(program_.entry); !pending_.empty();) {
      const ir::Function& f = program_.functions[pending_.back()];
      pending_.pop_back();
      for (const ir::Block& block : f.blocks) {
        for (const ir::Instruction& instruction : block.instructions) follow(instruction);
      }
    }
    for (Id id = 0; id < program_.functions.size(); ++id) {
      if (!is_reached_[id]) program_.functions[id].blocks = {};
    }
  }

 private:
  void follow(const ir::Instruction& instruction) {
    if (instruction.op == ir::Op::Call) reach(instruction.subject);
    if (instruction.op == ir::Op::New) instantiate(instruction.subject);
    if (instruction.op != ir::Op::Dispatch) return;
    program_.selectors[instruction.subject].is_dispatched = true;
    for (const Id function : std::exchange(waiting_[instruction.subject], {})) reach(function);
  }

  void reach(Id function) {
    if (is_reached_[function]) return;
    is_reached_[function] = true;
    pending_.push_back(function);
  }

  // A method counts if its class has objects, even where they all override it.
  void instantiate(Id tag) {
    program_.classes[tag].is_instantiated = true;
    for (std::optional<Id> at = tag; at && !has_objects_[*at]; at = program_.classes[*at].parent) {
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
  std::vector<bool> is_reached_;
  std::vector<bool> has_objects_;         // its own, or a descendant's
  std::vector<std::vector<Id>> waiting_;  // for a dispatch of each selector
  std::vector<Id> pending_;
};

}  // namespace

void remove_unused(ir::Program& program) { Reach(program).run(); }

}  // namespace cool::opt
