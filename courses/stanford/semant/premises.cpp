// The checks that several rules of feature_checker.cpp share, each with its message.
#include "courses/stanford/semant/feature_checker.h"

namespace cool::stanford {

std::vector<Type> FeatureChecker::types_of(const ObjectEnv& O,
                                           const std::vector<Expr*>& expressions) {
  std::vector<Type> types;
  types.reserve(expressions.size());
  for (Expr* e : expressions) types.push_back(type_of(O, *e));
  return types;
}

// The method is looked up in T, and the receiver is a T0.
Type FeatureChecker::call(Span place, const Call& e, Type T0, Type T,
                          const std::vector<Type>& arguments) {
  const std::string& name = e.method_name.text;
  const Method* f = classes_.methods().find(*T.cls, name);
  if (f == nullptr) {
    errors_.add(place, "class `{}` has no method `{}`", T.cls->name.text, name);
    return Object;
  }
  if (arguments.size() != f->formals.size()) {
    errors_.add(place, "`{}` takes {}, but is given {}", name,
                counted(f->formals.size(), "argument"), arguments.size());
  } else {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Formal& x = f->formals[i];
      if (conforms(arguments[i], named(x.type_name))) continue;
      errors_.add(place, "`{}` of `{}` is declared `{}`, but its argument has {}", x.id.text, name,
                  x.type_name.text, in_words(arguments[i]));
    }
  }
  return f->result.is_self_type ? T0 : f->result;
}

void FeatureChecker::check_has(Type T, const ObjectEnv& O, Expr& part, Span place,
                               std::string_view role) {
  const Type found = type_of(O, part);
  if (found != T) errors_.add(place, "{} has {}, not `{}`", role, in_words(found), T.name());
}

void FeatureChecker::check_int_operands(const ObjectEnv& O, const Binary& e, Span place) {
  const Type T1 = type_of(O, *e.left);
  const Type T2 = type_of(O, *e.right);
  if (T1 == Int && T2 == Int) return;
  errors_.add(place, "the {} operand of `{}` has {}, not `Int`", T1 != Int ? "left" : "right",
              spelling(e.op), in_words(T1 != Int ? T1 : T2));
}

void FeatureChecker::check_initializer(const ObjectEnv& O, const Name& x, Type T, Expr& init) {
  const Type found = type_of(O, init);
  if (conforms(found, T)) return;
  errors_.add(x.span, "`{}` is declared `{}`, but its initializer has {}", x.text, T.name(),
              in_words(found));
}

void FeatureChecker::forbid_self(const Name& x, std::string_view role) {
  if (x.text == "self") errors_.add(x.span, "`self` cannot be the name of {}", role);
}

Type FeatureChecker::named(const Name& type_name) const {
  if (type_name.text == "SELF_TYPE") return Type::self_type(C_);
  const Class* found = classes_.find(type_name.text);
  return found != nullptr ? Type::of(*found) : Type::unknown();
}

Type FeatureChecker::declared(const Name& type_name, Span place) {
  const Type T = named(type_name);
  if (!T.is_known()) errors_.add(place, "there is no class `{}`", type_name.text);
  return T;
}

std::string FeatureChecker::in_words(Type T) {
  return T.is_known() ? "type `" + T.name() + "`" : "an undefined type";
}

}  // namespace cool::stanford
