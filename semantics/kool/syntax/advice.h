// KOOL looks like Java, so its syntax errors are often Java.
#pragma once

#include "semantics/kool/syntax/lexer.h"

namespace cool::kool {

// For an error at the token `at`; "" if there is nothing to say.
std::string_view advise_on_java(const std::vector<Token>& tokens, std::size_t at);

}  // namespace cool::kool
