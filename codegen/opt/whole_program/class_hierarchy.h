// Class hierarchy analysis: which functions a dispatch can reach, among the classes that the
// program instantiates. Classes are numbered in preorder, so for each selector the tags fall into a
// few runs that share one function.
#pragma once

#include "codegen/ir/program.h"

namespace cool::opt {

class ClassHierarchy {
 public:
  explicit ClassHierarchy(const ir::Program& program);

  ir::FunctionId implementation(ir::ClassId tag, ir::SelectorId selector) const;

  // The one function that all objects of the class and its descendants have, if there is one.
  std::optional<ir::FunctionId> only_target(ir::ClassId tag, ir::SelectorId selector) const;

 private:
  // The classes from `first_tag` up to the start of the next run have this function.
  struct Run {
    ir::ClassId first_tag;
    ir::FunctionId function;
  };
  using Runs = std::vector<Run>;

  Runs::const_iterator run_of(ir::ClassId tag, ir::SelectorId selector) const;

  const ir::Program& program_;
  ir::IdVector<ir::SelectorId, Runs> runs_;
  ir::IdVector<ir::ClassId, ir::ClassId> next_instantiated_;  // the class itself, or a later one
};

}  // namespace cool::opt
