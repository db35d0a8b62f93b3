#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>

#include "semantics/cool/diagnostics.h"
#include "semantics/cool/syntax/parser.h"
#include "specs/limits.h"
#include "support/diagnostics/source_errors.h"

namespace cool {

// Counts one level of the parser's recursion.
class Parser::Nesting {
 public:
  explicit Nesting(Parser& parser) : depth_(parser.nesting_) {
    if (++depth_ > limits::nesting) parser.too_deep(parser.tokens_.peek().span);
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

 private:
  std::size_t& depth_;
};

Expr* Parser::parse_lone_expression() {
  try {
    Expr* e = expression();
    if (tokens_.peek(1).kind == TokenKind::End) tokens_.accept(TokenKind::Semicolon);
    tokens_.expect(TokenKind::End);
    return first_unexpected() ? nullptr : e;
  } catch (const SyntaxError&) {
    return nullptr;
  } catch (const TooDeep&) {
    return nullptr;
  }
}

// expr ::= expr * expr | expr / expr | expr + expr | expr - expr
//        | expr < expr | expr <= expr | expr = expr
Expr* Parser::expression(Precedence at_least) {
  struct Infix {
    TokenKind token;
    Operator op;
    Precedence precedence;
  };
  static constexpr std::array<Infix, 7> infixes{{
      {TokenKind::Star, Operator::Multiply, Precedence::Product},
      {TokenKind::Slash, Operator::Divide, Precedence::Product},
      {TokenKind::Plus, Operator::Add, Precedence::Sum},
      {TokenKind::Minus, Operator::Subtract, Precedence::Sum},
      {TokenKind::Less, Operator::Less, Precedence::Comparison},
      {TokenKind::LessEqual, Operator::LessEqual, Precedence::Comparison},
      {TokenKind::Equal, Operator::Equal, Precedence::Comparison},
  }};

  const Nesting nesting(*this);
  Expr* left = prefix();
  for (int comparisons = 0;;) {
    const auto* infix = std::find_if(infixes.begin(), infixes.end(),
                                     [&](const Infix& row) { return tokens_.at(row.token); });
    if (infix == infixes.end() || infix->precedence < at_least) return left;
    if (infix->precedence == Precedence::Comparison && ++comparisons == 2) {
      tokens_.report(diag::ChainedComparison, "comparisons do not chain")
          .help("put one in parentheses, or write `if a < b then b < c else false fi`");
    }
    left = binary(left, infix->op, infix->precedence);
  }
}

Expr* Parser::binary(Expr* left, Operator op, Precedence precedence) {
  const Span anchor = tokens_.take().span;
  Expr* right = expression(static_cast<Precedence>(static_cast<int>(precedence) + 1));
  const auto complete = [&](auto& e) {
    static_cast<Binary&>(e) = {op, left, right};
    return finish(e, left->span);
  };
  if (op == Operator::Equal) return complete(tree_.make<Equal>(anchor));
  if (precedence == Precedence::Comparison) return complete(tree_.make<Compare>(anchor));
  return complete(tree_.make<Arith>(anchor));
}

// expr ::= ~ expr | isvoid expr | not expr
Expr* Parser::prefix() {
  if (tokens_.at(TokenKind::Minus)) {
    report_minus_for_negation();
    return unary<Neg>(Precedence::Prefix);
  }
  if (tokens_.at(TokenKind::Tilde)) return unary<Neg>(Precedence::Prefix);
  if (tokens_.at(TokenKind::IsVoid)) return unary<IsVoid>(Precedence::Prefix);
  if (tokens_.at(TokenKind::Not)) return unary<Not>(Precedence::Comparison);
  return dispatches(primary());
}

void Parser::report_minus_for_negation() {
  const Token& before = tokens_.previous();
  const Token& minus = tokens_.peek();
  const Token& next = tokens_.peek(1);
  auto& error = tokens_.report(diag::MinusForNegation, "`-` only subtracts; Cool negates with `~`");
  // `x < - 1` is an assignment if it stands where a statement does, and a comparison elsewhere.
  const TokenKind start = tokens_.behind(3).kind;
  const bool is_statement = start == TokenKind::LeftBrace || start == TokenKind::Semicolon ||
                            start == TokenKind::Then || start == TokenKind::Else ||
                            start == TokenKind::Loop || start == TokenKind::In;
  if (before.kind == TokenKind::Less && tokens_.behind(2).kind == TokenKind::ObjectName &&
      is_statement) {
    error.help("to assign, write `<-`, with no space in it")
        .edit(before.span.through(minus.span), "<-");
  }
  const bool is_simple = next.kind == TokenKind::Integer || next.kind == TokenKind::ObjectName;
  error
      .help(fmt::format("{}write `~{}`", error.remarks.empty() ? "" : "to negate, ",
                        is_simple ? next.text : "…"))
      .edit(minus.span, "~");
}

template <class Form>
Expr* Parser::unary(Precedence operand) {
  auto& e = tree_.make<Form>(tokens_.take().span);
  e.operand = expression(operand);
  return finish(e, e.anchor);
}

// expr ::= expr [ @ TYPE ] . ID ( [ expr [[ , expr ]]* ] )
Expr* Parser::dispatches(Expr* receiver) {
  const auto complete = [&](auto& e) {
    e.receiver = receiver;
    method_and_arguments(e);
    receiver = finish(e, receiver->span);
  };
  while (true) {
    if (tokens_.at(TokenKind::Dot)) {
      complete(tree_.make<Dispatch>(tokens_.take().span));
    } else if (tokens_.accept(TokenKind::At)) {
      Name type_name = tokens_.expect_name(TokenKind::TypeName);
      auto& e = tree_.make<StaticDispatch>(tokens_.expect(TokenKind::Dot).span);
      e.type_name = std::move(type_name);
      complete(e);
    } else {
      return receiver;
    }
  }
}

void Parser::method_and_arguments(Call& call) {
  call.method_name = tokens_.expect_name(TokenKind::ObjectName);
  const std::size_t opener = tokens_.position();
  tokens_.expect(TokenKind::LeftParen);
  if (tokens_.accept(TokenKind::RightParen)) return;
  do {
    call.arguments.push_back(expression());
  } while (tokens_.accept(TokenKind::Comma));
  if (tokens_.at(TokenKind::End)) tokens_.unclosed(opener, TokenKind::RightParen);
  if (!tokens_.accept(TokenKind::RightParen)) tokens_.unexpected("`,` or `)`", TokenKind::Comma);
}

// expr ::= integer | string | true | false | new TYPE | ...
Expr* Parser::primary() {
  const Token& token = tokens_.peek();
  if (token.kind == TokenKind::ObjectName) return name_expression();
  if (token.kind == TokenKind::LeftParen) return parenthesised();
  if (token.kind == TokenKind::If) return conditional();
  if (token.kind == TokenKind::While) return loop();
  if (token.kind == TokenKind::LeftBrace) return block();
  if (token.kind == TokenKind::Case) return case_of();
  if (tokens_.accept(TokenKind::Let)) return let(token.span, false);
  if (tokens_.accept(TokenKind::New)) {
    auto& e = tree_.make<New>(token.span);
    e.type_name = tokens_.expect_name(TokenKind::TypeName);
    return finish(e, token.span);
  }
  if (tokens_.accept(TokenKind::Integer)) {
    auto& e = tree_.make<IntConst>(token.span);
    e.value = integer_value(token.text).value_or(std::numeric_limits<std::int32_t>::max());
    e.digits = token.text;
    return &e;
  }
  if (tokens_.accept(TokenKind::String)) {
    auto& e = tree_.make<StringConst>(token.span);
    e.value = token.text;
    return &e;
  }
  if (tokens_.accept(TokenKind::True) || tokens_.accept(TokenKind::False)) {
    auto& e = tree_.make<BoolConst>(token.span);
    e.value = token.kind == TokenKind::True;
    return &e;
  }
  tokens_.unexpected("an expression");
}

// expr ::= ID ( [ expr [[ , expr ]]* ] ) | ID <- expr | ID
Expr* Parser::name_expression() {
  const Span start = tokens_.peek().span;
  if (tokens_.peek(1).kind == TokenKind::LeftParen) {
    auto& e = tree_.make<Dispatch>(start);
    e.receiver = &tree_.make<Self>({start.source, start.begin, start.begin});
    e.implicit_self = true;
    method_and_arguments(e);
    return finish(e, start);
  }
  Name name = tokens_.expect_name(TokenKind::ObjectName);
  if (tokens_.at(TokenKind::Assign)) {
    auto& e = tree_.make<Assign>(tokens_.take().span);
    e.id = {std::move(name)};
    e.value = expression();
    return finish(e, start);
  }
  if (name.text == "self") return &tree_.make<Self>(start);
  auto& e = tree_.make<Var>(start);
  e.id = {std::move(name)};
  return &e;
}

// expr ::= ( expr )
Expr* Parser::parenthesised() {
  const std::size_t opener = tokens_.position();
  const Span start = tokens_.take().span;
  Expr* e = expression();
  tokens_.expect_within(opener, TokenKind::RightParen);
  e->span = start.through(tokens_.previous().span);
  return e;
}

// expr ::= if expr then expr else expr fi
Expr* Parser::conditional() {
  const std::size_t opener = tokens_.position();
  auto& e = tree_.make<If>(tokens_.take().span);
  e.condition = expression();
  tokens_.expect_within(opener, TokenKind::Then);
  e.then_branch = expression();
  tokens_.expect_within(opener, TokenKind::Else);
  e.else_branch = expression();
  tokens_.expect_within(opener, TokenKind::Fi);
  return finish(e, e.anchor);
}

// expr ::= while expr loop expr pool
Expr* Parser::loop() {
  const std::size_t opener = tokens_.position();
  auto& e = tree_.make<While>(tokens_.take().span);
  e.condition = expression();
  tokens_.expect_within(opener, TokenKind::Loop);
  e.body = expression();
  tokens_.expect_within(opener, TokenKind::Pool);
  return finish(e, e.anchor);
}

// expr ::= { [[ expr; ]]+ }
Expr* Parser::block() {
  const std::size_t opener = tokens_.position();
  auto& e = tree_.make<Block>(tokens_.take().span);
  do {
    if (tokens_.at(TokenKind::End) || tokens_.at(TokenKind::Class) || tokens_.at_method_header()) {
      tokens_.unclosed(opener, TokenKind::RightBrace);
    }
    const std::size_t start = tokens_.position();
    try {
      e.body.push_back(expression());
      tokens_.expect_terminator("the expression", TokenKind::RightBrace);
      tokens_.skip_extra_semicolon("one `;` ends each expression of a block");
    } catch (const SyntaxError&) {
      if (!tokens_.skip_item(start, TokenKind::RightBrace)) throw;
    }
  } while (!tokens_.accept(TokenKind::RightBrace));
  return finish(e, e.anchor);
}

// expr ::= let ID : TYPE [ <- expr ] [[ , ID : TYPE [ <- expr ] ]]* in expr
Expr* Parser::let(Span start, bool follows_comma) {
  auto& e = tree_.make<Let>(tokens_.peek().span);
  Formal variable = formal();
  e.id = std::move(variable.id);
  e.type_name = std::move(variable.type_name);
  e.init = initializer();
  if (e.init == nullptr) e.init = &tree_.make<Default>(e.id.span);
  e.follows_comma = follows_comma;
  if (tokens_.accept(TokenKind::Comma)) {
    const Nesting nesting(*this);
    e.body = let(tokens_.peek().span, true);
  } else {
    if (tokens_.peek(1).kind == TokenKind::In) tokens_.skip_extra_semicolon("`in` comes next");
    if (!tokens_.accept(TokenKind::In)) tokens_.unexpected("`,` or `in`", TokenKind::In);
    e.body = expression();
  }
  return finish(e, start);
}

Expr* Parser::initializer() { return tokens_.accept(TokenKind::Assign) ? expression() : nullptr; }

// expr ::= case expr of [[ ID : TYPE => expr; ]]+ esac
Expr* Parser::case_of() {
  const std::size_t opener = tokens_.position();
  auto& e = tree_.make<Case>(tokens_.take().span);
  e.subject = expression();
  tokens_.expect_within(opener, TokenKind::Of);
  while (true) {
    const std::size_t start = tokens_.position();
    try {
      e.branches.push_back(branch());
    } catch (const SyntaxError&) {
      if (!tokens_.skip_item(start, TokenKind::Esac)) throw;
    }
    if (tokens_.accept(TokenKind::Esac)) return finish(e, e.anchor);
    const bool branch_follows = tokens_.peek(1).kind == TokenKind::Colon;
    if (branch_follows || tokens_.has_closer(opener)) continue;
    if (tokens_.at(TokenKind::ObjectName)) tokens_.mark_unexpected(1);  // a name can begin a branch
    tokens_.unclosed(opener, TokenKind::Esac);
  }
}

Branch Parser::branch() {
  if (!tokens_.at(TokenKind::ObjectName)) {
    tokens_.unexpected("a branch, `name : Class => expression;`", TokenKind::ObjectName);
  }
  Formal variable = formal();
  tokens_.expect(TokenKind::Arrow);
  Branch branch{std::move(variable.id), std::move(variable.type_name), expression()};
  tokens_.expect_terminator("the branch", TokenKind::Esac);
  tokens_.skip_extra_semicolon("one `;` ends a branch");
  return branch;
}

Expr* Parser::finish(Expr& e, Span start) {
  e.span = start.through(tokens_.previous().span);
  for (const Expr* part : children(e)) e.height = std::max(e.height, part->height + 1);
  if (e.height > limits::nesting) too_deep(e.anchor);
  return &e;
}

void Parser::too_deep(Span place) {
  report_nested_too_deeply(place, diagnostics_);
  throw TooDeep();
}

}  // namespace cool
