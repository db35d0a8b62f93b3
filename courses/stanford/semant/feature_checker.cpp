#include "courses/stanford/semant/feature_checker.h"

#include <stdexcept>
#include <unordered_set>

namespace cool::stanford {
namespace {

// Unlike `join`, it ignores an undefined class.
Type join_defined(Type A, Type B) {
  if (!A.is_known()) return B;
  if (!B.is_known()) return A;
  return join(A, B);
}

}  // namespace

FeatureChecker::FeatureChecker(const ClassTable& classes, const Class& C, ErrorList& errors)
    : classes_(classes),
      C_(C),
      errors_(errors),
      O_C_(classes, C),
      Int(Type::of(classes.basic(Basic::Int))),
      String(Type::of(classes.basic(Basic::String))),
      Bool(Type::of(classes.basic(Basic::Bool))),
      Object(Type::of(classes.basic(Basic::Object))) {}

void FeatureChecker::check(Attribute& a) {
  check_initializer(O_C_, a.name, declared(a.type_name, a.name.span), a.init());
}

void FeatureChecker::check(Method& f) {
  std::unordered_set<std::string_view> names;
  for (const Formal& x : f.formals) {
    if (declared(x.type_name, x.id.span).is_self_type)
      errors_.add(x.id.span, "`SELF_TYPE` cannot be the type of a formal");
    forbid_self(x.id, "a formal");
    if (!names.insert(x.id.text).second)
      errors_.add(x.id.span, "`{}` has two formals named `{}`", f.name.text, x.id.text);
  }
  const Type result = declared(f.result_name, f.name.span);
  const Type body = type_of(O_C_.with(f.formals), *f.body);
  if (!conforms(body, result)) {
    errors_.add(f.name.span, "`{}` is declared to return `{}`, but its body has {}", f.name.text,
                result.name(), in_words(body));
  }
}

Type FeatureChecker::type_of(const ObjectEnv& O, Expr& e) {
  return visit_form(e, [&](auto& form) { return rule(O, form); });
}

Type FeatureChecker::rule(const ObjectEnv& O, Var& e) {
  const std::optional<Type> T = O(e.id);
  if (!T) errors_.add(e.anchor, "`{}` is not declared", e.id.text);
  return seen_from_here(T.value_or(Object));
}

Type FeatureChecker::rule(const ObjectEnv& O, Assign& e) {
  std::optional<Type> T = O(e.id);
  if (e.id.text == "self") {
    errors_.add(e.anchor, "`self` cannot be assigned to");
    T = Type::self_type(C_);
  }
  if (!T) errors_.add(e.anchor, "`{}` is not declared", e.id.text);
  const Type value = type_of(O, *e.value);
  if (T && !conforms(value, seen_from_here(*T))) {
    errors_.add(e.anchor, "`{}` is declared `{}`, but is assigned a value of {}", e.id.text,
                T->name(), in_words(value));
  }
  return value;
}

Type FeatureChecker::rule(const ObjectEnv& /*O*/, Self& /*e*/) { return Type::self_type(C_); }
Type FeatureChecker::rule(const ObjectEnv& /*O*/, BoolConst& /*e*/) { return Bool; }
Type FeatureChecker::rule(const ObjectEnv& /*O*/, IntConst& /*e*/) { return Int; }
Type FeatureChecker::rule(const ObjectEnv& /*O*/, StringConst& /*e*/) { return String; }

// A missing initializer fits every variable.
Type FeatureChecker::rule(const ObjectEnv& /*O*/, Default& /*e*/) { return Type::unknown(); }

Type FeatureChecker::rule(const ObjectEnv& /*O*/, Primitive& /*e*/) {
  throw std::logic_error("the basic classes are not checked");
}

Type FeatureChecker::rule(const ObjectEnv& /*O*/, New& e) {
  const Type T = declared(e.type_name, e.anchor);
  return T.is_known() ? T : Object;
}

Type FeatureChecker::rule(const ObjectEnv& O, Dispatch& e) {
  const Type T0 = type_of(O, *e.receiver);
  const std::vector<Type> arguments = types_of(O, e.arguments);
  if (T0.is_known()) return call(e.anchor, e, T0, T0, arguments);
  errors_.add(e.anchor, "the receiver of `{}` has {}", e.method_name.text, in_words(T0));
  return Object;
}

Type FeatureChecker::rule(const ObjectEnv& O, StaticDispatch& e) {
  const Type T0 = type_of(O, *e.receiver);
  const std::vector<Type> arguments = types_of(O, e.arguments);
  const Type T = declared(e.type_name, e.anchor);
  if (T.is_self_type) {
    errors_.add(e.anchor, "`SELF_TYPE` cannot be the class of a static dispatch");
  } else if (!conforms(T0, T)) {
    errors_.add(e.anchor, "the receiver has {}, which does not conform to `{}`", in_words(T0),
                T.name());
  } else if (T.is_known()) {
    return call(e.anchor, e, T0, T, arguments);
  }
  return Object;
}

Type FeatureChecker::rule(const ObjectEnv& O, If& e) {
  check_has(Bool, O, *e.condition, e.anchor, "the condition of `if`");
  const Type T2 = type_of(O, *e.then_branch);
  const Type T3 = type_of(O, *e.else_branch);
  return join_defined(T2, T3);
}

Type FeatureChecker::rule(const ObjectEnv& O, Block& e) { return types_of(O, e.body).back(); }

Type FeatureChecker::rule(const ObjectEnv& O, Let& e) {
  const Type T = declared(e.type_name, e.anchor);
  check_initializer(O, e.id, T, *e.init);
  forbid_self(e.id, "a `let` variable");
  return type_of(O.with(T, e.id), *e.body);
}

Type FeatureChecker::rule(const ObjectEnv& O, Case& e) {
  type_of(O, *e.subject);
  std::unordered_set<std::string_view> type_names;
  Type joined = Type::unknown();
  for (Branch& branch : e.branches) {
    const Span place = branch.id.span;
    if (!type_names.insert(branch.type_name.text).second)
      errors_.add(place, "this `case` has two branches for `{}`", branch.type_name.text);
    const Type T = declared(branch.type_name, place);
    forbid_self(branch.id, "a branch's variable");
    if (T.is_self_type) errors_.add(place, "`SELF_TYPE` cannot be the type of a branch");
    joined = join_defined(joined, type_of(O.with(T, branch.id), *branch.body));
  }
  return joined;
}

Type FeatureChecker::rule(const ObjectEnv& O, While& e) {
  check_has(Bool, O, *e.condition, e.anchor, "the condition of `while`");
  type_of(O, *e.body);
  return Object;
}

Type FeatureChecker::rule(const ObjectEnv& O, IsVoid& e) {
  type_of(O, *e.operand);
  return Bool;
}

Type FeatureChecker::rule(const ObjectEnv& O, Not& e) {
  check_has(Bool, O, *e.operand, e.anchor, "the operand of `not`");
  return Bool;
}

Type FeatureChecker::rule(const ObjectEnv& O, Neg& e) {
  check_has(Int, O, *e.operand, e.anchor, "the operand of `~`");
  return Int;
}

Type FeatureChecker::rule(const ObjectEnv& O, Compare& e) {
  check_int_operands(O, e, e.anchor);
  return Bool;
}

Type FeatureChecker::rule(const ObjectEnv& O, Arith& e) {
  check_int_operands(O, e, e.anchor);
  return Int;
}

Type FeatureChecker::rule(const ObjectEnv& O, Equal& e) {
  const Type T1 = type_of(O, *e.left);
  const Type T2 = type_of(O, *e.right);
  if (T1 != T2 && (T1.is_value_type() || T2.is_value_type()))
    errors_.add(e.anchor, "`=` cannot compare {} with {}", in_words(T1), in_words(T2));
  return Bool;
}

}  // namespace cool::stanford
