// The five classes that every program has (manual, 8).
#pragma once

#include "semantics/cool/tree.h"

namespace cool {

// Object, IO, Int, String and Bool, in that order.
// The tree owns the bodies of their methods.
std::deque<Class> make_basic_classes(Tree& tree);

}  // namespace cool
