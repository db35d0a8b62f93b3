// Reducing a finding: the reducer proposes, and a trial with the same symptom accepts.
#pragma once

#include "difftest/trial/trial.h"

namespace cool::difftest {

// The trial of the smallest program found before the reducer ran out of ideas or the caller
// `gives_up`.
Trial shrink(Trial finding, const Bench& bench, const std::function<bool()>& gives_up);

}  // namespace cool::difftest
