// Which functions a dispatch can reach, going by the classes that the program instantiates.
#pragma once

#include "codegen/ir/program.h"

namespace cool::opt {

class Hierarchy {
 public:
  explicit Hierarchy(const ir::Program& program);

  ir::Id implementation(ir::Id tag, ir::Id selector) const;

  // The one function that all objects of the class and its descendants have, if there is one.
  std::optional<ir::Id> only_target(ir::Id tag, ir::Id selector) const;

 private:
  // From this tag up to the next run's, classes have this function.
  struct Run {
    ir::Id first_tag;
    ir::Id function;
  };
  using Runs = std::vector<Run>;

  Runs::const_iterator run_of(ir::Id tag, ir::Id selector) const;

  const ir::Program& program_;
  std::vector<Runs> runs_;                 // by selector
  std::vector<ir::Id> next_instantiated_;  // by tag: it, or the first after it
};

}  // namespace cool::opt
