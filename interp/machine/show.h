// A value for people: `3`, `"hi"`, `void`, `Point(x = 1, y = 2)`.
#pragma once

#include <string>

#include "interp/machine/runtime_class.h"
#include "specs/dialect.h"

namespace cool::interp {

// An object that contains itself is labelled: `#1 Node(next = #1)`. After the first hundred objects
// the attributes are left out.
std::string show(Value v, const Dialect& dialect);

}  // namespace cool::interp
