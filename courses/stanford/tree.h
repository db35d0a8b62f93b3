// Stanford's trees: for each node `#LINE`, its kind, and its parts indented; after an expression,
// its type. A node has the line of its defining token.
#pragma once

#include "courses/dump_reader.h"

namespace cool::stanford {

// With the types of a checked tree, and `_no_type` otherwise.
std::string write_tree(const Tree& tree);

courses::ReadTree read_tree(const std::string& name, std::string_view dump);

}  // namespace cool::stanford
