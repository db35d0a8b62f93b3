// A shape is a form with some facts about its parts, such as "a `+` of a variable and a constant".
// A plain run has one copy of the form's rule for each shape. It hands that copy a view of the
// expression whose type states the facts, so the C++ compiler drops the tests for them.
#pragma once

#include <array>

#include "semantics/cool/program.h"

namespace cool::interp {

// The form itself, or a view of it.
template <class View, class Form>
concept Is = View::form == Form::form;

namespace shapes {

// An expression that is known to be neither a variable nor an integer constant.
struct Composite {
  const Expr* e;

  Composite operator*() const { return *this; }
};

// A variable or an integer constant.
struct Leaf {
  const Expr* e;

  Leaf operator*() const { return *this; }
};

// Arithmetic on two leaves, which costs less than the call that it would take.
struct Small {
  static constexpr Kind form = Kind::Arith;
  explicit Small(const Arith& e) : whole(e), op(e.op), left{e.left}, right{e.right} {}

  const Small& operator*() const { return *this; }
  const Expr* operator&() const { return &whole; }

  const Expr& whole;
  Operator op;
  Leaf left;
  Leaf right;
};

// Variables, constants and small arithmetic make no object.
template <class Part>
inline constexpr bool may_allocate = std::is_same_v<std::remove_cvref_t<Part>, Composite> ||
                                     std::is_same_v<std::remove_cvref_t<Part>, Expr>;

// 0 is a variable, 1 a constant, 2 small, and 3 any other.
inline unsigned kind_of_operand(const Expr& e) {
  if (e.kind != Kind::Arith) return e.kind == Kind::Var ? 0 : e.kind == Kind::IntConst ? 1 : 3;
  const bool is_small = e.height == 2 && kind_of_operand(*e.as<Arith>()->left) < 2 &&
                        kind_of_operand(*e.as<Arith>()->right) < 2;
  return is_small ? 2 : 3;
}

template <unsigned kind>
auto as_operand(const Expr* e) {
  if constexpr (kind == 0) return static_cast<const Var*>(e);
  if constexpr (kind == 1) return static_cast<const IntConst*>(e);
  if constexpr (kind == 2) return Small(static_cast<const Arith&>(*e));
  if constexpr (kind == 3) return Composite{e};
}

// For each form: how many shapes it has, which one an expression is, and its view.
template <class Form>
struct Of {
  static constexpr unsigned count = 1;
  static unsigned number(const Form& /*e*/) { return 0; }
  template <unsigned number>
  static const Form& view(const Form& e) {
    return e;
  }
};

template <class Form, Operator first_operator, unsigned operators>
struct OfBinary {
  static constexpr unsigned count = operators * 16;
  static unsigned number(const Form& e) {
    return (static_cast<unsigned>(e.op) - static_cast<unsigned>(first_operator)) * 16 +
           kind_of_operand(*e.left) * 4 + kind_of_operand(*e.right);
  }

  template <unsigned number>
  struct View {
    static constexpr Kind form = Form::form;
    static constexpr auto op =
        static_cast<Operator>(static_cast<unsigned>(first_operator) + number / 16);
    const Expr& whole;
    decltype(as_operand<number / 4 % 4>(nullptr)) left;
    decltype(as_operand<number % 4>(nullptr)) right;

    const Expr* operator&() const { return &whole; }
  };

  template <unsigned number>
  static View<number> view(const Form& e) {
    return {e, as_operand<number / 4 % 4>(e.left), as_operand<number % 4>(e.right)};
  }
};

template <>
struct Of<Arith> : OfBinary<Arith, Operator::Add, 4> {};
template <>
struct Of<Compare> : OfBinary<Compare, Operator::Less, 2> {};
template <>
struct Of<Equal> : OfBinary<Equal, Operator::Equal, 1> {};

template <>
struct Of<Assign> {
  static constexpr unsigned count = 4;
  static unsigned number(const Assign& e) { return kind_of_operand(*e.value); }

  template <unsigned number>
  struct View {
    static constexpr Kind form = Kind::Assign;
    const Identifier& id;
    decltype(as_operand<number>(nullptr)) value;
  };

  template <unsigned number>
  static View<number> view(const Assign& e) {
    return {e.id, as_operand<number>(e.value)};
  }
};

// The shapes of all forms are numbered together.
constexpr unsigned first_of(unsigned kind) {
  constexpr std::array counts{
#define X(Form) Of<Form>::count,
      COOL_EXPRESSION_KINDS(X)
#undef X
  };
  return kind == 0 ? 0 : first_of(kind - 1) + counts[kind - 1];
}

template <class Form>
inline constexpr unsigned first = first_of(static_cast<unsigned>(Form::form));

// Writes `Expr::shape`, throughout.
void classify(const Expr& e);
void classify(const Program& program);

}  // namespace shapes
}  // namespace cool::interp
