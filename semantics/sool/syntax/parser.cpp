// What the productions are written with: tokens, errors, recovery and the limit on nesting.
#include "semantics/sool/syntax/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/sool/diagnostics.h"
#include "specs/limits.h"
#include "support/diagnostics/source_errors.h"
#include "support/text/text.h"

namespace cool::sool {

Parser::Level::Level(Parser& parser) : depth_(parser.depth_) {
  if (++depth_ <= limits::nesting) return;
  report_nested_too_deeply(parser.peek().span, parser.diagnostics_);
  throw GivenUp();
}

void Parser::expect(std::string_view text) {
  if (!accept(text)) unexpected(fmt::format("`{}`", text));
}

Name Parser::word(std::string_view what) {
  if (peek().kind != Token::Kind::Name) unexpected(what);
  const Token& token = tokens_[at_++];
  return {token.text, token.span};
}

// These two are bound as identifiers are, so the lexer leaves them words. A method may be `close`.
void Parser::refuse_keyword(const Name& declared) {
  if (declared.text != "self" && declared.text != "close") return;
  diagnostics_.report(diag::Syntax, declared.span,
                      fmt::format("`{}` is a keyword, and cannot be declared", declared.text));
}

// For habits from other languages.
std::string_view Parser::advice() const {
  if (at("return")) return "`return` stands only once, at the end of a function's body";
  if (at(":") && at_ > 0 && tokens_[at_ - 1].kind == Token::Kind::Name)
    return "declarations stand before the `{` of the body";
  return "";
}

// After an error the braces are in doubt, so the end of the input proves nothing.
void Parser::unexpected(std::string_view expected) {
  if (peek().kind != Token::Kind::Invalid && !(at_end() && diagnostics_.has_errors())) {
    const std::string found =
        at_end() ? "the end of the input" : "`" + abbreviate(peek().span.text(), 40) + "`";
    Diagnostic& error = diagnostics_.report(
        diag::Syntax, peek().span, fmt::format("expected {}, but found {}", expected, found));
    if (!advice().empty()) error.help(std::string(advice()));
  }
  throw Stuck();
}

void Parser::list(const std::function<bool()>& goes_on, const std::function<void()>& item) {
  while (!at_end() && goes_on()) {
    const std::size_t start = at_;
    try {
      item();
    } catch (const Stuck&) {
      const std::size_t stuck_at = std::exchange(at_, start);
      for (int open = 0;
           !at_end() && (at_ < stuck_at || at_ == start || open > 0 || !(at(";") || at("}")));
           ++at_) {
        open += at("{") ? 1 : at("}") ? -1 : 0;
      }
      if (at_end() || diagnostics_.is_full()) throw GivenUp();
    }
    while (accept(";") || accept(",")) continue;
  }
}

Expr* Parser::finish(Expr e) {
  e.span = since(e.span);
  for (const Expr* part : e.parts) e.height = std::max(e.height, part->height + 1);
  for (const Declaration& x : e.declarations)
    e.height = std::max(e.height, x.value != nullptr ? x.value->height + 1 : 1);
  if (e.height <= limits::nesting) return program_.make(std::move(e));
  report_nested_too_deeply(e.span, diagnostics_);
  throw GivenUp();
}

Expr* Parser::node(Kind kind, Span start, std::vector<Expr*> parts, const Token* name) {
  return finish(
      {kind, start, std::move(parts), name != nullptr ? Name{name->text, name->span} : Name{}});
}

}  // namespace cool::sool
