// The course's phases, on our front end and compiler.
#pragma once

#include "courses/stanford/tokens.h"
#include "semantics/cool/program.h"

namespace cool::stanford {

// The message is all that the phase writes to standard error.
struct Halted : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// `parser` reads all files as one stream, and `coolc` reads each as a program of its own.
Tree parse(const Tokens& tokens);
Tree parse_each_file(const Tokens& tokens);

std::unique_ptr<Program> analyse(Tree tree);

}  // namespace cool::stanford
