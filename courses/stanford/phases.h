// The course's phases, on our front end and compiler.
#pragma once

#include "courses/stanford/tokens.h"
#include "semantics/cool/program.h"

namespace cool::stanford {

// The message is all that the phase writes to standard error.
struct Halted : std::runtime_error {
  using std::runtime_error::runtime_error;
};

Tree parse(const Tokens& tokens);
std::unique_ptr<Program> analyse(Tree tree);

}  // namespace cool::stanford
