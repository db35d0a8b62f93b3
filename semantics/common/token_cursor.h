// The base of every recursive-descent parser here: its place among the tokens, the limit on
// nesting, and panic-mode recovery.
//
// A production that meets a token it cannot use reports it and throws SyntaxError. The nearest
// list around it (of statements, say, or of classes) catches that, skips to where its next item
// probably begins, and goes on, so one run finds many errors.
//
// A language supplies the words of its messages, by overriding `report_unexpected`, and its policy
// for skipping, as an argument of `parse_list`. Its Token type has:
//   Terminal             what names a keyword or a symbol, such as an enum or its spelling
//   is(terminal)
//   kind and span        the last token, and no other, has the kind Token::Kind::End
//   describe(terminal)   a static function, for messages
#pragma once

#include <algorithm>
#include <optional>

#include "specs/limits.h"
#include "support/diagnostics/source_errors.h"

namespace cool {

// Each is thrown once the error has been reported. Nothing recovers from the second.
struct SyntaxError {};
struct FatalSyntaxError {};

template <class Token>
class TokenCursor {
 public:
  using Terminal = typename Token::Terminal;

  TokenCursor(std::vector<Token> tokens, Diagnostics& diagnostics)
      : tokens_(std::move(tokens)), diagnostics_(diagnostics) {}
  virtual ~TokenCursor() = default;

  // Past either end of the input, these give the End token.
  const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  const Token& behind(std::size_t back) const {
    return back <= at_ ? tokens_[at_ - back] : tokens_.back();
  }
  const Token& previous() const { return behind(1); }

  const std::vector<Token>& tokens() const { return tokens_; }
  std::size_t position() const { return at_; }
  bool at(Terminal terminal) const { return peek().is(terminal); }
  bool at_end() const { return peek().kind == Token::Kind::End; }

 protected:
  const Token& take() { return at_end() ? peek() : tokens_[at_++]; }

  bool accept(Terminal terminal) {
    if (!at(terminal)) return false;
    take();
    return true;
  }

  const Token& expect(Terminal terminal) {
    if (!at(terminal)) unexpected(Token::describe(terminal), terminal);
    return take();
  }

  // From `start` through the last token taken.
  Span since(Span start) const { return start.through(previous().span); }

  // Fails at the current token. `expected` is in words, such as "a type"; `likeliest` is the
  // terminal that was most probably meant, for a language that gives advice.
  [[noreturn]] void unexpected(std::string_view expected, std::optional<Terminal> likeliest = {}) {
    report_unexpected(expected, likeliest);
    throw SyntaxError();
  }
  virtual void report_unexpected(std::string_view expected, std::optional<Terminal> likeliest) = 0;

  // Calls `parse`. After a syntax error in it, calls `skip` with the position where it began.
  // That either moves past the broken item, or throws to leave recovery to an outer list.
  void parse_item(const auto& parse, const auto& skip) {
    const std::size_t start = at_;
    try {
      parse();
    } catch (const SyntaxError&) {
      skip(start);
    }
  }

  void parse_list(const auto& has_next, const auto& parse, const auto& skip) {
    while (has_next()) parse_item(parse, skip);
  }

  // Calls the grammar's start symbol. No syntax error gets past this.
  void parse_input(const auto& parse) {
    try {
      parse();
    } catch (const SyntaxError&) {
    } catch (const FatalSyntaxError&) {
    }
  }

  // The parser and every later pass recurse, so both the parser's depth and the tree's height are
  // limited. They differ: `((1))` is deep but flat, and a loop parses `1 + 1 + 1` into a tall tree.
  void limit_nesting(std::size_t levels, Span place) {
    if (levels <= limits::nesting) return;
    report_nested_too_deeply(place, diagnostics_);
    throw FatalSyntaxError();
  }

  // One level of the parser's recursion, for as long as it lives.
  struct Nesting {
    explicit Nesting(TokenCursor& cursor) : depth(cursor.depth_) {
      cursor.limit_nesting(++depth, cursor.peek().span);
    }
    Nesting(const Nesting&) = delete;
    ~Nesting() { --depth; }

    std::size_t& depth;
  };

  const std::vector<Token> tokens_;
  Diagnostics& diagnostics_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace cool
