// Steps that change how a program is written, and not its form.
#include <algorithm>
#include <map>
#include <set>

#include "difftest/reducer/passes.h"

namespace cool::reduction {
namespace {

bool is_fixed_name(const Subject& subject, const std::string& name) {
  if (name == "Main" || name == "main" || name == "self" || name == "SELF_TYPE") return true;
  const ClassTable& classes = subject.program->classes;
  return std::ranges::any_of(classes.all(), [&](const Class* C) {
    return C->basic != Basic::No &&
           (C->name.text == name || classes.methods().find(*C, name) != nullptr);
  });
}

std::string_view letters_for(const Subject& subject, const Token& name) {
  if (name.kind == TokenKind::TypeName) return "ABCDEFGHJKLMNPQRSTUVWXYZ";
  const bool is_method = subject.token_after(name.span).kind == TokenKind::LeftParen;
  return is_method ? "fghkmpqr" : "xyzabcdeijnstuvw";
}

}  // namespace

// What stands between two tokens becomes a blank, or a new line if it held one.
Steps remove_comments(const Subject& subject) {
  Steps steps;
  Span previous{subject.tokens.front().span.source, 0, 0};
  for (const Token& token : subject.tokens) {
    Span gap = between(previous, token.span);
    if (token.kind == TokenKind::End) gap.end = static_cast<std::uint32_t>(subject.text().size());
    const bool breaks_line = gap.text().find('\n') != std::string_view::npos;
    if (gap.text().size() > 1) steps.push_back({{gap, breaks_line ? "\n" : " "}});
    previous = token.span;
  }
  return steps;
}

Steps remove_parentheses(const Subject& subject) {
  Steps steps;
  std::vector<const Token*> open;
  for (const Token& token : subject.tokens) {
    if (token.kind == TokenKind::LeftParen) open.push_back(&token);
    if (token.kind != TokenKind::RightParen) continue;
    const Token* opener = open.back();
    open.pop_back();
    const bool follows_name = std::prev(opener)->kind == TokenKind::ObjectName;
    if (!follows_name) steps.push_back({{opener->span}, {token.span}});
  }
  return steps;
}

// Keywords lose their capitals, and integers their leading zeros.
Steps spell_plainly(const Subject& subject) {
  Steps steps;
  for (const Token& token : subject.tokens) {
    std::string plain(is_keyword(token.kind) ? spelling(token.kind) : token.span.text());
    if (token.is(TokenKind::Integer))
      plain.erase(0, std::min(plain.find_first_not_of('0'), plain.size() - 1));
    if (plain != token.span.text()) steps.push_back({{token.span, plain}});
  }
  return steps;
}

// A name changes everywhere at once, to a letter that is free, so scopes do not matter.
Steps shorten_names(const Subject& subject) {
  std::set<std::string> taken;
  for (const Token& token : subject.tokens) {
    if (token.kind != TokenKind::String) taken.insert(token.text);
  }
  Steps steps;
  std::map<std::string_view, std::size_t> step_for;
  for (const Token& token : subject.tokens) {
    const bool is_name = token.kind == TokenKind::TypeName || token.kind == TokenKind::ObjectName;
    if (!is_name || token.text.size() == 1 || is_fixed_name(subject, token.text)) continue;
    if (const auto found = step_for.find(token.text); found != step_for.end()) {
      Step& step = steps[found->second];
      step.push_back({token.span, step.front().text});
      continue;
    }
    for (const char letter : letters_for(subject, token)) {
      if (!taken.insert({letter}).second) continue;
      step_for[token.text] = steps.size();
      steps.push_back({{token.span, {letter}}});
      break;
    }
  }
  return steps;
}

}  // namespace cool::reduction
