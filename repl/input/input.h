// What a piece of input is, going by its text alone.
#pragma once

#include <set>
#include <string>

#include "specs/dialect.h"
#include "support/text/words.h"

namespace cool::repl {

struct Input {
  enum class Kind {
    Blank,
    Classes,
    Bindings,  // `let` with no `in`
    Expression,
    Method,  // these two belong in a class
    Attribute,
  };

  Kind kind;
  std::string text;  // as the parser wants it: classes end in `;`, and bindings have a body
  bool is_unfinished = false;  // more lines could mend it
  std::set<std::string> classes = {};
};

Input classify(const std::string& text, const Dialect& dialect);

}  // namespace cool::repl
