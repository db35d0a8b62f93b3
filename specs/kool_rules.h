// The catalogue of typed KOOL's rules. `kool::Rule::Cast` names an entry, and `describe` gives it.
#pragma once

#include "specs/rule.h"

namespace cool::kool {
#define CATALOGUE "specs/rules/kool.def"
#include "specs/catalogue.inc"
}  // namespace cool::kool
