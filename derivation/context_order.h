// The manual writes `so, S, E`, and Virginia's course writes `so, E, S`.
#pragma once

#include "derivation/document.h"

namespace cool::derivation {

// The result lasts as long as the process.
const InferenceRule& with_environment_first(const InferenceRule& rule);

// In each judgment of a run, and in its general rule.
void put_environment_first(Document& document);

}  // namespace cool::derivation
