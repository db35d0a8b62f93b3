// Which branch of a `case` each class takes. Tags number the classes in preorder, so they fall into
// a few runs that share a branch.
#pragma once

#include "semantics/cool/classes.h"

namespace cool::codegen {

// The classes from `first_tag` up to the start of the next run.
struct TagRun {
  std::uint32_t first_tag;
  const Branch* branch;  // null if none fits them
};

// In order, for the classes that conform to the subject's static type.
std::vector<TagRun> branch_table(const Case& e);

}  // namespace cool::codegen
