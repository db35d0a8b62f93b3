// What the two courses' tree formats share, chiefly the forms that both write as a word followed by
// the operands.
#pragma once

#include <array>
#include <functional>

#include "semantics/cool/tree.h"

namespace cool::courses {

struct OperatorForm {
  Kind kind;
  Operator op;  // of a binary form
  std::string_view stanford;
  std::string_view virginia;
};

inline constexpr std::array<OperatorForm, 12> operator_forms{{
    {Kind::Arith, Operator::Add, "_plus", "plus"},
    {Kind::Arith, Operator::Subtract, "_sub", "minus"},
    {Kind::Arith, Operator::Multiply, "_mul", "times"},
    {Kind::Arith, Operator::Divide, "_divide", "divide"},
    {Kind::Compare, Operator::Less, "_lt", "lt"},
    {Kind::Compare, Operator::LessEqual, "_leq", "le"},
    {Kind::Equal, Operator::Equal, "_eq", "eq"},
    {Kind::Neg, {}, "_neg", "negate"},
    {Kind::Not, {}, "_comp", "not"},
    {Kind::IsVoid, {}, "_isvoid", "isvoid"},
    {Kind::If, {}, "_cond", "if"},
    {Kind::While, {}, "_loop", "while"},
}};

// A vector or a deque of the tree, as opposed to a string.
template <class T>
concept NodeList = requires(T list) {
  list.emplace_back();
};

// Null for the other forms.
const OperatorForm* operator_form(const Expr& e);

// It calls `operand` once for each operand, from left to right.
Expr& make_operator(Tree& tree, const OperatorForm& form, Span place,
                    const std::function<Expr*()>& operand);

Expr& make_variable(Tree& tree, Name name, Span place);
Expr& make_integer(Tree& tree, const std::string& digits, Span place);

}  // namespace cool::courses
