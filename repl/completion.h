// What Tab offers.
#pragma once

#include "repl/console/console.h"
#include "repl/session/session.h"

namespace cool::repl {

Completions complete(const Session& session, Reader reader, const std::string& text);

}  // namespace cool::repl
