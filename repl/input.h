// What a piece of input is, going by its text alone.
#pragma once

#include <set>
#include <string>

#include "specs/dialect.h"

namespace cool::repl {

struct Input {
  enum class Kind {
    Blank,
    Classes,
    Bindings,  // `let` with no `in`
    Expression,
  };

  Kind kind;
  std::string text;    // as the parser wants it: classes end in `;`, and bindings have a body
  bool is_unfinished;  // more lines could mend it
  std::set<std::string> classes = {};
};

Input classify(const std::string& text, const Dialect& dialect);

// Takes the first word off the text, as a shell would: quotes and `\` protect blanks, `~` is home.
std::string take_word(std::string_view& text);
std::string_view trimmed(std::string_view text);

}  // namespace cool::repl
