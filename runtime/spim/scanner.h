// Cuts assembly text into tokens that point into it. Commas are blanks, as they are to spim.
#pragma once

#include <string>

#include "runtime/spim/instruction.h"

namespace cool::spim {

// Gives up the current line.
struct LineError {
  std::string message;
};

struct Token {
  enum class Kind : std::uint8_t { Name, Register, Number, String, Mark, EndOfLine, EndOfFile };

  Kind kind = Kind::EndOfLine;
  Word value = 0;  // of a register or a number
  std::string_view text;

  bool is(char mark) const { return kind == Kind::Mark && text[0] == mark; }
  bool ends_line() const { return kind == Kind::EndOfLine || kind == Kind::EndOfFile; }
};

class Scanner {
 public:
  // It starts as if at the end of a line before the first.
  explicit Scanner(const std::string& text)
      : start_(text.c_str()), next_(start_), end_(start_ + text.size()) {}

  const Token& token() const { return token_; }
  Word offset() const { return static_cast<Word>(token_start_ - start_); }

  void advance();
  bool accept(char mark) { return token_.is(mark) && (advance(), true); }

  // After an error: goes to the end of the current line.
  void abandon_line();

  [[noreturn]] void expected(std::string_view what) const;

 private:
  Token::Kind scan();
  Token::Kind scan_name();
  void scan_number();
  void scan_character();
  void scan_string();
  void skip_to_line_end();

  const char* start_;
  const char* next_;
  const char* end_;  // at a zero byte, which stops every loop
  const char* token_start_ = start_;
  Token token_;
};

// The bytes that a string token stands for.
std::string unescaped(std::string_view literal);

}  // namespace cool::spim
