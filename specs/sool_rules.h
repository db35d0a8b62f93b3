// The catalogue of SOOL's rules.
#pragma once

#include "specs/rule.h"

namespace cool::sool {
#define CATALOGUE "specs/rules/sool.def"
#include "specs/catalogue.inc"
}  // namespace cool::sool
