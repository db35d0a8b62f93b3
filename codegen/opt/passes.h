// The optimiser's passes, one to a file; pipeline.cpp has their order. Each keeps the invariants of
// ir/verify.h and the order of run-time errors, takes about linear time, and returns whether it
// changed anything.
#pragma once

#include "codegen/opt/rewriting.h"
#include "codegen/opt/whole_program/class_hierarchy.h"
#include "codegen/options.h"

namespace cool::opt {

// What a pass over one function knows of the others.
struct Context {
  const ir::Program& program;
  std::int32_t deepest_recursion;  // the most calls that the stack could have room for
  ClassHierarchy hierarchy{program};
  ir::IdVector<FunctionId, bool> never_returns_void =
      ir::IdVector<FunctionId, bool>(program.functions.size());

  FunctionId id_of(const ir::Function& f) const {
    return FunctionId(static_cast<std::size_t>(&f - program.functions.data()));
  }
};

using CallCounts = ir::IdVector<FunctionId, std::uint32_t>;

void optimise(ir::Program& program, const codegen::Options& options);

// Its first step. Without it, the method tables of a chain of n classes have n² entries.
void resolve_dispatches(ir::Program& program, const codegen::Options& options);

// whole_program/
void remove_unreachable(ir::Program& program);
bool devirtualise(ir::Function& f, Context& context);
bool inline_calls(ir::Function& f, const Context& context, const CallCounts& call_counts);
bool inline_recursion(ir::Function& f, FunctionId id);
void eliminate_dead_parameters(ir::Program& program, const std::vector<FunctionId>& callees_first);

// values/
bool fold_constants(ir::Function& f, Context& context);
bool propagate_copies(ir::Function& f, Context& context);
bool forward_loads(ir::Function& f, Context& context);
bool eliminate_boxes(ir::Function& f, Context& context);
bool eliminate_common_subexpressions(ir::Function& f, Context& context);
bool eliminate_void_checks(ir::Function& f, Context& context);
bool recognise_idioms(ir::Function& f, Context& context);

// control_flow/
bool eliminate_dead_code(ir::Function& f, Context& context);
bool fuse_comparisons(ir::Function& f, Context& context);
bool simplify_cfg(ir::Function& f, Context& context);
bool thread_jumps(ir::Function& f, Context& context);
bool eliminate_tail_recursion(ir::Function& f, Context& context);

}  // namespace cool::opt
