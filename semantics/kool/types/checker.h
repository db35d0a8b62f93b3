// The type rules of specs/rules/kool.def, one function a rule. When a premise fails the rule
// reports it and goes on; what has no type then is `unknown`, which causes no further message.
#pragma once

#include <span>

#include "semantics/kool/derive/typing_recorder.h"

namespace cool::kool {

class Checker {
 public:
  Checker(const TypeTable& types, const ClassTable& classes, Diagnostics& diagnostics,
          DerivationRecorder& recorder)
      : types_(types),
        classes_(classes),
        diagnostics_(diagnostics),
        record_(recorder, classes, context_) {}

  // `start` is the place to blame for a missing Main.
  void check_program(Span start);

 private:
  using Arguments = std::span<const Expr* const>;

  // expression_rules.cpp
  Type check(const Expr& e);
  Conclusion rule_for(const Expr& e);
  Conclusion by(Rule rule, const Expr& e, Type (Checker::*premises)(const Expr&));
  Conclusion operation(Rule rule, const Expr& e, Type operand, Type result);
  Type local(const Expr& e);
  Type own_member(const Expr& e);
  Type member(const Expr& e);
  Type super(const Expr& e);
  Type new_object(const Expr& e);
  Type call(const Expr& e);
  Type cast(const Expr& e);
  Type instance_of(const Expr& e);
  Type index(const Expr& e);
  Type size_of(const Expr& e);
  Type increment(const Expr& e);
  Type plus(const Expr& e);
  Type equal(const Expr& e);
  Type assign(const Expr& e);
  Type spawn(const Expr& e);

  // statement_rules.cpp
  void check(const Stmt& s);
  void by(Rule rule, const Stmt& s, void (Checker::*premises)(const Stmt&));
  bool check_class(const Class& C);  // whether its members hold
  void method(const Stmt& s);
  void variable(const Stmt& s);
  void block(const Stmt& s);
  void any_value(const Stmt& s);
  void conditional(const Stmt& s);
  void for_loop(const Stmt& s);
  void return_from(const Stmt& s);
  void print(const Stmt& s);
  void try_catch(const Stmt& s);
  void join(const Stmt& s);

  // premises.cpp. `role` says what a value is for: "the condition".
  Diagnostic& report(const DiagnosticKind& kind, Span span, std::string message);
  void report_type(const Expr& e, Type found, std::string_view role, std::string_view needed);
  void require(const Expr& e, Type needed, std::string_view role);
  Type require(const Expr& e, Form needed, std::string_view role);
  Type require_form(const Expr& e, Type T, Form needed, std::string_view role);
  void require_subtype(const Expr& e, Type found, Type needed, std::string_view role);
  void require_declared(std::span<const Span> classes);
  Type require_assignable(const Expr& e);
  void explain(Diagnostic& error, Type A, Type B) const;
  std::optional<Type> member_type(const Class& D, std::string_view name);
  Type look_up(const Class& D, Span name);
  Type constructor(Type D, Span where);
  void check_arguments(Arguments arguments, Type F, Span callee);

  const TypeTable& types_;
  const ClassTable& classes_;
  Diagnostics& diagnostics_;
  Context context_;
  TypingRecorder record_;
  Rule rule_ = Rule::Program;  // whose premises are being checked
};

}  // namespace cool::kool
