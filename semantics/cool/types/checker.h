// The type checker: O, M, C ⊢ e : T. type_rules.cpp has one function for each rule of the manual's
// section 12.2; premises.cpp has their helpers, and type_errors.h their messages.
#pragma once

#include "semantics/common/conclusion.h"
#include "semantics/cool/types/object_env.h"
#include "semantics/cool/types/type_errors.h"
#include "semantics/cool/types/typing_observer.h"
#include "specs/dialect.h"

namespace cool {

using MethodEnv = FeatureIndex<Method>;

class Checker {
 public:
  // String constants are numbered from `first_string`.
  Checker(const ClassTable& classes, const Dialect& dialect, Diagnostics& diagnostics,
          TypingObserver* observer, std::uint32_t first_string);

  // Each annotates the tree, and reports what is wrong.
  void check(Class& C);
  Type check(const ObjectEnv& O, const MethodEnv& M, const Class& C, Expr& e);

  std::uint32_t string_count() const { return string_count_; }

 private:
  using Rule = typing::Rule;

  using Conclusion = cool::Conclusion<Rule, Type>;
  static Conclusion by(Rule rule, Type T = {}) { return {rule, T}; }

#define X(Form) Conclusion rule(const ObjectEnv& O, const MethodEnv& M, const Class& C, Form& e);
  COOL_EXPRESSION_KINDS(X)
#undef X
  Conclusion let_init(const ObjectEnv& O, const MethodEnv& M, const Class& C, Let& e);
  Conclusion let_no_init(const ObjectEnv& O, const MethodEnv& M, const Class& C, Let& e);
  Conclusion equality(const ObjectEnv& O, const MethodEnv& M, const Class& C, const Expr& e);
  Conclusion rule(const ObjectEnv& O_C, const MethodEnv& M, const Class& C, Attribute& x);
  Conclusion rule(const ObjectEnv& O_C, const MethodEnv& M, const Class& C, Method& f);

  void check_has(Type T, const ObjectEnv& O, const MethodEnv& M, const Class& C, Expr& part,
                 Rule rule, const Expr& whole);
  std::vector<Type> check_each(const ObjectEnv& O, const MethodEnv& M, const Class& C,
                               const std::vector<Expr*>& expressions);
  Type type_of_self(const Class& C);
  Type look_up(const ObjectEnv& O, const Class& C, Identifier& x, Rule rule);
  Type declared(const Name& T, const Class& C, Rule rule);
  Type declared(Attribute& x);
  Type declared(const Method& f);
  Type define(std::string_view name, Type T);
  Type declared_class(const Name& T, std::string_view role, Rule rule);
  const Method* look_up(const MethodEnv& M, Type T, Call& e, Rule rule);
  void check_arguments(const std::vector<Type>& T, const Method& f, const Call& e, Rule rule);
  Type result_of(const Method& f, Type T0);
  bool conforms(Type A, Type B);
  Type join(Type A, Type B);
  bool comparable(Type T1, Type T2);
  void declare_branches(Case& e);
  void establish(const typing::Fact& fact) const;

  // A SELF_TYPE in a declaration that C has or inherits is C's.
  static Type as_declared(Type T, const Class& C) {
    return T.is_self_type ? Type::self_type(C) : T;
  }

  const ClassTable& classes_;
  const Dialect& dialect_;
  Diagnostics& diagnostics_;
  TypingObserver* observer_;
  TypeErrors report_;
  std::uint32_t string_count_;
  const Type Int, String, Bool, Object;
};

}  // namespace cool
