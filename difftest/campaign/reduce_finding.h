// Reducing a finding: the reducer proposes, and a trial with the same symptom accepts.
#pragma once

#include "difftest/trial/trial.h"

namespace cool::difftest {

// The trial of the smallest program found before the reducer ran out of ideas or the caller
// `should_stop`.
Trial reduce_finding(Trial finding, const Configuration& configuration,
                     const std::function<bool()>& should_stop);

}  // namespace cool::difftest
