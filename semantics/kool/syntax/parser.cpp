// The parser's hold on the tokens, its recovery from errors, and the grammar of types.
#include "semantics/kool/syntax/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/kool/diagnostics.h"
#include "semantics/kool/syntax/advice.h"
#include "specs/limits.h"
#include "support/diagnostics/source_errors.h"
#include "support/text/text.h"

namespace cool::kool {
namespace {

Type primitive_named(const Token& token) {
  for (const Type T : {Void, Int, Bool, String}) {
    if (token.kind == Token::Kind::Reserved && token.span.text() == T->name) return T;
  }
  return unknown;
}

}  // namespace

void declare_classes(const std::vector<Token>& tokens, TypeTable& types) {
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i - 1].is("class") && tokens[i].is_name())
      types.declare_class(tokens[i].span.text());
  }
}

Parser::Level::Level(Parser& parser) : parser_(parser) {
  parser.limit_nesting(1);
  ++parser.depth_;
}

void Parser::limit_nesting(std::size_t levels) {
  if (depth_ + levels <= limits::nesting) return;
  report_nested_too_deeply(peek().span, diagnostics_);
  throw AbandonFile{};
}

const Token& Parser::peek(std::size_t ahead) const {
  return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

Span Parser::take() {
  const Token& token = peek();
  if (token.kind != Token::Kind::End) ++at_;
  return token.span;
}

bool Parser::accept(const char* fixed) {
  if (!peek().is(fixed)) return false;
  take();
  return true;
}

void Parser::expect(const char* fixed) {
  if (!accept(fixed)) fail(fmt::format("`{}`", fixed).c_str());
}

// A `;` that is missing at the end of a line costs nothing of the next line.
void Parser::end_statement() {
  if (accept(";")) return;
  if (peek().span.line() == previous().line()) fail("`;`");
  report_expected("`;`", previous().just_after());
}

Span Parser::name(const char* what) {
  if (!peek().is_name()) fail(what);
  return take();
}

void Parser::report_expected(const char* what, Span where) {
  const Token& found = peek();
  if (std::exchange(last_reported_, &found) == &found || found.kind == Token::Kind::Invalid) return;
  const bool is_end = found.kind == Token::Kind::End;
  if (is_end && at_ > 0 && tokens_[at_ - 1].kind == Token::Kind::Invalid) return;
  const std::string shown =
      is_end ? "the end of the file" : "`" + printable(abbreviate(found.span.text(), 40)) + "`";
  Diagnostic& error =
      diagnostics_.report(diag::Syntax, where, fmt::format("expected {}, found {}", what, shown));
  if (const std::string_view advice = advise_on_java(tokens_, at_); !advice.empty())
    error.help(std::string(advice));
}

void Parser::fail(const char* what) {
  report_expected(what, peek().span);
  if (diagnostics_.is_full()) throw AbandonFile{};
  throw SkipStatement{};
}

// To just after the statement's `;` or last block, or to the `}` of the block around it.
void Parser::skip_statement(std::size_t start) {
  const bool has_inner_semicolons = tokens_[start].is("for");
  for (std::size_t open = 0; peek().kind != Token::Kind::End;) {
    const Token& token = peek();
    if (open == 0 && at_ > start && (token.is("}") || token.is("class"))) return;
    take();
    if (token.is("{")) ++open;
    if (token.is("}") && open > 0) --open;
    if (open > 0) continue;
    if (token.is(";") && !has_inner_semicolons) return;
    if (token.kind == Token::Kind::Invalid && token.span.text().starts_with('"')) return;
    if (token.is("}") && !peek().is("else") && !peek().is("catch") && !peek().is(";")) return;
  }
  last_reported_ = &peek();  // the missing braces may be among what was skipped
}

// Whether a statement starts with a type. What can be an expression is one: `f(x);`, `(C) x;`.
bool Parser::at_type() const {
  std::size_t i = 0;
  while (peek(i).is("(")) ++i;
  if (primitive_named(peek(i)) != unknown) return true;
  if (!peek(i++).is_name()) return false;
  if (i == 1 && peek(i).is_name()) return true;
  while (peek(i).is(")")) ++i;
  return peek(i).is("->") || peek(i).is(",") || (peek(i).is("[") && peek(i + 1).is("]"));
}

Type Parser::type(std::vector<Span>& class_names) {
  const std::vector<Type> types = type_list(class_names);
  if (types.size() > 1) fail("`->` after a list of types");
  return types.front();
}

// Operand, …, Operand [-> Type]
std::vector<Type> Parser::type_list(std::vector<Span>& class_names) {
  const Level level(*this);
  std::vector<Type> types = type_operand(class_names);
  if (types.size() == 1) {
    while (accept(",")) {
      const std::vector<Type> next = type_operand(class_names);
      if (next.size() > 1) fail("`->` after a list of types");
      types.push_back(next.front());
    }
  }
  if (!accept("->")) return types;
  const Type result = type(class_names);
  return {program_.types.function(std::move(types), result)};
}

// One type, or several in parentheses as in `(int, int) -> int`.
std::vector<Type> Parser::type_operand(std::vector<Span>& class_names) {
  Type T = primitive_named(peek());
  if (T != unknown) {
    take();
  } else if (accept("(")) {
    std::vector<Type> types = type_list(class_names);
    expect(")");
    if (types.size() > 1) return types;
    T = types.front();
  } else {
    class_names.push_back(name("a type"));
    T = program_.types.class_named(class_names.back().text());
  }
  for (std::size_t dimensions = 1; accept("["); ++dimensions) {
    limit_nesting(dimensions);
    expect("]");
    T = program_.types.array_of(T);
  }
  return {T};
}

}  // namespace cool::kool
