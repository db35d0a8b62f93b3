// The type checker: C, E ⊢ e : T. The files named *_rules.cpp have a function for each rule of
// Figures 10.7 to 10.11, and the others what those are written with.
#pragma once

#include <functional>
#include <set>
#include <span>

#include "semantics/common/recorder.h"
#include "semantics/common/scope_stack.h"
#include "semantics/sool/types/type.h"
#include "specs/sool_rules.h"

namespace cool::sool {

class Checker {
 public:
  Checker(Diagnostics& diagnostics, DerivationRecorder* recorder)
      : diagnostics_(diagnostics), recorder_(recorder) {}

  void check(const Program& program);

 private:
  using Formula = derivation::Formula;
  using Lazy = std::function<std::string()>;  // made only if a derivation shows it
  using Declarations = std::span<const Declaration>;
  using SubtypingRule = Rule (Checker::*)(const Type& S, const Type& T);

  // `C2, E5`, in a derivation.
  struct ContextName {
    int C = 0;
    int E = 0;
  };

  struct Conclusion {
    Rule rule;
    const Type& type;
  };

  // A premise that needs a type: whose, and in which rule, for its message.
  struct Expectation {
    const Type& type;
    Rule rule;
    std::string_view subject;
  };

  // C and E grow while this lives.
  class Extension {
   public:
    explicit Extension(Checker& checker)
        : checker_(checker),
          C_(checker.C_.enter()),
          E_(checker.E_.enter()),
          context_(checker.context_) {}
    Extension(const Extension&) = delete;
    Extension& operator=(const Extension&) = delete;
    ~Extension() { checker_.context_ = context_; }

   private:
    Checker& checker_;
    ScopeStack<const Type*>::Scope C_;
    ScopeStack<const Type*>::Scope E_;
    ContextName context_;
  };

  // declaration_rules.cpp
  void type_section(Declarations all);
  void constant_section(Declarations all);
  void definition_list(Rule rule, Declarations all,
                       void (Checker::*definition)(const Declaration&));
  void type_definition(const Declaration& t);
  void constant_definition(const Declaration& x);

  // expression_rules.cpp. `expected` is what nil, and what holds it, should be.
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
  Conclusion visible_message(const Expr& e, const Type& T);
  Conclusion instance_variable(const Expr& e);
  Conclusion record(const Expr& e);
  Conclusion block(const Expr& e, const Expectation& result);

  // statement_rules.cpp
  Conclusion assignment(const Expr& e);
  Conclusion conditional(const Expr& e);
  Conclusion loop(const Expr& e);
  void statement_list(const Expr& e, Rule within);

  // subtyping_rules.cpp
  void check(const Expr& e, const Expectation& expected, bool is_named = false);
  SubtypingRule subtyping_rule(const Type& S, const Type& T);  // none if no rule has this form
  void show_subtyping(const Type& S, const Type& T, Span place);
  void derive_subtyping(const Type& S, const Type& T, Span place = {});
  Rule reflexive(const Type& S, const Type& T);
  Rule by_definition(const Type& S, const Type& T);
  Rule transitive(const Type& S, const Type& T);
  Rule functions(const Type& S, const Type& T);
  Rule records(const Type& S, const Type& T);
  Rule objects(const Type& S, const Type& T);
  const Type& narrowed(const Type& S, const Type& T);

  // contexts.cpp
  const Type& resolve(const TypeExpr& T, Rule rule);
  const Type& resolve_parts(const TypeExpr& T, Rule rule);
  const Type& resolve_members(const TypeExpr& record, Rule rule);
  bool has_distinct_labels(const std::vector<Name>& labels, Rule rule);
  void define(std::string_view t, const Type& T);
  void bind(const Declaration& x, const Type& T);
  void bind_self(const Type& IV, const Type& M);
  void name_new_E(const Lazy& added);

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

  // judgments.cpp
  const Type& infer(const Expr& e,
                    const Expectation* expected = nullptr);  // the most specific type
  const Type& receiver(const Expr& e);
  void show_operator(const Name& op, const Type& F);
  bool is_selected(const Declaration& member) const;
  void begin(Span span, bool is_named = false);
  void begin_if_needed(Span span, bool is_named = false);  // may end in conclude_by_only_premise
  void note(const Lazy& condition, bool holds = true);
  void conclude(Rule rule, const Type& T, const Lazy& subject);
  void conclude(Rule rule, ContextName before, Declarations subject);
  void conclude_by_only_premise();
  static Formula listed(const ScopeStack<const Type*>& context, std::string_view relation);

  bool is_recording() const { return recorder_ != nullptr && recorder_->is_recording(); }
  const Type& constant(const std::string& name) const { return *types_.constant(name); }

  Diagnostics& diagnostics_;
  DerivationRecorder* recorder_;
  TypeTable types_;
  std::unordered_map<const TypeExpr*, const Type*> records_;  // those that have been resolved
  ScopeStack<const Type*> C_;
  ScopeStack<const Type*> E_;
  ContextName context_;
  ContextName newest_;         // the last numbers that were given out
  std::string being_defined_;  // the type or constant whose definition is being checked
  const Expr* being_initialised_ =
      nullptr;  // the instance variables whose values are being checked
  std::set<std::pair<std::size_t, std::size_t>> derived_;  // subtypings between abbreviations
  std::set<std::pair<const DiagnosticKind*, std::uint32_t>> reported_;  // expansion repeats types
  Diagnostic repeated_{};  // takes the remarks of a message that is not given again
};

}  // namespace cool::sool
