#include "semantics/cool/syntax/advice.h"

#include <fmt/core.h>

#include "semantics/core/spelling.h"

namespace cool {
namespace {

std::string with_other_initial(std::string word) {
  word[0] = static_cast<char>(word[0] ^ 0x20);
  return word;
}

// Habits from other languages.
std::string advice_on_habit(const TokenStream& tokens, std::optional<TokenKind> expected) {
  using enum TokenKind;
  const Token& before = tokens.previous();
  const Token& found = tokens.peek();
  const auto is_word = [](const Token& token, std::string_view word) {
    return token.kind == ObjectName && token.text == word;
  };

  if (is_word(before, "return")) return "Cool has no `return`: a method's value is its body's";
  if (is_word(found, "extends")) return "write `inherits`";
  if (is_word(found, "do") && expected == Loop) return "write `while … loop … pool`";
  if (found.kind == LeftBrace && expected == Loop) return "write `while … loop … pool`";
  if (found.kind == LeftBrace && expected == Then) return "write `if … then … else … fi`";
  if (is_word(found, "elif") || is_word(found, "elseif") || is_word(found, "elsif")) {
    return "write `else if`, and give each `if` its own `fi`";
  }
  if (is_word(before, "for")) return "Cool has no `for`: write `while … loop … pool`";
  if (is_word(before, "public") || is_word(before, "private") || is_word(before, "protected")) {
    return fmt::format("remove `{}`: methods are public, and attributes private", before.text);
  }
  if (before.kind == Dot && found.kind == Integer) return "Cool's only numbers are integers";
  if (before.kind == Equal && found.kind == Less) return "write `<=`";
  if (found.kind == Arrow && before.kind != TypeName && expected != Colon && expected != TypeName &&
      expected != ObjectName) {
    return "`=>` belongs to `case`; for \"at least\", swap the operands and use `<=`";
  }
  if (is_word(found, "and")) return "Cool has no `and`: write `if a then b else false fi`";
  if (is_word(found, "or")) return "Cool has no `or`: write `if a then true else b fi`";
  if (before.kind == Equal && found.kind == Equal) return "equality is a single `=`";
  if (before.kind == Plus && found.kind == Plus) return "Cool has no `++`: write `i <- i + 1`";
  if (before.kind == Plus && found.kind == Equal) return "Cool has no `+=`: write `i <- i + n`";
  if (found.kind == Colon && tokens.peek(1).kind == Equal) return "assignment is written `<-`";
  if (before.kind == TypeName && found.kind == Equal) return "an initial value follows `<-`";
  if (before.kind == TypeName && found.kind == LeftParen && expected != LeftBrace) {
    return "`new` takes no arguments: write `(new C).init(…)`";
  }
  if (before.kind == ObjectName && found.kind == Colon) {
    return "a variable is declared with `let x : T in …`";
  }
  return "";
}

std::string advice_on_grammar(const TokenStream& tokens, std::optional<TokenKind> expected) {
  using enum TokenKind;
  const Token& before = tokens.previous();
  const Token& found = tokens.peek();

  if (expected == TypeName && found.kind == ObjectName) {
    return fmt::format("a class name starts with a capital: `{}`", with_other_initial(found.text));
  }
  if (expected == ObjectName && found.kind == TypeName) {
    if (tokens.peek(1).kind == ObjectName) {
      return fmt::format("the name comes first: `{} : {}`", tokens.peek(1).text, found.text);
    }
    return fmt::format("the name of a variable or method starts with a small letter: `{}`",
                       with_other_initial(found.text));
  }
  if (before.kind == Comma && (found.kind == RightParen || found.kind == In)) {
    return "remove the last `,`";
  }
  // Otherwise the name is missing, and the keyword is in its right place.
  const TokenKind next = tokens.peek(1).kind;
  const bool is_used_as_name = next == Colon || next == LeftParen || expected == TypeName;
  if ((expected == ObjectName || expected == TypeName) && is_keyword(found.kind) &&
      is_used_as_name) {
    return fmt::format("`{}` is a keyword, in any mix of capitals", spelling(found.kind));
  }
  if (!expected && found.kind == TypeName) {
    if (classify_word(with_other_initial(found.text)) != ObjectName) {
      return fmt::format("write `{}`, with a small first letter", with_other_initial(found.text));
    }
    return fmt::format("a class is not a value; `new {}` makes an object of it", found.text);
  }
  if (!expected && found.kind == RightBrace && before.kind == LeftBrace) {
    return "braces hold at least one expression";
  }
  if (expected == Else && found.kind == Fi) return "every `if` has an `else`; `else 0` will do";
  if (expected == In && found.kind == Semicolon) {
    return "the scope of a variable follows `in`: `let x : Int <- 1 in { …; }`";
  }
  if (expected == LeftParen && before.kind == ObjectName) {
    return fmt::format("only methods follow a dot, as in `{}()`; attributes are private",
                       before.text);
  }
  if (expected == Colon && before.kind == RightParen) {
    return "a method declares its result: `f() : Object { … }`";
  }
  if (expected == Colon && before.kind == ObjectName &&
      (found.kind == Assign || found.kind == Comma || found.kind == RightParen ||
       found.kind == In)) {
    return fmt::format("each name is declared with its type: `{} : T`", before.text);
  }
  if (expected == Comma && found.kind == Semicolon && tokens.peek(2).kind == Colon &&
      before.kind == TypeName) {
    return "commas separate formals";
  }
  if (expected == Class && found.kind == ObjectName && tokens.at_method_header()) {
    return "a method stands inside a class; is there a `}` too many above?";
  }
  return "";
}

// A misspelt keyword is read as a name: either the token found, or one that began an expression.
void advise_on_spelling(Diagnostic& error, const TokenStream& tokens, TokenKind expected) {
  using enum TokenKind;
  const Token& before = tokens.previous();
  const Token& found = tokens.peek();
  if (found.kind == ObjectName || found.kind == TypeName) {
    SpellingGuess guess(found.text);
    if (is_keyword(expected)) guess.consider(spelling(expected));
    if (expected == LeftBrace) guess.consider("inherits");
    guess.advise(error);
  }
  const bool operand_follows = found.kind == ObjectName || found.kind == TypeName ||
                               found.kind == Integer || found.kind == True || found.kind == Not;
  if (!error.remarks.empty() || before.kind != ObjectName || !operand_follows) return;
  SpellingGuess guess(before.text);
  for (const TokenKind keyword : {If, While, Let, Case, New, Not, IsVoid})
    guess.consider(spelling(keyword));
  if (!guess.best().empty())
    error.help(before.span, fmt::format("did you mean `{}`?", guess.best()));
}

}  // namespace

void advise(Diagnostic& error, const TokenStream& tokens, std::optional<TokenKind> expected) {
  std::string advice = advice_on_grammar(tokens, expected);
  if (advice.empty()) advice = advice_on_habit(tokens, expected);
  if (!advice.empty()) {
    error.help(std::move(advice));
  } else if (expected) {
    advise_on_spelling(error, tokens, *expected);
  }
}

}  // namespace cool
