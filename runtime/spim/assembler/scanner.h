// The assembler's lexer. Tokens point into the text. Commas are white space, as they are to spim.
#pragma once

#include <string>

#include "runtime/spim/assembler/warnings.h"

namespace cool::spim {

struct Token {
  enum class Kind : std::uint8_t {
    Name,
    Register,
    Number,
    String,
    Punctuation,
    EndOfLine,
    EndOfFile
  };

  Kind kind = Kind::EndOfLine;
  Word value = 0;  // of a register or a number
  std::string_view text;

  bool is(char mark) const { return kind == Kind::Punctuation && text[0] == mark; }
  bool ends_line() const { return kind == Kind::EndOfLine || kind == Kind::EndOfFile; }
};

class Scanner {
 public:
  // It starts as if at the end of a line before the first.
  Scanner(const std::string& text, Word file, Warnings& warnings)
      : start_(text.c_str()),
        next_(start_),
        end_(start_ + text.size()),
        file_(file),
        warnings_(warnings) {}

  const Token& token() const { return token_; }
  Place place() const { return {file_, static_cast<Word>(token_start_ - start_)}; }

  void advance();
  bool accept(char mark) {
    if (!token_.is(mark)) return false;
    advance();
    return true;
  }

  // The first character of the token after this one.
  char peek() const;
  // Gives the rest of this token back to the input.
  void shorten_token(std::size_t size);
  void skip_statement() {
    while (!token_.ends_line()) advance();
  }
  // After an error: goes to the end of the current line.
  void abandon_line();

  // The bytes that the current token, a string, stands for.
  std::string string_value();

  [[noreturn]] void expected(std::string_view what) const;
  // Throws if the token is a character that has no place in assembly, such as a no-break space.
  void reject_stray_character() const;

 private:
  // scanner.cpp
  Token::Kind scan();
  Token::Kind scan_name();
  void skip_to_line_end();
  void reject_name_after_digits() const;

  // literals.cpp
  void scan_number();
  void scan_character();
  void scan_string();
  std::optional<char> take_escape(std::string_view& rest);

  const char* start_;
  const char* next_;
  const char* end_;  // at a zero byte, which stops every loop
  const char* token_start_ = start_;
  Token token_;
  bool is_closed_as_in_c_ = false;  // of a string that ends in `\\"`, where spim reads on
  Word file_;
  Warnings& warnings_;
};

// Commas and carriage returns too.
constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == ',' || c == '\r'; }

}  // namespace cool::spim
