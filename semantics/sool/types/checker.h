// The type checker: C, E ⊢ e : T. The files named *_rules.cpp have a function for each rule of
// Figures 10.7 to 10.11, and the others what those are written with.
#pragma once

#include <functional>
#include <set>
#include <span>

#include "semantics/common/tree_builder.h"
#include "semantics/sool/scopes.h"
#include "semantics/sool/types/types.h"
#include "specs/sool_rules.h"

namespace cool::sool {

class Checker {
 public:
  Checker(Diagnostics& diagnostics, derivation::TreeBuilder* recorder)
      : diagnostics_(diagnostics), recorder_(recorder) {}

  void check(const Program& program);

 private:
  using Formula = derivation::Formula;
  using Lazy = std::function<std::string()>;  // made only if a derivation shows it
  using Declarations = std::span<const Declaration>;
  using SubtypingRule = Rule (Checker::*)(const Meant& S, const Meant& T);

  // `C2, E5`, in a derivation.
  struct ContextName {
    int C = 0;
    int E = 0;
  };

  struct Verdict {
    Rule rule;
    const Meant& type;
  };

  // A premise that needs a type: whose, and in which rule, for its message.
  struct Demand {
    const Meant& type;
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
    Scopes<const Meant*>::Inner C_;
    Scopes<const Meant*>::Inner E_;
    ContextName context_;
  };

  // declaration_rules.cpp
  void type_section(Declarations all);
  void constant_section(Declarations all);
  void definition_list(Rule rule, Declarations all,
                       void (Checker::*definition)(const Declaration&));
  void type_definition(const Declaration& t);
  void constant_definition(const Declaration& x);

  // expression_rules.cpp. `context` is what nil, and what holds it, should be.
  Verdict rule_for(const Expr& e, const Demand* context);
  Verdict identifier(const Expr& e);
  Verdict nil(const Expr& e, const Demand* context);
  Verdict value(const Expr& e);
  Verdict function(const Expr& e);
  Verdict application(const Expr& e);
  Verdict operation(const Expr& e);
  Verdict reference(const Expr& e, const Demand* context);
  Verdict plain_class(const Expr& e);
  Verdict subclass(const Expr& e);
  Verdict new_object(const Expr& e);
  Verdict message(const Expr& e);
  Verdict visible_message(const Expr& e, const Meant& T);
  Verdict instance_variable(const Expr& e);
  Verdict record(const Expr& e);
  Verdict block(const Expr& e, const Demand& result);

  // statement_rules.cpp
  Verdict assignment(const Expr& e);
  Verdict conditional(const Expr& e);
  Verdict loop(const Expr& e);
  void statement_list(const Expr& e, Rule within);

  // subtyping_rules.cpp
  void check(const Expr& e, const Demand& demand, bool is_named = false);
  SubtypingRule subtyping_rule(const Meant& S, const Meant& T);  // none if no rule has this form
  void show_subtyping(const Meant& S, const Meant& T, Span place);
  void derive_subtyping(const Meant& S, const Meant& T, Span place = {});
  Rule reflexive(const Meant& S, const Meant& T);
  Rule by_definition(const Meant& S, const Meant& T);
  Rule transitive(const Meant& S, const Meant& T);
  Rule functions(const Meant& S, const Meant& T);
  Rule records(const Meant& S, const Meant& T);
  Rule objects(const Meant& S, const Meant& T);
  const Meant& narrowed(const Meant& S, const Meant& T);

  // contexts.cpp
  const Meant& resolve(const Type& T, Rule rule);
  const Meant& resolve_parts(const Type& T, Rule rule);
  const Meant& resolve_members(const Type& record, Rule rule);
  bool has_distinct_labels(const std::vector<Name>& labels, Rule rule);
  void define(const std::string& t, const Meant& T);
  void bind(const Declaration& x, const Meant& T);
  void bind_self(const Meant& IV, const Meant& M);
  void name_new_E(const Lazy& added);

  // class_types.cpp and operators.cpp
  const Meant& initial_values(const Expr& inst);
  void check_methods(const Expr& meth, const Meant& IV, const Meant& M);
  const Meant& declared(const Expr& record, Rule rule);
  const Meant& member_type(const Type& T, Rule rule);
  const Type* self_type_in(const Type& T) const;
  void forbid_self_type(const Expr& e, const Meant& IV, const Meant& M, Rule rule);
  void check_overlap(const Expr& e, const Meant& parent, const Meant& M_sub);
  void check_overrides(const Meant& M_sup, const Meant& M_sub);
  const Meant& operator_type(const Expr& e, const Meant& first);

  // messages.cpp
  bool require(const Meant& T, Shape shape, const Expr& e, Rule rule, std::string_view needs);
  const Meant& select(const Meant& whole, const Meant& record, const Name& label, Rule rule);
  void report_undeclared(const Name& x);
  void report_unknown_type(const Type& T, Rule rule);
  void report_argument_count(const Expr& call, const Meant& F);
  void report_mismatch(Span place, const Meant& S, const Demand& demand);
  Diagnostic& report(const DiagnosticKind& kind, Span place, Rule rule, std::string message);
  std::string name_of(const Meant& T) const;  // by an abbreviation, if it has one

  // judgments.cpp
  const Meant& infer(const Expr& e, const Demand* context = nullptr);  // the most specific type
  const Meant& receiver(const Expr& e);
  void show_operator(const Name& op, const Meant& F);
  bool is_asked_for(const Declaration& member) const;
  void begin(Span span, bool is_named = false);
  void begin_if_needed(Span span, bool is_named = false);  // may end in conclude_by_only_premise
  void note(const Lazy& condition, bool holds = true);
  void conclude(Rule rule, const Meant& T, const Lazy& subject);
  void conclude(Rule rule, ContextName before, Declarations subject);
  void conclude_by_only_premise();
  static Formula listed(const Scopes<const Meant*>& context, std::string_view relation);

  bool is_recording() const { return recorder_ != nullptr && recorder_->is_recording(); }
  const Meant& constant(const std::string& name) const { return *types_.constant(name); }

  Diagnostics& diagnostics_;
  derivation::TreeBuilder* recorder_;
  Types types_;
  std::unordered_map<const Type*, const Meant*> records_;  // those that have been resolved
  Scopes<const Meant*> C_;
  Scopes<const Meant*> E_;
  ContextName context_;
  ContextName newest_;                 // the last numbers that were given out
  std::string defined_;                // the type or constant whose definition is being checked
  const Expr* initialised_ = nullptr;  // the instance variables whose values are being checked
  std::set<std::pair<std::size_t, std::size_t>> derived_;  // subtypings between abbreviations
  std::set<std::pair<const DiagnosticKind*, std::uint32_t>> reported_;  // expansion repeats types
  Diagnostic repeated_{};  // takes the remarks of a message that is not given again
};

}  // namespace cool::sool
