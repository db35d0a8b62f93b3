// The order of the passes. Functions are optimised bottom-up in the call graph, so that a callee is
// as small as it will get when its callers consider inlining it.
#include <limits>
#include <stdexcept>

#include "codegen/ir/verify.h"
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

struct Pass {
  const char* name;
  bool (*run)(ir::Function&, Context&);
};

constexpr std::array function_passes{
    Pass{"simplify_cfg", simplify_cfg},
    Pass{"copy_propagation", propagate_copies},
    Pass{"load_forwarding", forward_loads},
    Pass{"box_elimination", eliminate_boxes},
    Pass{"compare_branch_fusion", fuse_comparisons},
    Pass{"void_check_elimination", eliminate_void_checks},
    Pass{"constant_folding", fold_constants},
    Pass{"common_subexpression_elimination", eliminate_common_subexpressions},
    Pass{"dead_code_elimination", eliminate_dead_code},
    Pass{"jump_threading", thread_jumps},
};

// As if every call had the smallest frame, and shared it with a call that was inlined.
std::int32_t deepest_recursion(const codegen::Options& options) {
  const std::uint64_t smallest_frame = options.target == codegen::Target::Native ? 16 : 4;
  return static_cast<std::int32_t>(std::clamp<std::uint64_t>(
      2 * (options.max_stack / smallest_frame), 1, std::numeric_limits<std::int32_t>::max()));
}

class Optimiser {
 public:
  Optimiser(ir::Program& program, const codegen::Options& options)
      : program_(program),
        verifies_(options.verifies),
        context_{program, deepest_recursion(options)} {}

  void resolve_dispatches() {
    for (ir::Function& f : program_.functions) {
      if (!f.blocks.empty()) run_pass({"devirtualisation", devirtualise}, f);
    }
    remove_unreachable(program_);
  }

  void run() {
    resolve_dispatches();
    const std::vector<FunctionId> order = call_graph_postorder();
    for (const FunctionId id : order) {
      ir::Function& f = program_.functions[id];
      inline_and_simplify(f);
      if (run_pass({"tail_recursion", eliminate_tail_recursion}, f)) simplify(f);
    }
    for (const FunctionId id : order) {
      ir::Function& f = program_.functions[id];
      if (!inline_recursion(f, id)) continue;
      verify_after("inlining", f);
      simplify(f);
    }
    remove_unreachable(program_);

    // These two come last, since the other passes know nothing of the idioms' operations, and take
    // a function's first parameter for `self`.
    for (ir::Function& f : program_.functions) {
      if (!f.blocks.empty() && run_pass({"idioms", recognise_idioms}, f))
        run_pass({"dead_code_elimination", eliminate_dead_code}, f);
    }
    eliminate_dead_parameters(program_, order);
  }

 private:
  // Inlining `new` shows an object's class, which may turn another dispatch into a call.
  void inline_and_simplify(ir::Function& f) {
    constexpr int most_rounds = 2;
    for (int round = 0; round < most_rounds; ++round) {
      if (inline_calls(f, context_, call_counts_)) verify_after("inlining", f);
      simplify(f);
      if (!run_pass({"devirtualisation", devirtualise}, f)) return;
    }
  }

  // Iterates to a fixed point, within a limit: it stops once all the other passes have run since
  // the last one that changed something.
  void simplify(ir::Function& f) {
    constexpr int most_rounds = 4;
    std::size_t passes_since_change = 0;
    for (int round = 0; round < most_rounds; ++round) {
      for (const Pass& pass : function_passes) {
        if (run_pass(pass, f)) passes_since_change = 0;
        if (++passes_since_change == function_passes.size()) return;
      }
    }
  }

  bool run_pass(const Pass& pass, ir::Function& f) {
    const bool has_changed = pass.run(f, context_);
    if (has_changed) verify_after(pass.name, f);
    return has_changed;
  }

  void verify_after(const char* pass, const ir::Function& f) const {
    try {
      if (verifies_) verify(program_, f);
    } catch (const std::logic_error& error) {
      throw std::logic_error(std::string("after the pass `") + pass + "`, " + error.what());
    }
  }

  // Callees before their callers, except within a recursion. It also counts each one's call sites.
  std::vector<FunctionId> call_graph_postorder() {
    struct Visit {
      FunctionId function;
      std::vector<FunctionId> callees_left;
    };
    std::vector<FunctionId> order;
    std::vector<Visit> path;
    ir::IdVector<FunctionId, bool> seen(program_.functions.size());
    const auto visit = [&](FunctionId id) {
      if (seen[id] || program_.functions[id].blocks.empty()) return;
      seen[id] = true;
      path.push_back({id, callees(program_.functions[id])});
    };
    for (const FunctionId root : program_.functions.ids()) {
      visit(root);
      while (!path.empty()) {
        if (std::vector<FunctionId>& left = path.back().callees_left; left.empty()) {
          order.push_back(path.back().function);
          path.pop_back();
        } else {
          const FunctionId callee = left.back();
          left.pop_back();
          ++call_counts_[callee];
          visit(callee);
        }
      }
    }
    return order;
  }

  ir::Program& program_;
  bool verifies_;
  Context context_;
  CallCounts call_counts_ = CallCounts(program_.functions.size());
};

}  // namespace

void resolve_dispatches(ir::Program& program, const codegen::Options& options) {
  remove_unreachable(program);
  Optimiser(program, options).resolve_dispatches();
}

void optimise(ir::Program& program, const codegen::Options& options) {
  remove_unreachable(program);
  Optimiser(program, options).run();
}

}  // namespace cool::opt
