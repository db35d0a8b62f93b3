// Why one type is not a subtype of another.
#pragma once

#include "semantics/sool/types/types.h"

namespace cool::sool {

// Names the method or parameter at fault; "" if the two differ at the top.
std::string why_not_subtype(const Meant& S, const Meant& T, Types& types);

}  // namespace cool::sool
