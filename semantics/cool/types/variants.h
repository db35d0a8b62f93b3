// Checkers with one wrong rule (specs/variants.h).
#pragma once

#include <memory>

#include "semantics/cool/types/checker.h"
#include "specs/variants.h"

namespace cool {

// The checker as it is, if there is no variant.
std::unique_ptr<Checker> apply_variant(const Checker& checker, const Variant* variant);

}  // namespace cool
