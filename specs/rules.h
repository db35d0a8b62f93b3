// The judgments' rules in specs/rules/cool.rules. `typing::Rule::LetInit` and
// `operational::Rule::Let` name them, and `describe` gives a rule's text (cmake/Catalogue.cmake).
#pragma once

#include "embedded/operational_rules.h"
#include "embedded/typing_rules.h"
