#include "rulebook/grammar/word.h"

#include "semantics/cool/syntax/lexer.h"
#include "support/text/text.h"

namespace cool::rulebook {
namespace {

Word word_of(Token token, const Grammar& grammar) {
  using Kind = Word::Kind;
  if (token.is(TokenKind::End)) return {Kind::End, token.span};
  if (token.is(TokenKind::Invalid)) return {Kind::Invalid, token.span};
  if (token.is(TokenKind::Integer)) return {Kind::Integer, token.span, std::move(token.text)};
  if (token.is(TokenKind::String)) return {Kind::String, token.span, std::move(token.text)};
  if (is_keyword(token.kind) || is_symbol(token.kind))
    return {Kind::Terminal, token.span, std::string(spelling(token.kind))};

  // New keywords may be in any case, like Cool's own. A word such as `Array` is as it was declared.
  const bool is_truth = lower_case(token.text) == "true" || lower_case(token.text) == "false";
  for (const std::string& text : {token.text, lower_case(token.text)}) {
    const auto terminal = grammar.terminals.find(text);
    if (terminal != grammar.terminals.end() && terminal->second && !is_truth)
      return {Kind::Terminal, token.span, text};
  }
  const Kind kind = token.is(TokenKind::TypeName) ? Kind::ClassName : Kind::Identifier;
  return {kind, token.span, std::move(token.text)};
}

}  // namespace

std::vector<Word> words_of_program(const Source& source, const Grammar& grammar,
                                   const Dialect& dialect, Diagnostics& diagnostics) {
  std::vector<std::string_view> new_symbols;
  for (const auto& [text, is_writable] : grammar.terminals) {
    const auto known = leading_symbol(text);
    if (is_writable && !is_letter(text[0]) && (!known || spelling(*known) != text))
      new_symbols.push_back(text);
  }
  std::vector<Word> words;
  for (Token& token : lex(source, dialect, diagnostics, new_symbols))
    words.push_back(word_of(std::move(token), grammar));
  return words;
}

}  // namespace cool::rulebook
