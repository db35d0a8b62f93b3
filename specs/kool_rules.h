// The catalogue of typed KOOL's rules. `kool::Rule::Cast` names an entry, and `describe` gives it.
#pragma once

#include "embedded/kool_rules.h"
