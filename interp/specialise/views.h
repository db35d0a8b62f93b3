// Specialising the rules. An expression's *shape* is its form with some facts about its parts, such
// as "a `+` of a variable and a constant". A plain run has one compiled copy of the form's rule for
// each shape. That copy is handed a *view* of the expression, whose C++ type states the facts, so
// the C++ compiler drops the tests for them and inlines the rules of the parts. A part of which
// nothing is known is a Closure, and is called.
//
// A view has the same members as the tree's node, so the rules in rules.h work on either.
#pragma once

#include <array>
#include <span>

#include "interp/machine/runtime_class.h"

namespace cool::interp {

// The form itself, or a view of it.
template <class View, class Form>
concept Is = View::form == Form::form;

template <class View>
concept IsView = !std::is_base_of_v<Expr, View> && requires {
  View::form;
};

namespace view {

// Stands where the tree has a pointer to a part.
template <class View>
struct Part {
  View view;

  const View& operator*() const { return view; }
};

// A view that can stand for its node, as in the place of an error. For a form that has no parts,
// this is the whole view.
template <class Form>
struct Of {
  static constexpr Kind form = Form::form;
  const Form& node;

  operator const Form&() const { return node; }
};

// Where a variable is: so many cells from the start of `so`, or of the locals.
struct Place {
  bool is_attribute;
  std::uint32_t offset;

  static Place of(const Identifier& id) {
    constexpr std::uint32_t header = sizeof(Object) / sizeof(Value);
    return {id.is_attribute, id.is_attribute ? header + id.slot : id.slot};
  }
};

struct Self {
  static constexpr Kind form = Kind::Self;
};

struct Variable {
  static constexpr Kind form = Kind::Var;
  Place id;
};

struct Integer {
  static constexpr Kind form = Kind::IntConst;
  std::int32_t value;
};

// A part whose static type is Int.
template <class View>
struct OfTypeInt {
  View view;
};

template <class Assigned>
struct Assign {
  static constexpr Kind form = Kind::Assign;
  Place id;
  Part<Assigned> value;
};

template <class Form, class Operand>
struct Unary {
  static constexpr Kind form = Form::form;
  Part<Operand> operand;
};

template <class Form, Operator known_op, class Left, class Right>
struct Binary : Of<Form> {
  static constexpr Operator op = known_op;
  Part<Left> left;
  Part<Right> right;
};

template <class Condition>
struct If {
  static constexpr Kind form = Kind::If;
  Part<Condition> condition;
  Part<Closure> then_branch;
  Part<Closure> else_branch;
};

template <class Condition>
struct While : Of<cool::While> {
  Part<Condition> condition;
  Part<Closure> body;
};

struct Block {
  static constexpr Kind form = Kind::Block;
  std::vector<Part<Closure>> body;
};

template <class Init>
struct Let {
  static constexpr Kind form = Kind::Let;
  const Identifier& id;
  Part<Init> init;
  Part<Closure> body;
};

struct Branch {
  std::uint32_t first_tag;  // of its class and that class's descendants
  std::uint32_t last_tag;
  const Identifier& id;
  Part<Closure> body;
};

template <class Subject>
struct Case : Of<cool::Case> {
  Part<Subject> subject;
  std::vector<Branch> branches;  // the deepest class first
};

struct AnyPrimitive : Of<cool::Primitive> {
  Builtin builtin;

  std::span<const cool::Formal> formals() const { return node.method->formals; }
};

struct Formal {
  struct Name {
    std::uint32_t slot;

    operator Place() const { return {false, slot}; }
  } id;
};

template <Builtin known_builtin, std::size_t arity>
struct Primitive {
  static constexpr Kind form = Kind::Primitive;
  static constexpr Builtin builtin = known_builtin;
  static constexpr std::array<Formal, 2> most_formals{{{{0}}, {{1}}}};

  static constexpr auto formals() { return std::span(most_formals).template first<arity>(); }
};

// A method that every receiver of a call has. `Body` is a Part, or points to a Closure.
template <class Body>
struct Method {
  static constexpr std::span<const cool::Formal> formals{};  // only observers need their names
  Body body;

  const Method& in(const RuntimeClass& /*X*/) const { return *this; }
};

struct OverriddenMethod {
  std::uint32_t slot;

  Method<const Closure*> in(const RuntimeClass& X) const { return {&X.bodies[slot]}; }
};

template <class Form, class Receiver, class Arguments, class Target>
struct Call : Of<Form> {
  Part<Receiver> receiver;
  [[no_unique_address]] Arguments arguments;
  Target method;
};

// A leaf's rule cannot fail, allocate or call.
template <class View>
inline constexpr bool is_leaf =
    std::is_same_v<View, Self> || std::is_same_v<View, Variable> || std::is_same_v<View, Integer> ||
    std::is_same_v<View, Primitive<Builtin::Length, 0>>;

// Such a call's arguments need not wait on the stack of operands while its receiver is evaluated.
template <class View>
inline constexpr bool is_short_call = false;
template <class Form, class Receiver, class Argument, std::size_t arity, class Target>
inline constexpr bool is_short_call<Call<Form, Receiver, std::array<Argument, arity>, Target>> =
    is_leaf<Receiver>&& arity <= 2;

}  // namespace view
}  // namespace cool::interp
