// One step of a written derivation: a judgment, judged by the lines that are indented below it.
#pragma once

#include "rulebook/mark/context.h"

namespace cool::rulebook {

struct Marking {
  const Program& program;
  Notebook& notebook;
  Slips& slips;
  bool is_strict;
};

// Returns what the line is taken to conclude; the result is Undefined if that cannot be known.
Outputs mark_step(const AnswerLine& line, const Relation& relation, const Inputs& inputs,
                  Marking& marking);

}  // namespace cool::rulebook
