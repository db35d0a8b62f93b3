// Specialising the rules. An expression's *shape* is its form with some facts about its operands,
// such as "a `+` of a variable and a constant". A plain run has one compiled copy of the form's
// rule for each shape. That copy is handed a *view* of the expression, whose C++ type states the
// facts, so the C++ compiler drops the tests for them and inlines the rules of simple operands.
//
// A view has the same members as the tree's node, so the rules in rules.h work on either.
#pragma once

#include <type_traits>

#include "semantics/cool/expressions.h"

namespace cool::interp {

// The form itself, or a view of it.
template <class View, class Form>
concept Is = View::form == Form::form;

// The node that is viewed, for the place of an error.
inline const Expr& node_of(const Expr& e) { return e; }
template <class View>
auto node_of(const View& view) -> decltype(view.node) {
  return view.node;
}

namespace shapes {

// A variable or an integer constant; which of the two is tested at run time.
struct Leaf {
  const Expr& node;
};

// Arithmetic on two leaves, which costs less than the call that evaluating it would take.
struct SmallArith;

// Any other operand. Its own specialised rule is called.
struct Composite {
  const Expr& node;
};

// Stands where the tree has a pointer to an operand. `Known` is what that operand is known to be.
template <class Known>
struct Operand {
  const Expr* e;

  decltype(auto) operator*() const {
    if constexpr (std::is_base_of_v<Expr, Known>) {
      return static_cast<const Known&>(*e);
    } else {
      return Known{*e};
    }
  }
};

struct SmallArith {
  static constexpr Kind form = Kind::Arith;
  explicit SmallArith(const Expr& e) : node(static_cast<const Arith&>(e)) {}

  const Arith& node;
  Operator op = node.op;
  Operand<Leaf> left{node.left};
  Operand<Leaf> right{node.right};
};

template <class Form, Operator known_op, class Left, class Right>
struct BinaryView {
  static constexpr Kind form = Form::form;
  static constexpr Operator op = known_op;

  const Form& node;
  Operand<Left> left{node.left};
  Operand<Right> right{node.right};
};

template <class Assigned>
struct AssignView {
  static constexpr Kind form = Kind::Assign;

  const Assign& node;
  const Identifier& id = node.id;
  Operand<Assigned> value{node.value};
};

// Variables, constants and small arithmetic make no object.
template <class Part>
inline constexpr bool may_allocate = std::is_same_v<Part, Composite> || std::is_same_v<Part, Expr>;

inline bool is_leaf(const Expr& e) { return e.kind == Kind::Var || e.kind == Kind::IntConst; }

// The functions below turn what is found in the tree into a type, by calling `use` with a tag.
template <class T>
inline constexpr std::type_identity<T> tag;

auto with_operand_type(const Expr& e, auto use) {
  if (e.kind == Kind::Var) return use(tag<Var>);
  if (e.kind == Kind::IntConst) return use(tag<IntConst>);
  const auto* arith = e.as<Arith>();
  if (arith != nullptr && is_leaf(*arith->left) && is_leaf(*arith->right))
    return use(tag<SmallArith>);
  return use(tag<Composite>);
}

template <Operator op, class Form>
auto with_binary_view(const Form& e, auto use) {
  return with_operand_type(*e.left, [&]<class Left>(std::type_identity<Left>) {
    return with_operand_type(*e.right, [&]<class Right>(std::type_identity<Right>) {
      return use(tag<BinaryView<Form, op, Left, Right>>);
    });
  });
}

// Most forms have one shape, and are their own view.
template <class Form>
auto with_view_type(const Form& /*e*/, auto use) {
  return use(tag<Form>);
}

auto with_view_type(const Assign& e, auto use) {
  return with_operand_type(*e.value, [&]<class Assigned>(std::type_identity<Assigned>) {
    return use(tag<AssignView<Assigned>>);
  });
}

auto with_view_type(const Arith& e, auto use) {
  if (e.op == Operator::Add) return with_binary_view<Operator::Add>(e, use);
  if (e.op == Operator::Subtract) return with_binary_view<Operator::Subtract>(e, use);
  if (e.op == Operator::Multiply) return with_binary_view<Operator::Multiply>(e, use);
  return with_binary_view<Operator::Divide>(e, use);
}

auto with_view_type(const Compare& e, auto use) {
  if (e.op == Operator::Less) return with_binary_view<Operator::Less>(e, use);
  return with_binary_view<Operator::LessEqual>(e, use);
}

auto with_view_type(const Equal& e, auto use) { return with_binary_view<Operator::Equal>(e, use); }

}  // namespace shapes
}  // namespace cool::interp
