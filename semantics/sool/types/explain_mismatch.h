// Why one type is not a subtype of another: it descends into the first part for which subtyping
// fails, and names the path that it took.
#pragma once

#include "semantics/sool/types/type.h"

namespace cool::sool {

// Names the method or parameter at fault; "" if the two differ at the top.
std::string explain_mismatch(const Type& S, const Type& T, TypeTable& types);

}  // namespace cool::sool
