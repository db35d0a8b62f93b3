// The optimiser's passes, one to a file. Each keeps the rules of ir/verify.h and the order of
// run-time errors, takes about linear time, and returns whether it changed anything.
#pragma once

#include "codegen/ir/program.h"
#include "codegen/opt/whole_program/hierarchy.h"

namespace cool::opt {

// What a pass over one function knows of the others.
struct Context {
  const ir::Program& program;
  Hierarchy hierarchy{program};
  std::vector<bool> never_returns_void = std::vector<bool>(program.functions.size());
};

// With `verifies`, the IR is verified after every pass.
void optimise(ir::Program& program, bool verifies);

// Removes the classes that are never instantiated, and the methods that are never called.
void remove_unused(ir::Program& program);

bool devirtualise(ir::Function& f, Context& context);
bool inline_calls(ir::Function& f, const Context& context,
                  const std::vector<std::uint32_t>& call_counts);
bool inline_recursion(ir::Function& f, ir::Id id);
bool fold_constants(ir::Function& f, Context& context);
bool look_through_objects(ir::Function& f, Context& context);
bool fuse_comparisons(ir::Function& f, Context& context);
bool share_computations(ir::Function& f, Context& context);
bool forward_fields(ir::Function& f, Context& context);
bool remove_void_checks(ir::Function& f, Context& context);
bool propagate_copies(ir::Function& f, Context& context);
bool remove_dead_code(ir::Function& f, Context& context);
bool copy_exits(ir::Function& f, Context& context);
bool merge_blocks(ir::Function& f, Context& context);

}  // namespace cool::opt
