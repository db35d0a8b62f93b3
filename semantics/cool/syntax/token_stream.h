// The parser's cursor, its syntax errors, and the way back to solid ground after one.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "semantics/cool/syntax/token.h"
#include "support/diagnostics/diagnostic.h"

namespace cool {

// Thrown after a report. The list of statements, branches, features or classes around it recovers.
struct SyntaxError {};

class TokenStream {
 public:
  TokenStream(std::vector<Token> tokens, Diagnostics& diagnostics)
      : tokens_(std::move(tokens)), diagnostics_(diagnostics) {}

  const Token& peek(std::size_t ahead = 0) const;
  // Before the first token, these give the last, which is `End`.
  const Token& behind(std::size_t back) const {
    return back <= at_ ? tokens_[at_ - back] : tokens_.back();
  }
  const Token& previous() const { return behind(1); }
  bool at(TokenKind kind) const { return peek().kind == kind; }
  std::size_t position() const { return at_; }

  const Token& take();
  bool accept(TokenKind kind);
  const Token& expect(TokenKind kind);
  Name expect_name(TokenKind kind);

  // Expects the word that goes on with, or closes, what the token at `opener` began.
  void expect_within(std::size_t opener, TokenKind kind);

  // Expects the `;` after an item of a list that `closer` ends, and supplies a forgotten one.
  void expect_terminator(std::string_view item, TokenKind closer);
  void skip_extra_semicolon(std::string_view why);

  // Reports at the current token, or at `place`.
  Diagnostic& report(const DiagnosticKind& kind, std::string message);
  Diagnostic& report(const DiagnosticKind& kind, Span place, std::string message);
  [[noreturn]] void unexpected(std::string_view expected, std::optional<TokenKind> kind = {});
  [[noreturn]] void unclosed(std::size_t opener, TokenKind closer);

  // Moves past the broken item that began at `start`, within a list that `closer` ends. Returns
  // false if a method or class begins, or the input ends, before the item does.
  bool skip_item(std::size_t start, TokenKind closer);
  void skip_to_class();
  bool has_closer(std::size_t opener) { return matching_closer(opener).has_value(); }
  bool at_method_header() const { return is_method_header(at_); }

  bool advise_if_decrement(Diagnostic& error) const;

  // What the file declares, as far as its tokens show. The first two include the basic classes.
  bool has_class(std::string_view name) const;
  bool has_method(std::string_view name) const;
  bool declares(std::string_view name) const;  // a class, a method or a variable

  // The first token at which the input stopped being the start of a program.
  const std::optional<Token>& first_unexpected() const { return first_unexpected_; }
  void mark_unexpected(std::size_t ahead = 0);

  // Whether the class being parsed has had an error.
  bool class_has_error() const { return class_has_error_; }
  void begin_class();

 private:
  bool is_method_header(std::size_t at) const;
  bool is_class_header(std::size_t at) const;
  bool is_among_odd_quotes() const;
  bool braces_balance();
  std::optional<std::size_t> matching_closer(std::size_t opener);
  void fail_at_invalid_token();

  std::vector<Token> tokens_;
  Diagnostics& diagnostics_;
  std::size_t at_ = 0;
  std::vector<std::size_t> closers_;  // of brackets; found at the first error
  std::optional<Token> first_unexpected_;
  bool class_has_error_ = false;
  std::size_t class_start_ = 0;
  std::optional<bool> braces_balance_;  // found at the first error of a class
};

}  // namespace cool
