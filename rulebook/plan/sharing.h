// What can be decided only when all the rules of a plan are known.
#pragma once

#include "rulebook/plan/plan.h"

namespace cool::rulebook {

// Decides which tails may commit to their rule, which premises catch a propagated result, and where
// each store is used for the last time.
void finish_plan(Plan& plan);

// The premise whose store does not reach the conclusion, if there is one.
const Instruction* find_dropped_store(const Alternative& rule);

}  // namespace cool::rulebook
