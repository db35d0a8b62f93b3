// What Tab offers.
#pragma once

#include "repl/console.h"
#include "repl/session.h"

namespace cool::repl {

Completions complete(const Session& session, Asker asker, const std::string& text);

}  // namespace cool::repl
