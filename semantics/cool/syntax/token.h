// The lexical units of Cool (manual, 10).
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "specs/dialect.h"
#include "support/diagnostics/source.h"

namespace cool {

// clang-format off
enum class TokenKind : std::uint8_t {
  Class, Else, False, Fi, If, In, Inherits, IsVoid, Let, Loop, Pool, Then, While, Case, Esac, New,
  Of, Not, True,
  Assign, Arrow, LessEqual, Less, Equal, Plus, Minus, Star, Slash, Tilde, Dot, At, Comma, Colon,
  Semicolon, LeftParen, RightParen, LeftBrace, RightBrace,
  TypeName, ObjectName, Integer, String,
  Invalid,  // the lexer has reported it
  End,
};
// clang-format on

// For messages: "`while`", "a string", "the end of the input".
std::string describe(TokenKind kind);

struct Token {
  using Kind = TokenKind;
  using Terminal = TokenKind;

  TokenKind kind;
  Span span;
  std::string text = {};  // as written; for a string, its value

  bool is(TokenKind wanted) const { return kind == wanted; }
  static std::string describe(TokenKind terminal) { return cool::describe(terminal); }
};

// "while", "<-"; for the kinds with no one spelling, words such as "a string".
std::string_view spelling(TokenKind kind);

constexpr bool is_keyword(TokenKind kind) { return kind <= TokenKind::True; }
constexpr bool is_symbol(TokenKind kind) {
  return kind >= TokenKind::Assign && kind <= TokenKind::RightBrace;
}

// Besides parentheses and braces, `if … fi`, `while … pool` and `case … esac` are brackets.
std::optional<TokenKind> closer_of(TokenKind opener);
bool is_closer(TokenKind kind);

// The kind of a word of letters, digits and underscores that starts with a letter.
TokenKind classify_word(std::string_view word);

// The longest symbol that starts the text.
std::optional<TokenKind> leading_symbol(std::string_view text);

// For messages: its text in backquotes, or else the words for its kind.
std::string describe(const Token& token);

// What a backslash and this character stand for in a string.
char unescape(char c);

// The string constant that has this value.
std::string quote(std::string_view value, const Dialect& dialect);

// The value of a constant's digits, unless it is above 2147483647.
std::optional<std::int32_t> integer_value(std::string_view digits);

inline constexpr std::array<std::string_view, 6> predefined_types{"Object", "IO",   "Int",
                                                                  "String", "Bool", "SELF_TYPE"};

}  // namespace cool
