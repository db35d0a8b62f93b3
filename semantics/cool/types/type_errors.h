// The words for each premise of a type rule that can fail, kept out of the rules themselves.
// unknown_names.cpp has those for a variable or a method that does not exist.
#pragma once

#include "semantics/cool/types/object_env.h"
#include "specs/rules.h"

namespace cool {

// The call that `e` is, if its method always returns `self` but declares a class as its result.
const Call* call_that_loses_self_type(const Expr& e);
void suggest_self_type(Diagnostic& error, const Method& f);

class TypeErrors {
 public:
  using Rule = typing::Rule;

  TypeErrors(const ClassTable& classes, Diagnostics& diagnostics)
      : classes_(classes), diagnostics_(diagnostics) {}

  void unknown_identifier(Rule rule, const Identifier& x, const ObjectEnv& O, const Class& C);
  void assignment(const Assign& e, Type declared);
  void initializer(Rule rule, const Name& x, Type declared, const Expr& init);
  void body(const Method& f);

  void unknown_method(Rule rule, const Call& e, const Class& searched);
  void argument_count(Rule rule, const Call& e);
  void argument(Rule rule, const Call& e, std::size_t i, Type expected);
  void static_receiver(const StaticDispatch& e, Type T);

  // `part` is a condition or an operand of `whole`.
  void wrong_type(Rule rule, const Expr& whole, const Expr& part, Type expected);
  void incomparable(Rule rule, const Expr& e);
  void duplicate_branch(const Branch& second, const Branch& first);

 private:
  Diagnostic& report(const DiagnosticKind& kind, Rule rule, Span place, std::string message);

  const ClassTable& classes_;
  Diagnostics& diagnostics_;
};

}  // namespace cool
