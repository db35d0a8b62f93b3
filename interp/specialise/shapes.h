// Which shapes there are. Each function looks at a node, and calls `use` with the view that fits
// it. So what is found in the tree becomes a C++ type, for which `use` is compiled.
//
// Each shape costs time to compile, so only the common ones are told apart.
#pragma once

#include <algorithm>
#include <unordered_set>

#include "interp/specialise/views.h"

namespace cool::interp {

class Shapes {
 public:
  // The parts of an expression have their closures before it is looked at.
  Shapes(ClosureTable& closures, const std::unordered_set<const Method*>& overridden)
      : closures_(closures), overridden_(overridden) {}

  // The forms that have no parts.
  template <class Form>
  Closure with_view(const Form& e, auto use) {
    return use(view::Of<Form>{e});
  }
  Closure with_view(const Self& /*e*/, auto use) { return use(view::Self()); }
  Closure with_view(const Primitive& e, auto use) {
    return use(view::AnyPrimitive{{e}, e.builtin});
  }
  Closure with_view(const Var& e, auto use) { return use(variable(e)); }
  Closure with_view(const IntConst& e, auto use) { return use(view::Integer{e.value}); }

  Closure with_view(const IsVoid& e, auto use) { return with_unary(e, use); }
  Closure with_view(const Not& e, auto use) { return with_unary(e, use); }
  Closure with_view(const Neg& e, auto use) { return with_unary(e, use); }

  Closure with_view(const Arith& e, auto use) {
    if (is_remainder(e)) return with_remainder(e, use);
    if (e.op == Operator::Add) return with_int_operands<Operator::Add>(e, use);
    if (e.op == Operator::Subtract) return with_int_operands<Operator::Subtract>(e, use);
    if (e.op == Operator::Multiply) return with_int_operands<Operator::Multiply>(e, use);
    return with_int_operands<Operator::Divide>(e, use);
  }

  Closure with_view(const Compare& e, auto use) {
    if (has_int_operands(e)) return with_int_comparison(e, use);
    if (e.op == Operator::Less) return use(binary<Operator::Less>(e, any(e.left), any(e.right)));
    return use(binary<Operator::LessEqual>(e, any(e.left), any(e.right)));
  }

  Closure with_view(const Equal& e, auto use) {
    if (has_int_operands(e)) return with_int_operands<Operator::Equal>(e, use);
    return with_variable_or_any(e.left, [&](auto left) {
      const auto with_right = [&](auto right) {
        return use(binary<Operator::Equal>(e, left, right));
      };
      if (const auto* s = e.right->as<StringConst>()) return with_right(view::Of<StringConst>{*s});
      return with_variable_or_any(e.right, with_right);
    });
  }

  Closure with_view(const Assign& e, auto use) {
    const auto assign = [&]<class Assigned>(Assigned value) {
      return use(view::Assign<Assigned>{view::Place::of(e.id), {value}});
    };
    // x <- x + 1, and the like
    const auto* step = e.value->as<Arith>();
    if (step == nullptr || step->left->kind != Kind::Var || is_remainder(*step))
      return with_operand(e.value, assign);
    if (step->op == Operator::Add) return with_step<Operator::Add>(*step, assign);
    if (step->op == Operator::Subtract) return with_step<Operator::Subtract>(*step, assign);
    return assign(any(step));
  }

  Closure with_view(const If& e, auto use) {
    return with_condition(e.condition, [&]<class Condition>(Condition condition) {
      return use(view::If<Condition>{{condition}, {any(e.then_branch)}, {any(e.else_branch)}});
    });
  }

  Closure with_view(const While& e, auto use) {
    return with_condition(e.condition, [&]<class Condition>(Condition condition) {
      return use(view::While<Condition>{{e}, {condition}, {any(e.body)}});
    });
  }

  Closure with_view(const Block& e, auto use) { return use(view::Block{vector_of_any(e.body)}); }

  Closure with_view(const Let& e, auto use) {
    return with_operand(e.init, [&]<class Init>(Init init) {
      return use(view::Let<Init>{e.id, {init}, {any(e.body)}});
    });
  }

  Closure with_view(const Case& e, auto use) {
    return with_variable_or_any(e.subject, [&]<class Subject>(Subject subject) {
      return use(view::Case<Subject>{{e}, {subject}, deepest_first(e.branches)});
    });
  }

