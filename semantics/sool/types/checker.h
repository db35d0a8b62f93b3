// The type checker: C, E ⊢ e : T. The files named *_rules.cpp have a function for each rule of
// Figures 10.7 to 10.11, and the others have their helpers and messages.
#pragma once

#include "semantics/sool/derive/typing_recorder.h"

namespace cool::sool {

class Checker {
 public:
  Checker(Diagnostics& diagnostics, DerivationRecorder& recorder)
      : diagnostics_(diagnostics), record_(recorder, C_, E_, types_) {}

  void check(const Program& program);

 private:
  // The type that a premise needs. For the message: the rule, and words for what must have it.
  struct Expectation {
    const Type& type;
    Rule rule;
    std::string_view subject;
  };

  // What is added to C and E while this lives is removed when it dies.
  struct Scope {
    Context::Scope C, E;
    ContextNumbers& current;
    ContextNumbers outer = current;

    ~Scope() { current = outer; }
  };
  Scope enter_scope() { return {C_.enter(), E_.enter(), record_.current}; }

  // declaration_rules.cpp
  void type_section(Declarations all);
  void constant_section(Declarations all);
  void definition_list(Rule rule, Declarations all,
                       void (Checker::*definition)(const Declaration&));
  void type_definition(const Declaration& t);
  void constant_definition(const Declaration& x);

  // expression_rules.cpp. Checking is bidirectional: `infer` finds the most specific type, and
  // `check` requires a given one. `nil` has no type of its own, so it takes the `expected` one.
  const Type& infer(const Expr& e, const Expectation* expected = nullptr);
  void check(const Expr& e, const Expectation& expected, bool is_selected = false);
  Conclusion rule_for(const Expr& e, const Expectation* expected);
  Conclusion identifier(const Expr& e);
  Conclusion nil(const Expr& e, const Expectation* expected);
  Conclusion value(const Expr& e);
  Conclusion function(const Expr& e);
  Conclusion application(const Expr& e);
  Conclusion operation(const Expr& e);
  Conclusion reference(const Expr& e, const Expectation* expected);
  Conclusion plain_class(const Expr& e);
  Conclusion subclass(const Expr& e);
  Conclusion new_object(const Expr& e);
  Conclusion message(const Expr& e);
  const Type& receiver(const Expr& e);
  Conclusion visible_message(const Expr& e, const Type& T);
  Conclusion instance_variable(const Expr& e);
  Conclusion record(const Expr& e);
  Conclusion block(const Expr& e, const Expectation& result);

  // statement_rules.cpp
  Conclusion assignment(const Expr& e);
  Conclusion conditional(const Expr& e);
  Conclusion loop(const Expr& e);
  void statement_list(const Expr& e, Rule within);

  // contexts.cpp
  const Type& resolve(const TypeExpr& T, Rule rule);
  const Type& resolve_parts(const TypeExpr& T, Rule rule);
  const Type& resolve_members(const TypeExpr& record, Rule rule);
  bool has_distinct_labels(const std::vector<Name>& labels, Rule rule);
  void define(std::string_view t, const Type& T);
  void bind(const Declaration& x, const Type& T);
  void bind_self(const Type& IV, const Type& M);

  // class_types.cpp and operators.cpp
  const Type& initial_values(const Expr& inst);
  void check_methods(const Expr& meth, const Type& IV, const Type& M);
  const Type& declared(const Expr& record, Rule rule);
  const Type& member_type(const TypeExpr& T, Rule rule);
  const TypeExpr* self_type_in(const TypeExpr& T) const;
  void forbid_self_type(const Expr& e, const Type& IV, const Type& M, Rule rule);
  void check_overlap(const Expr& e, const Type& parent, const Type& M_sub);
  void check_overrides(const Type& M_sup, const Type& M_sub);
  const Type& operator_type(const Expr& e, const Type& first);

  // messages.cpp
  bool require(const Type& T, Shape shape, const Expr& e, Rule rule, std::string_view needs);
  const Type& select(const Type& whole, const Type& record, const Name& label, Rule rule);
  void report_undeclared(const Name& x);
  void report_unknown_type(const TypeExpr& T, Rule rule);
  void report_argument_count(const Expr& call, const Type& F);
  void report_mismatch(Span place, const Type& S, const Expectation& expected);
  Diagnostic& report(const DiagnosticKind& kind, Span place, Rule rule, std::string message);
  std::string name_of(const Type& T) const;  // by an abbreviation, if it has one

  const Type& constant(const std::string& name) const { return *types_.constant(name); }

  Diagnostics& diagnostics_;
  TypeTable types_;
  std::unordered_map<const TypeExpr*, const Type*> records_;  // those that have been resolved
  Context C_;
  Context E_;
  TypingRecorder record_;
  std::string being_defined_;  // the type or constant whose definition is being checked
  const Expr* being_initialised_ = nullptr;  // the record of instance variables being checked

  // The expansion copies types, so one mistake may be met twice. It is reported once.
  std::set<std::pair<const DiagnosticKind*, std::uint32_t>> reported_;
  Diagnostic repeated_{};  // takes the remarks of a message that is not given again
};

}  // namespace cool::sool
