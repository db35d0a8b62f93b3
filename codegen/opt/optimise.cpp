// The order of the passes. Callees are finished before their callers, which may then copy them.
#include <stdexcept>

#include "codegen/ir/verify.h"
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

using ir::Id;

struct Pass {
  const char* name;
  bool (*run)(ir::Function&, Context&);
};

constexpr std::array cleaning{
    Pass{"blocks", merge_blocks},        Pass{"copies", propagate_copies},
    Pass{"fields", forward_fields},      Pass{"objects", look_through_objects},
    Pass{"fuse", fuse_comparisons},      Pass{"void_checks", remove_void_checks},
    Pass{"constants", fold_constants},   Pass{"sharing", share_computations},
    Pass{"dead_code", remove_dead_code}, Pass{"exits", copy_exits},
};

std::vector<Id> callees(const ir::Function& f) {
  std::vector<Id> ids;
  for (const ir::Block& block : f.blocks) {
    for (const ir::Instruction& it : block.instructions) {
      if (it.op == ir::Op::Call) ids.push_back(it.subject);
    }
  }
  return ids;
}

class Optimiser {
 public:
  Optimiser(ir::Program& program, bool verifies) : program_(program), verifies_(verifies) {}

  void run() {
    for (ir::Function& f : program_.functions) {
      if (!f.blocks.empty()) after("devirtualise", f, devirtualise(f, context_));
    }
    remove_unused(program_);
    const std::vector<Id> order = callees_first();
    for (const Id id : order) improve(program_.functions[id]);
    for (const Id id : order) {
      if (after("inline", program_.functions[id], inline_recursion(program_.functions[id], id)))
        clean(program_.functions[id]);
    }
    remove_unused(program_);
  }

 private:
  // Inlining `new` shows an object's class, which may turn another dispatch into a call.
  void improve(ir::Function& f) {
    constexpr int most_rounds = 2;
    for (int round = 0; round < most_rounds; ++round) {
      after("inline", f, inline_calls(f, context_, call_counts_));
      clean(f);
      if (!after("devirtualise", f, devirtualise(f, context_))) return;
    }
  }

  // Until every pass has run since the last change, or there have been enough rounds.
  void clean(ir::Function& f) {
    constexpr std::size_t most_rounds = 4;
    for (std::size_t i = 0, idle = 0; idle < cleaning.size() && i < most_rounds * cleaning.size();
         ++i) {
      const Pass& pass = cleaning[i % cleaning.size()];
      idle = after(pass.name, f, pass.run(f, context_)) ? 1 : idle + 1;
    }
  }

  bool after(const char* pass, const ir::Function& f, bool has_changed) const {
    try {
      if (verifies_ && has_changed) verify(program_, f);
    } catch (const std::logic_error& error) {
      throw std::logic_error(std::string("after the pass `") + pass + "`, " + error.what());
    }
    return has_changed;
  }

  std::vector<Id> callees_first() {
    std::vector<Id> order;
    std::vector<bool> seen(program_.functions.size());
    std::vector<std::pair<Id, std::vector<Id>>>
        path;  // with the callees that are still to be visited
    const auto visit = [&](Id id) {
      if (seen[id] || program_.functions[id].blocks.empty()) return;
      seen[id] = true;
      for (const Id callee : path.emplace_back(id, callees(program_.functions[id])).second)
        ++call_counts_[callee];
    };
    for (Id root = 0; root < seen.size(); ++root) {
      for (visit(root); !path.empty();) {
        if (std::vector<Id>& left = path.back().second; left.empty()) {
          order.push_back(path.back().first);
          path.pop_back();
        } else {
          const Id next = left.back();
          left.pop_back();
          visit(next);
        }
      }
    }
    return order;
  }

  ir::Program& program_;
  bool verifies_;
  Context context_{program_};
  std::vector<std::uint32_t> call_counts_ = std::vector<std::uint32_t>(program_.functions.size());
};

}  // namespace

void optimise(ir::Program& program, bool verifies) {
  remove_unused(program);
  Optimiser(program, verifies).run();
}

}  // namespace cool::opt
