// `--against rules`: the manual's rule file, which parses, checks and runs a program by itself.
#pragma once

#include "difftest/trial/engines.h"

namespace cool::difftest {

Behaviour by_rulebook(const Job& job);

}  // namespace cool::difftest
