// The optimiser's passes, one to a file; pipeline.cpp has their order. Each keeps the invariants of
// ir/verify.h and the order of run-time errors, takes about linear time, and returns whether it
// changed anything.
#pragma once

#include "codegen/opt/rewriting.h"
#include "codegen/opt/whole_program/class_hierarchy.h"

namespace cool::opt {

// What a pass over one function knows of the others.
struct Context {
  const ir::Program& program;
  ClassHierarchy hierarchy{program};
  ir::IdVector<FunctionId, bool> never_returns_void =
      ir::IdVector<FunctionId, bool>(program.functions.size());
};

using CallCounts = ir::IdVector<FunctionId, std::uint32_t>;

// With `verifies`, the IR is verified after every pass.
void optimise(ir::Program& program, bool verifies);

// Its first step. Without it, the method tables of a chain of n classes have n² entries.
void resolve_dispatches(ir::Program& program, bool verifies);

// whole_program/
void remove_unreachable(ir::Program& program);
bool devirtualise(ir::Function& f, Context& context);
bool inline_calls(ir::Function& f, const Context& context, const CallCounts& call_counts);
bool inline_recursion(ir::Function& f, FunctionId id);

// values/
bool fold_constants(ir::Function& f, Context& context);
bool propagate_copies(ir::Function& f, Context& context);
bool forward_loads(ir::Function& f, Context& context);
bool eliminate_boxes(ir::Function& f, Context& context);
bool eliminate_common_subexpressions(ir::Function& f, Context& context);
bool eliminate_void_checks(ir::Function& f, Context& context);

// control_flow/
bool eliminate_dead_code(ir::Function& f, Context& context);
bool fuse_comparisons(ir::Function& f, Context& context);
bool simplify_cfg(ir::Function& f, Context& context);
bool thread_jumps(ir::Function& f, Context& context);

}  // namespace cool::opt
