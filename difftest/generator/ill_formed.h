// Programs with one lexical or syntax error.
#pragma once

#include "difftest/generator/generate.h"
#include "support/random.h"

namespace cool::difftest {

// Changes one token of a valid program.
std::string make_ill_formed(std::string program, Random& random, const GenerateOptions& options);

}  // namespace cool::difftest
