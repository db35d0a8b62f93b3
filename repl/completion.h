// What Tab offers.
#pragma once

#include "repl/console/console.h"
#include "repl/session/session.h"

namespace cool::repl {

Completions complete(const Session& session, Asker asker, const std::string& text);

}  // namespace cool::repl
