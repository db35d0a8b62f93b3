// What Tab offers.
#pragma once

#include "repl/backend.h"
#include "repl/console/console.h"

namespace cool::repl {

Completions complete(const Backend& backend, Reader reader, const std::string& text);

}  // namespace cool::repl
