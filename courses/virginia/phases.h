// The phases of Virginia's `cool`, on our front end. Each stops at its first error.
#pragma once

#include "courses/virginia/formats.h"

namespace cool::virginia {

// The message is the line `ERROR: LINE: PHASE: text`.
struct Failed : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// It may replace the source by one with the same lines.
std::vector<Token> scan(SourcePtr& source);

Tree parse(const SourcePtr& source, std::vector<Token> tokens);

std::unique_ptr<Program> type_check(Tree tree);

}  // namespace cool::virginia
