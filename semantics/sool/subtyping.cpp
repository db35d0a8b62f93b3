// The rules of Figure 10.11. types.cpp decides subtyping; these write down why it holds or fails.
#include <fmt/core.h>

#include "semantics/sool/checker.h"
#include "semantics/sool/printer.h"

namespace cool::sool {

using derivation::code;

//  C, E |- e : S    C |- S <: T                  C, E |- e : C(T)
//  ---------------------------- [Subsumption]    ---------------- [Type Abbrev]
//  C, E |- e : T                                 C, E |- e : T
//
// Each is used only where it is needed.
void Checker::check(const Expr& e, const Demand& demand, bool is_named) {
  const Meant& T = demand.type;
  begin(e.span, is_named);
  const Meant& S = infer(e, &demand);
  const auto subject = [&] { return print_line(e); };
  if (S.is_known() && T.is_known() && S.number != T.number) {
    show_subtyping(S, T);
    if (!types_.is_subtype(S, T)) report_mismatch(e, S, demand);
    conclude(Rule::Subsumption, subject, T);
  } else if (S.is_known() && T.definition != nullptr && S.name != T.name) {
    conclude(Rule::TypeAbbrev, subject, T);
  } else if (recorder_ != nullptr) {
    recorder_->conclude_by_only_premise();
  }
}

// A pair of types is derived once, since abbreviations can repeat it exponentially often.
void Checker::show_subtyping(const Meant& S, const Meant& T, bool may_split) {
  if (!is_recording()) return;
  const bool holds = types_.is_subtype(S, T);
  const Formula judgment =
      fmt::format("C{} ⊢ {} <: {}", names_.first, code(print_line(S, 50)), code(print_line(T, 50)));
  const bool is_named = S.definition != nullptr || T.definition != nullptr;
  const bool has_rule =
      S.number == T.number || is_named ||
      (S.kind == T.kind && (S.kind == Type::Kind::Object || S.kind == Type::Kind::Record ||
                            (S.kind == Type::Kind::Function && S.parts.size() == T.parts.size())));
  if (!has_rule) return recorder_->add(judgment, false);
  if (is_named && S.number != T.number && !shown_.emplace(S.number, T.number).second)
    return recorder_->add(judgment + ", as before", holds);

  begin({});
  const Rule rule = is_recording() ? subtyping_rule(S, T, may_split) : Rule::ReflexSub;
  if (is_recording()) recorder_->node().holds = holds;
  recorder_->conclude(describe(rule), judgment);
}

Rule Checker::subtyping_rule(const Meant& S, const Meant& T, bool may_split) {
  //  ----------- [Reflex <:]
  //  C |- S <: S
  if (S.number == T.number) return Rule::ReflexSub;

  //  {} |- C(S) <: C(T)
  //  ------------------ [TypeDef <:], one abbreviation at a time
  //  C |- S <: T
  if (S.definition != nullptr || T.definition != nullptr) {
    show_subtyping(S.expanded(), T.expanded());
    return Rule::TypeDefSub;
  }

  //  C |- Ti <: Si    C |- Sn+1 <: Tn+1
  //  ----------------------------------------------------- [Function <:]
  //  C |- S1 * ... * Sn -> Sn+1 <: T1 * ... * Tn -> Tn+1
  if (S.kind == Type::Kind::Function) {
    for (std::size_t i = 0; i + 1 < S.parts.size(); ++i) show_subtyping(T.part(i), S.part(i));
    show_subtyping(S.result(), T.result());
    return Rule::FunctionSub;
  }

  //  C |- RType' <: RType
  //  ------------------------------------------ [Object <:]
  //  C |- ObjectType RType' <: ObjectType RType
  if (S.kind == Type::Kind::Object) {
    show_subtyping(S.part(0), T.part(0));
    return Rule::ObjectSub;
  }

  //  C |- S <: U    C |- U <: T
  //  -------------------------- [Trans <:], to take width and then depth
  //  C |- S <: T
  if (may_split && S.parts.size() > T.parts.size() && types_.is_subtype(S, T)) {
    std::vector<const Meant*> kept;
    kept.reserve(T.labels.size());
    for (const Name& l : T.labels) kept.push_back(S.field(l.text));
    if (const Meant& U = types_.make(Type::Kind::Record, kept, T.labels); U.number != T.number) {
      show_subtyping(S, U, false);
      show_subtyping(U, T, false);
      return Rule::TransSub;
    }
  }

  //  m <= n    C |- Si <: Ti
  //  ------------------------------------------------------ [Record <:]
  //  C |- {l1 : S1, ..., ln : Sn} <: {l1 : T1, ..., lm : Tm}
  for (const Name& l : T.labels) {
    if (S.field(l.text) == nullptr) recorder_->add(code(l.text) + " is a label on the left", false);
    if (S.field(l.text) != nullptr) show_subtyping(*S.field(l.text), *T.field(l.text));
  }
  return Rule::RecordSub;
}

}  // namespace cool::sool
