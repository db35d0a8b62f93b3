#include "courses/stanford/tree_builder.h"

#include <algorithm>

#include "courses/operators.h"
#include "specs/limits.h"

namespace cool::stanford {
namespace {

Name as_name(const Token* token) { return {token->text, token->span}; }

// Bison's stack is on the heap, but the passes after it recurse.
Expr* within_height_limit(Expr& e) {
  for (const Expr* part : children(e)) e.height = std::max(e.height, part->height + 1);
  if (e.height > limits::nesting) throw TooDeep{e.anchor};
  return &e;
}

}  // namespace

void TreeBuilder::add_class(const Token* keyword, const Token* name, const Token* parent,
                            std::vector<Feature> features) {
  Class& C = tree_.classes.emplace_back();
  C.span = keyword->span;
  C.name = as_name(name);
  if (parent != nullptr) C.parent_name = as_name(parent);
  C.features = std::move(features);
}

Attribute TreeBuilder::attribute(const Token* name, const Token* type, Expr* init) {
  return tree_.make_attribute(as_name(name), as_name(type), init);
}

Method TreeBuilder::method(const Token* name, std::vector<Formal> formals, const Token* result,
                           Expr* body) {
  return {as_name(name), std::move(formals), as_name(result), name->span, body};
}

Formal TreeBuilder::formal(const Token* name, const Token* type) {
  return {{as_name(name)}, as_name(type)};
}

Branch TreeBuilder::branch(Formal variable, Expr* body) {
  return {std::move(variable.id), std::move(variable.type_name), body};
}

Expr* TreeBuilder::assignment(const Token* name, Expr* value) {
  auto& e = tree_.make<Assign>(name->span);
  e.id = {as_name(name)};
  e.value = value;
  return within_height_limit(e);
}

Expr* TreeBuilder::static_dispatch(Expr* receiver, const Token* type, const Token* dot,
                                   const Token* name, std::vector<Expr*> arguments) {
  auto& e = tree_.make<StaticDispatch>(dot->span);
  static_cast<Call&>(e) = {receiver, as_name(name), std::move(arguments)};
  e.type_name = as_name(type);
  return within_height_limit(e);
}

Expr* TreeBuilder::dispatch(Expr* receiver, const Token* dot, const Token* name,
                            std::vector<Expr*> arguments) {
  auto& e = tree_.make<Dispatch>(dot->span);
  static_cast<Call&>(e) = {receiver, as_name(name), std::move(arguments)};
  return within_height_limit(e);
}

Expr* TreeBuilder::self_dispatch(const Token* name, std::vector<Expr*> arguments) {
  return dispatch(&tree_.make<Self>(name->span), name, name, std::move(arguments));
}

Expr* TreeBuilder::block(const Token* brace, std::vector<Expr*> body) {
  auto& e = tree_.make<Block>(brace->span);
  e.body = std::move(body);
  return within_height_limit(e);
}

Expr* TreeBuilder::let(Formal variable, Expr* init, Expr* body) {
  auto& e = tree_.make<Let>(variable.id.span);
  e.id = std::move(variable.id);
  e.type_name = std::move(variable.type_name);
  e.init = init != nullptr ? init : &tree_.make<Default>(e.anchor);
  e.body = body;
  return within_height_limit(e);
}

Expr* TreeBuilder::case_of(const Token* keyword, Expr* subject, std::vector<Branch> branches) {
  auto& e = tree_.make<Case>(keyword->span);
  e.subject = subject;
  e.branches = std::move(branches);
  return within_height_limit(e);
}

Expr* TreeBuilder::new_object(const Token* keyword, const Token* type) {
  auto& e = tree_.make<New>(keyword->span);
  e.type_name = as_name(type);
  return &e;
}

Expr* TreeBuilder::operation(std::string_view word, const Token* anchor,
                             const std::vector<Expr*>& operands) {
  const auto* form =
      std::ranges::find(courses::operator_forms, word, &courses::OperatorForm::stanford);
  auto next = operands.begin();
  return within_height_limit(make_operator(tree_, *form, anchor->span, [&] { return *next++; }));
}

Expr* TreeBuilder::variable(const Token* name) {
  return &courses::make_variable(tree_, as_name(name), name->span);
}

Expr* TreeBuilder::integer(const Token* constant) {
  return &courses::make_integer(tree_, constant->text, constant->span);
}

Expr* TreeBuilder::string(const Token* constant) {
  auto& e = tree_.make<StringConst>(constant->span);
  e.value = constant->text;
  return &e;
}

Expr* TreeBuilder::boolean(const Token* constant) {
  auto& e = tree_.make<BoolConst>(constant->span);
  e.value = constant->kind == TokenKind::True;
  return &e;
}

}  // namespace cool::stanford
