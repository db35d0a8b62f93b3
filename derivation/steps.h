// What the printed formats, text and LaTeX, put above a node's bar and beside it.
#pragma once

#include "derivation/document.h"

namespace cool::derivation {

struct Step {
  enum class Kind { Premise, Condition, FailedCondition, Fold, Failure };

  Kind kind;
  Formula formula;                // for a fold or a failure, a sentence
  const Node* premise = nullptr;  // of which `formula` is the conclusion
};

// The fold; the premises and side conditions, in the rule's order; and why the node fails.
std::vector<Step> steps_of(const Node& node);

// "[Dispatch]", or "[Dispatch, case Dispatch-Self]".
std::string label_of(const Node& node);

// A message as a formula: what it has between backquotes is code.
Formula sentence(std::string_view message);

}  // namespace cool::derivation
