#include "courses/operators.h"

#include <limits>

#include "semantics/cool/syntax/token.h"

namespace cool::courses {

const OperatorForm* operator_form(const Expr& e) {
  for (const OperatorForm& form : operator_forms) {
    if (form.kind == e.kind && (as_binary(e) == nullptr || as_binary(e)->op == form.op))
      return &form;
  }
  return nullptr;
}

Expr& make_operator(Tree& tree, const OperatorForm& form, Span place,
                    const std::function<Expr*()>& operand) {
  const auto binary = [&](auto& e) -> Expr& {
    e.op = form.op;
    e.left = operand();
    e.right = operand();
    return e;
  };
  const auto unary = [&](auto& e) -> Expr& {
    e.operand = operand();
    return e;
  };
  if (form.kind == Kind::Arith) return binary(tree.make<Arith>(place));
  if (form.kind == Kind::Compare) return binary(tree.make<Compare>(place));
  if (form.kind == Kind::Equal) return binary(tree.make<Equal>(place));
  if (form.kind == Kind::Neg) return unary(tree.make<Neg>(place));
  if (form.kind == Kind::Not) return unary(tree.make<Not>(place));
  if (form.kind == Kind::IsVoid) return unary(tree.make<IsVoid>(place));
  if (form.kind == Kind::While) {
    auto& e = tree.make<While>(place);
    e.condition = operand();
    e.body = operand();
    return e;
  }
  auto& e = tree.make<If>(place);
  e.condition = operand();
  e.then_branch = operand();
  e.else_branch = operand();
  return e;
}

Expr& make_variable(Tree& tree, Name name, Span place) {
  Expr& e = name.text == "self" ? static_cast<Expr&>(tree.make<Self>(name.span))
                                : tree.make<Var>(name.span);
  if (e.kind == Kind::Var) static_cast<Var&>(e).id = {std::move(name)};
  e.span = place;
  return e;
}

Expr& make_integer(Tree& tree, const std::string& digits, Span place) {
  auto& e = tree.make<IntConst>(place);
  e.value = integer_value(digits).value_or(std::numeric_limits<std::int32_t>::max());
  e.digits = digits;
  return e;
}

}  // namespace cool::courses
