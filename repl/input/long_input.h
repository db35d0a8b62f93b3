// Parsing a growing input after each of its lines would take quadratic time. This lexes each line
// once, which is enough to see that an input cannot end there.
#pragma once

#include <string>

#include "specs/dialect.h"

namespace cool::repl {

class LongInput {
 public:
  explicit LongInput(const Dialect& dialect) : dialect_(dialect) {}

  // Call it with the whole text each time that a line has been added. It says yes wherever the
  // input may be complete, and often enough elsewhere that a syntax error is soon found.
  bool is_worth_parsing(const std::string& text);

 private:
  void lex_new_lines(const std::string& text);

  const Dialect& dialect_;
  std::size_t lexed_ = 0;    // the text up to here has been counted
  std::size_t seen_ = 0;     // the text's size at the last call
  std::size_t parsed_ = 0;   // and at the last yes
  int open_brackets_ = 0;    // `if`, `while` and `case` count as brackets
  bool needs_more_ = false;  // the last token is one that no input ends with
  bool is_in_comment_ = false;
};

}  // namespace cool::repl
