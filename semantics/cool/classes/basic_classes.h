// The five classes that every program has (manual, 8).
#pragma once

#include "semantics/cool/tree.h"

namespace cool {

// Object, IO, Int, String and Bool, in that order.
Tree make_basic_classes();

}  // namespace cool
