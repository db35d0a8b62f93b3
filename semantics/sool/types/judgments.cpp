// Judgments, as the recorder of derivations is told of them.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/sool/syntax/printer.h"
#include "semantics/sool/types/checker.h"

namespace cool::sool {

using derivation::code;

const Type& Checker::infer(const Expr& e, const Expectation* expected) {
  begin(e.span);
  const Conclusion conclusion = rule_for(e, expected);
  conclude(conclusion.rule, conclusion.type, [&] { return print_brief(e); });
  return conclusion.type;
}

// Figures 10.4 and 10.6 send messages to a variable with no `val`, so that step is supplied.
const Type& Checker::receiver(const Expr& e) {
  begin_if_needed(e.span);
  const Type& T = infer(e);
  if (T.is(Shape::Ref) && T.part(0).is(Shape::Object)) {
    conclude(Rule::Value, T.part(0), [&] { return "val " + print_brief(e); });
    return T.part(0);
  }
  conclude_by_only_premise();
  return T;
}

// Its type is known after its operands', but [Application] has it as the first premise.
void Checker::show_operator(const Name& op, const Type& F) {
  begin(op.span);
  conclude(Rule::Constant, F, [&] { return op.text; });
  if (!is_recording() || recorder_->node().premises.empty()) return;
  auto& premises = recorder_->node().premises;
  std::rotate(premises.begin(), premises.end() - 1, premises.end());
}

bool Checker::is_selected(const Declaration& member) const {
  return recorder_ != nullptr && recorder_->where().class_name == being_defined_ &&
         recorder_->where().feature == member.name.text;
}

void Checker::begin(Span span, bool is_named) {
  if (recorder_ == nullptr || !recorder_->begin(span, is_named)) return;
  derivation::Derivation& started = recorder_->derivation();
  if (recorder_->node().number == 1) {
    started.title = "The program";
    started.given = {{"C0 = ∅"}, {"E0 = ∅"}};
    return;
  }
  started.title = is_named                 ? recorder_->where().text
                  : span.source != nullptr ? "At " + span.place()
                                           : "A part of the program";
  started.given = {{fmt::format("C{} = {}", context_.C, listed(C_, " = "))},
                   {fmt::format("E{} = {}", context_.E, listed(E_, ": "))}};
}

// The newest few.
derivation::Formula Checker::listed(const ScopeStack<const Type*>& context,
                                    std::string_view relation) {
  constexpr std::size_t most = 8;
  const std::span all = context.bindings();
  const std::size_t first = all.size() - std::min(all.size(), most);
  Formula list = first > 0 ? "…" : "";
  std::set<std::string_view> seen;  // a parameter may hide a name
  for (const auto& binding : all.subspan(first)) {
    const std::string_view name = binding.name;
    if (!seen.insert(name).second) continue;
    const Type& T = **context.find(name);
    list += list.empty() ? "" : ", ";
    list +=
        code(fmt::format("{}{}{}", name, relation, print_brief(T.name == name ? T.expanded() : T)));
  }
  return list.empty() ? "∅" : "{" + list + "}";
}

void Checker::begin_if_needed(Span span, bool is_named) {
  begin(span, is_named);
  if (recorder_ != nullptr) recorder_->keep_first_premise();
}

void Checker::conclude_by_only_premise() {
  if (recorder_ != nullptr) recorder_->conclude_by_only_premise();
}

void Checker::note(const Lazy& condition, bool holds) {
  if (is_recording()) recorder_->add(condition(), holds);
}

void Checker::conclude(Rule rule, const Type& T, const Lazy& subject) {
  if (recorder_ == nullptr) return;
  const bool holds = recorder_->holds();
  recorder_->conclude(describe(rule),
                      is_recording()
                          ? fmt::format("C{}, E{} ⊢ {} : {}", context_.C, context_.E,
                                        code(subject()), holds ? code(print_brief(T)) : "?")
                          : "");
}

void Checker::conclude(Rule rule, ContextName before, Declarations subject) {
  if (recorder_ == nullptr) return;
  const Formula after = recorder_->holds() ? fmt::format("C{}, E{}", context_.C, context_.E) : "?";
  const std::string heading = rule == Rule::TypeSec    ? "type "
                              : rule == Rule::ConstSec ? "const "
                                                       : "";
  recorder_->conclude(describe(rule), is_recording()
                                          ? fmt::format("C{}, E{} ⊢ {} ⋄ {}", before.C, before.E,
                                                        code(heading + print_brief(subject)), after)
                                          : "");
}

}  // namespace cool::sool
