// The grammar of classes, declarations and statements.
#include <utility>

#include "semantics/kool/diagnostics.h"
#include "semantics/kool/syntax/parser.h"

namespace cool::kool {

void Parser::parse_file() {
  const auto skip_class = [&](std::size_t /*start*/) {
    while (!at_end() && !at("class")) take();
  };
  parse_input(
      [&] { parse_list([&] { return !at_end(); }, [&] { class_declaration(); }, skip_class); });
}

void Parser::class_declaration() {
  expect("class");
  ClassDeclaration it{expect_name("the name of the class"), {}, {}};
  if (accept("extends")) it.parent = expect_name("the name of a class");
  it.body = statements(Within::ClassBody);
  program_.classes.push_back(std::move(it));
}

// { Stmt … Stmt }
auto Parser::statements(Within within) -> Statements {
  expect("{");
  Statements list;
  parse_list([&] { return !at("}") && !at("class") && !at_end(); },
             [&] { statement(list, within); }, [&](std::size_t start) { skip_statement(start); });
  if (!accept("}")) report_expected("`}`", peek().span);
  return list;
}

void Parser::statement(Statements& into, Within within) {
  const Nesting nesting(*this);
  if (at_type()) return declaration(into, within);
  into.push_back(finish(non_declaration()));
}

void Parser::declaration(Statements& into, Within within) {
  const Span start = peek().span;
  std::vector<Span> class_names;
  const Type T = type(class_names);
  const bool is_method = peek().is_name() && peek(1).is("(");
  if (is_method && within != Within::ClassBody) {
    diagnostics_.report(diag::MisplacedDeclaration, peek().span,
                        "a method can be declared only directly in a class");
  }
  Stmt first = is_method ? method(start, T) : variable(start, T);
  first.class_names = std::move(class_names);
  into.push_back(finish(std::move(first)));
  if (is_method) return;
  while (accept(",")) into.push_back(finish(variable(peek().span, T)));
  end_statement();
}

// x, x = e or x[e, …, e]…[e, …, e]
Stmt Parser::variable(Span start, Type T) {
  Stmt s{StmtKind::Variable, start};
  const bool has_parentheses = accept("(");
  s.name = expect_name("a name to declare");
  if (has_parentheses) expect(")");
  while (accept("[")) {
    if (at("]")) unexpected("the size of the array");
    s.values = list_until("]", std::move(s.values));
    limit_depth(s.values.size());
  }
  s.type = T;
  for (std::size_t i = 0; i < s.values.size(); ++i) s.type = program_.types.array_of(s.type);
  if (s.values.empty() && accept("=")) s.initializer = expression();
  return s;
}

Stmt Parser::method(Span start, Type result) {
  Stmt s{StmtKind::Method, start};
  s.name = take().span;
  s.result = result;
  expect("(");
  std::vector<Type> parameters;
  if (!at(")")) {
    do {
      s.parts.push_back(parameter());
      parameters.push_back(s.parts.back()->type);
    } while (accept(","));
  }
  expect(")");
  s.type = program_.types.function(std::move(parameters), result);
  s.parts.push_back(finish(block()));
  return s;
}

const Stmt* Parser::parameter() {
  Stmt s{StmtKind::Variable, peek().span};
  s.type = type(s.class_names);
  s.name = expect_name("the name of the parameter");
  return finish(std::move(s));
}

Stmt Parser::non_declaration() {
  if (at("{")) return block();
  if (at("for")) return for_loop();
  if (at("if") || at("while")) return conditional();
  return at("try") ? try_catch() : simple_statement();
}

Stmt Parser::conditional() {
  Stmt s{at("if") ? StmtKind::If : StmtKind::While, take().span};
  s.values.push_back(condition());
  s.parts.push_back(finish(block()));
  if (s.kind == StmtKind::If && accept("else")) s.parts.push_back(finish(block()));
  return s;
}

Stmt Parser::try_catch() {
  Stmt s{StmtKind::Try, take().span, {}, {finish(block())}};
  expect("catch");
  expect("(");
  s.parts.push_back(parameter());
  expect(")");
  s.parts.push_back(finish(block()));
  return s;
}

// One that ends in `;`.
Stmt Parser::simple_statement() {
  const Span start = peek().span;
  Stmt s{StmtKind::Expression, start};
  if (accept("print")) {
    expect("(");
    s = {StmtKind::Print, start, list_until(")")};
  } else if (accept("return")) {
    s.kind = StmtKind::Return;
    if (!at(";")) s.values = {expression()};
  } else {
    if (accept("throw")) {
      s.kind = StmtKind::Throw;
    } else if (accept("join")) {
      s.kind = StmtKind::Join;
    } else if (accept("acquire") || accept("release") || accept("rendezvous")) {
      s.kind = StmtKind::Sync;
    }
    s.values = {expression()};
  }
  end_statement();
  return s;
}

Stmt Parser::for_loop() {
  Stmt s{StmtKind::For, take().span};
  expect("(");
  statement(s.parts, Within::Block);
  s.values = {expression()};
  expect(";");
  const Expr* step = expression();
  const Stmt* last = finish({StmtKind::Expression, step->span, {step}});
  expect(")");
  Stmt body = block();
  body.parts.push_back(last);
  s.parts.push_back(finish(std::move(body)));
  return s;
}

Stmt Parser::block() { return {StmtKind::Block, peek().span, {}, statements(Within::Block)}; }

const Expr* Parser::condition() {
  expect("(");
  const Expr* e = expression();
  expect(")");
  return e;
}

// The statement ends at the token just read.
const Stmt* Parser::finish(Stmt s) {
  s.span = since(s.span);
  return &program_.statements.emplace_back(std::move(s));
}

}  // namespace cool::kool
