// A server of the Language Server Protocol 3.17. It answers one message at a time, in order.
#pragma once

#include <iosfwd>

#include "specs/dialect.h"

namespace cool::lsp {

// Until `exit` or the end of the input. Returns whether `shutdown` came first.
bool serve(std::istream& in, std::ostream& out, const Dialect& dialect);

}  // namespace cool::lsp