  Closure with_view(const StaticDispatch& e, auto use) {
    return use(call(e, any(e.receiver), vector_of_any(e.arguments), fixed(*e.method)));
  }

  Closure with_view(const Dispatch& e, auto use) {
    const Method& f = *e.method;
    if (overridden_.contains(&f)) return with_call(e, view::OverriddenMethod{f.slot}, use);
    if (const Var* x = f.body->as<Var>(); x != nullptr && f.formals.empty())
      return with_inlined_call<0>(e, variable(*x), use);
    if (is_builtin(f, Builtin::Length))
      return with_inlined_call<0>(e, view::Primitive<Builtin::Length, 0>(), use);
    if (is_builtin(f, Builtin::Concat))
      return with_inlined_call<1>(e, view::Primitive<Builtin::Concat, 1>(), use);
    if (is_builtin(f, Builtin::Substr))
      return with_inlined_call<2>(e, view::Primitive<Builtin::Substr, 2>(), use);
    return with_call(e, fixed(f), use);
  }

 private:
  // Operands

  Closure any(const Expr* e) const { return closures_[*e]; }
  static view::Variable variable(const Expr& e) { return {view::Place::of(e.as<Var>()->id)}; }

  Closure with_variable_or_any(const Expr* e, auto use) {
    return e->kind == Kind::Var ? use(variable(*e)) : use(any(e));
  }

  Closure with_operand(const Expr* e, auto use) {
    if (const auto* i = e->as<IntConst>()) return use(view::Integer{i->value});
    return with_variable_or_any(e, use);
  }

  template <std::size_t count>
  auto array_of_any(const std::vector<Expr*>& all) const {
    std::array<view::Part<Closure>, count> parts{};
    for (std::size_t i = 0; i < count; ++i) parts[i] = {any(all[i])};
    return parts;
  }

  std::vector<view::Part<Closure>> vector_of_any(const std::vector<Expr*>& all) const {
    std::vector<view::Part<Closure>> parts;
    parts.reserve(all.size());
    for (const Expr* e : all) parts.push_back({any(e)});
    return parts;
  }

  // Operators

  template <class Form>
  Closure with_unary(const Form& e, auto use) {
    return with_variable_or_any(e.operand, [&]<class Operand>(Operand operand) {
      return use(view::Unary<Form, Operand>{{operand}});
    });
  }

  template <Operator op, class Form, class Left, class Right>
  static view::Binary<Form, op, Left, Right> binary(const Form& e, Left left, Right right) {
    return {{e}, {left}, {right}};
  }

  static bool has_int_operands(const Binary& e) {
    return e.left->type.cls->basic == Basic::Int && e.right->type.cls->basic == Basic::Int;
  }

  template <Operator op>
  Closure with_int_operands(const auto& e, auto use) {
    return with_operand(e.left, [&]<class Left>(Left left) {
      return with_operand(e.right, [&]<class Right>(Right right) {
        return use(binary<op>(e, view::OfTypeInt<Left>{left}, view::OfTypeInt<Right>{right}));
      });
    });
  }

  Closure with_int_comparison(const Compare& e, auto use) {
    if (e.op == Operator::Less) return with_int_operands<Operator::Less>(e, use);
    return with_int_operands<Operator::LessEqual>(e, use);
  }

  template <Operator op>
  Closure with_step(const Arith& e, auto use) {
    return with_operand(e.right,
                        [&](auto right) { return use(binary<op>(e, variable(*e.left), right)); });
  }

  // Cool has no `%`, so programs write `a - a / b * b`, where `b` is a variable or a constant.
  static bool is_remainder(const Arith& e) {
    const auto* product = e.right->as<Arith>();
    const auto* quotient = product != nullptr ? product->left->as<Arith>() : nullptr;
    if (quotient == nullptr) return false;
    const Kind b = quotient->right->kind;
    return e.op == Operator::Subtract && product->op == Operator::Multiply &&
           quotient->op == Operator::Divide && e.left->kind == Kind::Var &&
           quotient->left->kind == Kind::Var && product->right->kind == b &&
           (b == Kind::Var || b == Kind::IntConst);
  }

