#include "editor/completion.h"

#include <map>

#include "editor/mend.h"
#include "semantics/cool/syntax/lexer.h"
#include "support/text/text.h"

namespace cool::editor {
namespace {

struct PrecedingToken {
  TokenKind kind;
  std::uint32_t begin;
};

// The token before the word that is being typed. Nothing within a comment or a string.
std::optional<PrecedingToken> token_before(const Analysis& analysis, std::uint32_t word) {
  const Place place = place_at(analysis, word - 1);
  const std::uint32_t start = place.feature != nullptr ? span_of(*place.feature).begin
                              : place.C != nullptr     ? place.C->span.begin
                                                       : 0;
  const Source text("", std::string(analysis.source().text().substr(start, word - start)) + "x");
  Diagnostics ignored;
  const std::vector<Token> tokens = lex(text, analysis.program().dialect, ignored);
  const std::size_t count = tokens.size() - 1;
  if (count == 0 || !tokens[count - 1].is(TokenKind::ObjectName) ||
      tokens[count - 1].span.end != text.text().size())
    return std::nullopt;
  if (count == 1) return {{TokenKind::Semicolon, 0}};
  return {{tokens[count - 2].kind, start + tokens[count - 2].span.begin}};
}

void add_methods(const Class& C, Completions& completions) {
  for (const Method* f : C.all_methods()) completions.symbols.push_back(symbol_of(*f));
}

Completions after_dot(const Analysis& analysis, std::uint32_t dot) {
  const Place place = place_at(analysis, dot);
  Completions completions;
  const Call* call = place.expressions.empty() ? nullptr : as_call(*place.expressions.back());
  if (call == nullptr) return completions;
  const auto* to_ancestor = place.expressions.back()->as<StaticDispatch>();
  const Class* C = to_ancestor != nullptr ? to_ancestor->named : call->receiver->type.cls;
  if (C != nullptr) add_methods(*C, completions);
  return completions;
}

Completions of_classes(const Program& program, TokenKind before) {
  Completions completions;
  for (const Class* C : program.classes.all()) completions.symbols.push_back(symbol_of(*C));
  if (before == TokenKind::Colon || before == TokenKind::New) completions.keywords = {"SELF_TYPE"};
  return completions;
}

Completions in_expression(const Place& place) {
  std::map<std::string_view, Symbol> variables;  // an inner one hides an outer one
  for (const Attribute* a : place.C->all_attributes())
    variables.insert_or_assign(a->name.text, symbol_of(*a));
  for (const Symbol& x : variables_at(place)) variables.insert_or_assign(x.name->text, x);
  variables.erase(missing_name);

  Completions completions{.keywords = {"self", "true", "false", "if", "then", "else", "fi", "while",
                                       "loop", "pool", "let", "in", "case", "of", "esac", "new",
                                       "isvoid", "not"}};
  for (const auto& [name, x] : variables) completions.symbols.push_back(x);
  add_methods(*place.C, completions);
  return completions;
}

}  // namespace

Completions completions_at(const Analysis& analysis, std::uint32_t offset) {
  const std::string_view text = analysis.source().text();
  std::uint32_t word = offset;
  while (word > 0 && is_in_word(text[word - 1])) --word;
  const std::optional<PrecedingToken> before = token_before(analysis, word);
  if (!before || before->kind == TokenKind::Class) return {};
  if (before->kind == TokenKind::Dot) return after_dot(analysis, before->begin);
  for (const TokenKind kind :
       {TokenKind::Colon, TokenKind::New, TokenKind::Inherits, TokenKind::At}) {
    if (before->kind == kind) return of_classes(analysis.program(), kind);
  }
  const bool is_at_word = word < text.size() && is_in_word(text[word]);
  const Place place = place_at(analysis, is_at_word ? word : word - 1);
  if (place.feature == nullptr) return {.keywords = {"class", "inherits"}};
  return in_expression(place);
}

std::optional<OpenCall> call_at(const Analysis& analysis, std::uint32_t offset) {
  const std::string_view text = analysis.source().text();
  const std::vector<const Expr*> around = place_at(analysis, offset - 1).expressions;
  for (auto e = around.rbegin(); e != around.rend(); ++e) {
    const Call* call = as_call(**e);
    if (call == nullptr || call->method == nullptr ||
        text.find('(', call->method_name.span.end) >= offset)
      continue;
    if (offset == (*e)->span.end && text[offset - 1] == ')') continue;
    OpenCall open{call->method, 0};
    while (open.argument + 1 < call->arguments.size() &&
           text.find(',', call->arguments[open.argument]->span.end) < offset)
      ++open.argument;
    return open;
  }
  return std::nullopt;
}

}  // namespace cool::editor
