// What a piece of input is, going by its text alone.
#pragma once

#include <functional>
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

// What a grammar makes of a text, read as classes or as an expression.
enum class Parse { Whole, EndsTooSoon, Wrong };
using Parses = std::function<Parse(const std::string& text, Input::Kind kind)>;

Input classify(const std::string& text, const Dialect& dialect, const Parses& parse);
Input classify(const std::string& text, const Dialect& dialect);  // by Cool's own grammar

}  // namespace cool::repl