  static Closure with_remainder(const Arith& e, auto use) {
    const Arith& product = *e.right->as<Arith>();
    const Arith& quotient = *product.left->as<Arith>();
    const auto remainder = [&](auto divisor, auto factor) {
      const auto divided = binary<Operator::Divide>(quotient, variable(*quotient.left), divisor);
      const auto multiplied = binary<Operator::Multiply>(product, divided, factor);
      return use(binary<Operator::Subtract>(e, variable(*e.left), multiplied));
    };
    if (quotient.right->kind == Kind::Var)
      return remainder(variable(*quotient.right), variable(*product.right));
    return remainder(view::Integer{quotient.right->as<IntConst>()->value},
                     view::Integer{product.right->as<IntConst>()->value});
  }

  // Control

  Closure with_condition(const Expr* e, auto use) {
    if (const auto* equal = e->as<Equal>()) return with_view(*equal, use);
    if (const auto* is_void = e->as<IsVoid>()) return with_unary(*is_void, use);
    if (const auto* negation = e->as<Not>()) return with_unary(*negation, use);
    if (const auto* less = e->as<Compare>(); less != nullptr && has_int_operands(*less))
      return with_int_comparison(*less, use);
    return with_variable_or_any(e, use);
  }

  std::vector<view::Branch> deepest_first(const std::vector<Branch>& branches) const {
    std::vector<const Branch*> sorted;
    sorted.reserve(branches.size());
    for (const Branch& branch : branches) sorted.push_back(&branch);
    std::stable_sort(sorted.begin(), sorted.end(), [](const Branch* a, const Branch* b) {
      return a->declared.cls->depth > b->declared.cls->depth;
    });
    std::vector<view::Branch> views;
    views.reserve(sorted.size());
    for (const Branch* branch : sorted) {
      const Class& T = *branch->declared.cls;
      views.push_back({T.tag, T.last_tag, branch->id, {any(branch->body)}});
    }
    return views;
  }

  // Calls

  static bool is_builtin(const Method& f, Builtin builtin) {
    const auto* primitive = f.body->as<Primitive>();
    return primitive != nullptr && primitive->builtin == builtin;
  }

  view::Method<const Closure*> fixed(const Method& f) {
    return {&closures_.entry(*f.body).closure};
  }

  template <class Form, class Receiver, class Arguments, class Target>
  static view::Call<Form, Receiver, Arguments, Target> call(const Form& e, Receiver receiver,
                                                            Arguments arguments, Target method) {
    return {{e}, {receiver}, arguments, method};
  }

  Closure with_receiver(const Expr* e, auto use) {
    return e->kind == Kind::Self ? use(view::Self()) : with_variable_or_any(e, use);
  }

  template <std::size_t arity>
  Closure with_arguments(const std::vector<Expr*>& all, auto use) {
    if constexpr (arity == 0) {
      return use(std::array<view::Part<Closure>, 0>());
    } else {
      if (!std::all_of(all.begin(), all.end(), [](const Expr* e) { return e->kind == Kind::Var; }))
        return use(array_of_any<arity>(all));
      std::array<view::Part<view::Variable>, arity> variables{};
      for (std::size_t i = 0; i < arity; ++i) variables[i] = {variable(*all[i])};
      return use(variables);
    }
  }

  Closure with_call(const Dispatch& e, auto method, auto use) {
    return with_receiver(e.receiver, [&](auto receiver) {
      const auto with = [&](auto arguments) { return use(call(e, receiver, arguments, method)); };
      switch (e.arguments.size()) {
        case 0: return with_arguments<0>(e.arguments, with);
        case 1: return with_arguments<1>(e.arguments, with);
        case 2: return with_arguments<2>(e.arguments, with);
        case 3: return with_arguments<3>(e.arguments, with);
        default: return with(vector_of_any(e.arguments));
      }
    });
  }

  template <std::size_t arity, class Body>
  Closure with_inlined_call(const Dispatch& e, Body body, auto use) {
    return with_variable_or_any(e.receiver, [&](auto receiver) {
      return with_arguments<arity>(e.arguments, [&](auto arguments) {
        return use(call(e, receiver, arguments, view::Method<view::Part<Body>>{{body}}));
      });
    });
  }

  ClosureTable& closures_;
  const std::unordered_set<const Method*>& overridden_;
};

}  // namespace cool::interp
