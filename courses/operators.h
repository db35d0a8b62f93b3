// The forms that both courses' trees write as a word and then their operands.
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

// Nothing for the other forms.
const OperatorForm* operator_form(const Expr& e);

// `operand` reads each one in turn.
Expr& make_operator(Tree& tree, const OperatorForm& form, Span place,
                    const std::function<Expr*()>& operand);

Expr& make_variable(Tree& tree, Name name, Span place);
Expr& make_integer(Tree& tree, const std::string& digits, Span place);

}  // namespace cool::courses
