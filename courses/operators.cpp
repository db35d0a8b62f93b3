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
  const auto with_parts = [&]<class Form>(Form& e) -> Expr& {
    if constexpr (std::is_base_of_v<Binary, Form>)
      static_cast<Binary&>(e) = {form.op, operand(), operand()};
    if constexpr (std::is_base_of_v<Unary, Form>) e.operand = operand();
    if constexpr (requires { e.condition; }) e.condition = operand();
    if constexpr (std::is_same_v<Form, While>) e.body = operand();
    if constexpr (std::is_same_v<Form, If>) e.then_branch = operand(), e.else_branch = operand();
    return e;
  };
  if (form.kind == Kind::Arith) return with_parts(tree.make<Arith>(place));
  if (form.kind == Kind::Compare) return with_parts(tree.make<Compare>(place));
  if (form.kind == Kind::Equal) return with_parts(tree.make<Equal>(place));
  if (form.kind == Kind::Neg) return with_parts(tree.make<Neg>(place));
  if (form.kind == Kind::Not) return with_parts(tree.make<Not>(place));
  if (form.kind == Kind::IsVoid) return with_parts(tree.make<IsVoid>(place));
  return form.kind == Kind::If ? with_parts(tree.make<If>(place))
                               : with_parts(tree.make<While>(place));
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
