// The catalogue of Cool's rules. `typing::Rule::LetInit` and `operational::Rule::Let` name its
// entries, and `describe` gives an entry's text.
#pragma once

#include "specs/rule.h"

namespace cool::typing {
#define CATALOGUE "specs/rules/typing.def"
#include "specs/catalogue.inc"
}  // namespace cool::typing

namespace cool::operational {
#define CATALOGUE "specs/rules/operational.def"
#include "specs/catalogue.inc"
}  // namespace cool::operational
