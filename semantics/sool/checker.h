// The type checker: C, E ⊢ e : T. rules.cpp has one function for each rule of Figures 10.7
// to 10.10, subtyping.cpp those of 10.11, and premises.cpp what they are written with.
#pragma once

#include <functional>
#include <set>
#include <span>

#include "semantics/core/derivation/tree_builder.h"
#include "semantics/sool/scopes.h"
#include "semantics/sool/types.h"
#include "specs/sool_rules.h"

namespace cool::sool {

class Checker {
 public:
  Checker(Diagnostics& diagnostics, derivation::TreeBuilder* recorder)
      : diagnostics_(diagnostics), recorder_(recorder) {}

  void check(const Program& program);

 private:
  using Formula = derivation::Formula;
  using Declarations = std::span<const Declaration>;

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
          names_(checker.names_) {}
    Extension(const Extension&) = delete;
    Extension& operator=(const Extension&) = delete;
    ~Extension() { checker_.names_ = names_; }

   private:
    Checker& checker_;
    Scopes<const Meant*>::Inner C_;
    Scopes<const Meant*>::Inner E_;
    std::pair<int, int> names_;
  };

  // The most specific type; `context` is what nil, and what holds it, should be.
  const Meant& infer(const Expr& e, const Demand* context = nullptr);
  void check(const Expr& e, const Demand& demand, bool is_named = false);
  Verdict rule_for(const Expr& e, const Demand* context);

  void section(Declarations all, bool of_types);
  void type_definition(const Declaration& t);
  void constant_definition(const Declaration& x);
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
  Verdict instance_variable(const Expr& e);
  Verdict record(const Expr& e);
  Verdict block(const Expr& e, const Demand* context);
  Verdict assignment(const Expr& e);
  Verdict conditional(const Expr& e);
  Verdict loop(const Expr& e);
  void statement_list(const Expr& e, Rule within);

  void show_subtyping(const Meant& S, const Meant& T, bool may_split = true);
  Rule subtyping_rule(const Meant& S, const Meant& T, bool may_split);

  const Meant& resolve(const Type& T, Rule rule);
  const Meant& declared(const Expr& record, Rule rule);
  void bind(const Declaration& x, const Meant& T);
  void bind_self(const Meant& IV, const Meant& M);
  const Meant& combine(const Meant& inherited, const Meant& own);
  void check_overlap(const Expr& e, const Meant& parent, const Meant& M_sub);
  const Meant& receiver(const Expr& e);
  const Meant& operator_type(const Expr& e, const Meant& first);
  bool require(const Meant& T, Type::Kind shape, const Expr& e, Rule rule, std::string_view needs);
  const Meant& select(const Meant& whole, const Meant& record, const Name& label, Rule rule);
  void report_mismatch(const Expr& e, const Meant& S, const Demand& demand);
  Diagnostic& report(const DiagnosticKind& kind, Span place, Rule rule, std::string message);
  std::string name_of(const Meant& T) const;  // by an abbreviation, if it has one
  const Meant& constant(const std::string& name) const { return *types_.constant(name); }

  bool is_recording() const { return recorder_ != nullptr && recorder_->is_recording(); }
  void begin(Span span, bool is_named = false);
  void note(const std::function<Formula()>& condition, bool holds = true);
  void conclude(Rule rule, const std::function<Formula(bool holds)>& conclusion);
  void conclude(Rule rule, const std::function<std::string()>& subject, const Meant& T);
  static Formula context_name(std::pair<int, int> names);

  Diagnostics& diagnostics_;
  derivation::TreeBuilder* recorder_;
  Types types_;
  Scopes<const Meant*> C_;
  Scopes<const Meant*> E_;
  std::pair<int, int> names_;   // of the current C and E
  std::pair<int, int> newest_;  // the last that were given out
  std::string defined_;         // the constant whose definition is being checked
  std::set<std::pair<const DiagnosticKind*, std::uint32_t>> reported_;  // expansion repeats types
  std::set<std::pair<std::size_t, std::size_t>> shown_;                 // subtypings
  Diagnostic repeated_{};
};

}  // namespace cool::sool
