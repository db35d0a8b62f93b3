// Which features a text uses. It is read as tokens, so it may be one expression, or have errors.
#pragma once

#include "difftest/features/features.h"
#include "specs/dialect.h"

namespace cool::difftest {

// Of `errors`, a text shows only `abort`.
FeatureSet features_in(std::string text, const Dialect& dialect);

}  // namespace cool::difftest
