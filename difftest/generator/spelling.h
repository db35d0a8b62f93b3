// Other ways to write the same program (manual, 10 and 11), to test a lexer and a parser.
#pragma once

#include "difftest/generator/generate.h"
#include "support/random.h"

namespace cool::difftest {

// About half of the programs come back as they are.
std::string vary_spelling(std::string program, Random& random, const GenerateOptions& options);

}  // namespace cool::difftest
