// Instructions as the 32-bit words of MIPS, for programs that put one in the data, load one from
// the text, or write one as a `.word`. Here the constant of a branch or a jump is an address.
#pragma once

#include "runtime/spim/program/program.h"

namespace cool::spim {

bool has_target(Op op);

Word encode(Instruction instruction, Word address);
std::optional<Instruction> decode(Word word, Word address);

// A word for each instruction of both texts.
std::vector<Word> machine_code(const Program& program);

}  // namespace cool::spim
