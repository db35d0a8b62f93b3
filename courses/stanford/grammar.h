// The parser that bison makes of grammar.y.
#pragma once

#include "courses/stanford/syntax_errors.h"
#include "courses/stanford/tree_builder.h"

namespace cool::stanford {

// The last token is `End`. After a syntax error the tree is incomplete.
void run_grammar(const std::vector<Token>& tokens, TreeBuilder& build, SyntaxErrors& errors);

}  // namespace cool::stanford
