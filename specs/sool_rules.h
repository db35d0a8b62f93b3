// The catalogue of SOOL's rules.
#pragma once

#include "embedded/sool_rules.h"
