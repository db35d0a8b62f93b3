// The work of the built-in methods (manual, 8) that is more than a line. A failure is placed at
// the call.
#pragma once

#include "interp/machine/machine.h"

namespace cool::interp::builtin {

// Each returns the text that it wrote, which lasts until the next built-in method runs.
std::string_view out_string(Machine& machine, std::string_view s);
std::string_view out_int(Machine& machine, std::int32_t i);

Value in_string(Machine& machine);
Value in_int(Machine& machine);

Value substr(Machine& machine, Value v, std::int32_t i, std::int32_t l);

}  // namespace cool::interp::builtin
