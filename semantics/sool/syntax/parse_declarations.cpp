// The productions of programs, declarations and types.
#include <set>

#include "semantics/sool/syntax/parser.h"

namespace cool::sool {

// Prog ::= Program id ; Blk .
void Parser::parse() {
  std::set<std::string_view> words;
  for (const Token& token : tokens_) words.insert(token.text);
  program_.unused_name = "v";
  while (words.contains(program_.unused_name)) program_.unused_name += '_';
  parse_input([&] {
    expect("Program");
    program_.name = expect_name("the program's name");
    accept(";");
    program_.block = block();
    program_.is_abbreviated = has_void_procedure_ || !has_headings_;
    if (!accept(".")) accept(";");
    if (!at_end() && !diagnostics_.has_errors()) unexpected("the end of the program");
  });
}

// Blk ::= TDs CDs { S return E }
Expr* Parser::block() {
  const Nesting nesting(*this);
  Expr e{Kind::Block, peek().span};
  bool in_const_section = false;
  list("{", [&] { declaration(e, in_const_section); });
  expect("{");
  e.parts.push_back(statements());
  e.parts.push_back(accept("return") ? expression() : program_.make({Kind::Nop, peek().span}));
  accept(";");
  expect("}");
  return finish(std::move(e));
}

// TDL ::= t = T; ...     CDL ::= id : T = E; ...     and the abbreviations
void Parser::declaration(Expr& block, bool& in_const_section) {
  if (at("type") || at("const")) {
    in_const_section = take().text == "const";
    has_headings_ = true;
  } else if (at("class") || at("function")) {
    block.declarations.push_back(at("class") ? named_class() : named_function());
    refuse_keyword(block.declarations.back().name);
  } else if (peek().is_name() && peek(1).is("=")) {
    const Name name = expect_name("a name");
    expect("=");
    block.types.push_back({name, type()});
  } else {
    if (!peek().is_name()) unexpected("a declaration, or the `{` of the body");
    Declaration x = typed_name();
    refuse_keyword(x.name);
    if (accept("=") || accept(":=")) x.value = expression();
    x.is_variable = x.value == nullptr || !in_const_section;
    block.declarations.push_back(std::move(x));
  }
}

Declaration Parser::typed_name() {
  const Name name = expect_name("a name");
  expect(":");
  return {name, type()};
}

// `()` stands for one parameter of the type Void.
std::vector<Declaration> Parser::parameters() {
  const Span start = peek().span;
  expect("(");
  if (accept(")")) return {{{program_.unused_name, start}, program_.named("Void", start)}};
  std::vector<Declaration> all;
  do {
    all.push_back(typed_name());
    refuse_keyword(all.back().name);
  } while (accept(",") || accept(";"));
  expect(")");
  return all;
}

// function id ( ... ) : T is Blk
Declaration Parser::named_function() {
  const Span start = take().span;
  const Name name = expect_name("the function's name");
  Expr* e = function(start);
  has_void_procedure_ = has_void_procedure_ || e->type->name == "Void";
  return {name, program_.function_type(*e), e};
}

// class id [ ( ... ) ] [ inherits E [ modifies l, ... ] ] { variables and functions }
Declaration Parser::named_class() {
  const Nesting nesting(*this);
  const Span start = take().span;
  const Name name = expect_name("the class's name");
  const std::vector<Declaration> given = at("(") ? parameters() : std::vector<Declaration>();
  Expr e{Kind::Class,
         start,
         {program_.make({Kind::Record, name.span}), program_.make({Kind::Record, name.span})}};
  e.is_abbreviated = true;
  if (accept("inherits")) e.parts.push_back(superclass(e.modifies));
  braced_list([&] {
    if (at("function")) return e.parts[1]->declarations.push_back(named_function());
    Declaration x = typed_name();
    if (x.name.text == "self") refuse_keyword(x.name);
    if (accept("=") || accept(":=")) x.value = expression();
    e.parts[0]->declarations.push_back(std::move(x));
  });
  Expr* made = finish(std::move(e));
  if (given.empty()) return {name, nullptr, made};
  return {name, nullptr,
          program_.make({.kind = Kind::Function,
                         .span = made->span,
                         .parts = {program_.returning(made)},
                         .declarations = given})};
}

Expr* Parser::superclass(std::vector<Name>& modifies) {
  Expr* e = postfix();
  if (!accept("modifies") || !peek().is_name()) return e;
  do {
    modifies.push_back(expect_name("a method's name"));
  } while (accept(","));
  return e;
}

// T ::= T * ... * T -> T | ...
const TypeExpr* Parser::type() {
  TypeExpr T{Shape::Function, {simple_type()}};
  if (!at("*") && !at("->")) return T.parts.front();
  while (accept("*")) T.parts.push_back(simple_type());
  expect("->");
  const Nesting nesting(*this);
  T.parts.push_back(type());
  return program_.make(std::move(T));
}

// T ::= C | t | Ref T | ObjectType RT | VisObjectType (RT, RT) | ClassType (RT, RT)
const TypeExpr* Parser::simple_type() {
  const Nesting nesting(*this);
  const Span start = peek().span;
  if (accept("Ref")) return program_.make(TypeExpr{Shape::Ref, {simple_type()}});
  if (accept("ObjectType")) return program_.make(TypeExpr{Shape::Object, {record_type()}});
  if (at("ClassType") || at("VisObjectType")) {
    TypeExpr T{take().text == "ClassType" ? Shape::Class : Shape::VisObject};
    T.span = start;
    expect("(");
    T.parts.push_back(record_type());
    expect(",");
    T.parts.push_back(record_type());
    expect(")");
    return program_.make(std::move(T));
  }
  if (!accept("(")) return program_.named(expect_name("a type").text, start);
  const TypeExpr* T = at(")") ? program_.named("Void", start) : type();
  expect(")");
  return T;
}

// RT ::= {| l : T; ... |}
const TypeExpr* Parser::record_type() {
  const Nesting nesting(*this);
  std::vector<Declaration> fields;
  braced_list([&] { fields.push_back(typed_name()); });
  return program_.record_type(fields);
}

}  // namespace cool::sool
