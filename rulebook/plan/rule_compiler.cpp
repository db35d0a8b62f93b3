#include "rulebook/plan/rule_compiler.h"

#include <algorithm>

#include "rulebook/diagnostics.h"

namespace cool::rulebook {
namespace {

class RuleCompiler {
 public:
  RuleCompiler(const Rule& rule, Plan& plan, Numbering& numbering, const RuleSet& set,
               const Relations& relations)
      : rule_(rule),
        set_(set),
        relations_(relations),
        out_(plan, numbering, rule),
        terms_(out_, *set.grammar, relations) {}

  std::optional<Alternative> compile(const Form* form) {
    match_conclusion(form);
    for (const Judgment& premise : rule_.premises) {
      ++out_.line;
      if (!premise.range) {
        establish(premise);
        continue;
      }
      const Term count = variable_term(*premise.range, premise.span.just_after());
      terms_.in_range(count, [&] { establish(premise); });
    }
    ++out_.line;
    for (const Term& output : rule_.conclusion.outputs)
      out_.alternative().outputs.push_back(terms_.evaluate(output));
    if (!out_.can_apply) return std::nullopt;
    mark_tail();
    return std::move(out_.alternative());
  }

 private:
  // What a conclusion leaves out of its context has its usual name.
  void bind_implicitly(Register input) {
    const std::array typing{Variable{"C", Sort::Type}, Variable{"O", Sort::ObjectEnvironment},
                            Variable{"M", Sort::Methods}};
    const std::array running{Variable{"so", Sort::Value}, Variable{"E", Sort::Environment},
                             Variable{"S", Sort::Store}};
    const Variable& usual = (rule_.is_operational() ? running : typing)[input - 1];
    if (!terms_.is_bound(usual)) terms_.bind(usual, {.number = input});
  }

  void match_conclusion(const Form* form) {
    const std::vector<Term>& inputs = rule_.conclusion.inputs;
    for (Register i = 0; i < inputs.size(); ++i) {
      const Term& pattern = inputs[i];
      if (pattern.span.source == nullptr) {
        bind_implicitly(i);
      } else if (i == Subject && form != nullptr && !pattern.is(Term::Kind::Variable)) {
        out_.alternative().operand_of[&pattern] = {.number = i};
        terms_.match_parts(pattern, *form, {.number = i}, true);
      } else {
        terms_.match(pattern, {.number = i});
      }
    }
    const Variable M{"M", Sort::Methods};
    if (!terms_.is_bound(M)) terms_.bind(M, constant(Value::name("M")));
  }

  void establish(const Judgment& premise) {
    if (premise.relation == relation::condition) return terms_.test(premise.inputs[0]);
    if (premise.relation == relation::outcome) return match_outcome(premise);

    const bool evaluates = premise.relation == relation::evaluation;
    if (evaluates && !rule_.concludes(relation::evaluation))
      throw RuleError{&diag::RuleSyntax, premise.span,
                      "only an operational rule can have an operational premise"};
    Instruction call{.relation = &relations_.at(premise.relation)};
    const bool is_threaded = evaluates && premise.range;
    for (Register i = 0; i < InputCount; ++i) {
      const Term& input = premise.inputs[i];
      if (input.span.source == nullptr) {
        if (evaluates ? !rule_.is_operational() : !rule_.concludes(relation::typing))
          throw RuleError{&diag::RuleSyntax, premise.span,
                          "this premise needs its whole context, `O, M, C`"};
        call.operands.push_back({.number = i});
      } else {
        call.operands.push_back(is_threaded && i == Store ? Operand{} : terms_.evaluate(input));
      }
    }
    if (premise.range) call.operands[Subject] = terms_.for_each_index(call.operands[Subject]);
    call.is_method_call = evaluates && call.operands[Self].number != Self;
    const std::optional<Variable> last_store =
        is_threaded ? std::optional(thread_store(premise, call)) : std::nullopt;
    call.catches = propagated_in(premise.outputs[0]);

    const Operand result = out_.emit(call);
    last_call_ = out_.alternative().code.size() - 1;
    terms_.match(premise.outputs[0], result);
    if (last_store) terms_.bind(*last_store, {.number = result.number + 1});
    if (evaluates && !last_store) terms_.match(premise.outputs[1], {.number = result.number + 1});
  }

  std::vector<Value> propagated_in(const Term& pattern) const {
    const bool is_propagated = std::ranges::count(set_.propagated, pattern.constant) > 0;
    return is_propagated ? std::vector{pattern.constant} : std::vector<Value>();
  }

  // From Sᵢ to Sᵢ₊₁ the premises run from S₁ to Sₙ₊₁; from Sᵢ₊₁ to Sᵢ they run backwards. Returns
  // the name of the store at the end.
  Variable thread_store(const Judgment& premise, Instruction& call) {
    const Variable& before = premise.inputs[Store].variable;
    const Variable& after = premise.outputs[1].variable;
    const int step = after.offset.value_or(0) - before.offset.value_or(0);
    if (before.index != 'i' || after.index != 'i' || before.family != after.family ||
        std::abs(step) != 1)
      throw RuleError{
          &diag::RuleSyntax, premise.span,
          "over a range, each premise takes the store of the one before: from `Si` to `Si+1`"};
    const auto at_one = [](Variable S) {
      S.index = '\0';
      S.offset = S.offset.value_or(0) + 1;
      return S;
    };
    const auto at_n = [&](Variable S) {
      S.index = premise.range->family[0];
      return S;
    };
    call.is_descending = step < 0;
    const Term first = variable_term(call.is_descending ? at_n(before) : at_one(before),
                                     premise.inputs[Store].span.just_before());
    call.operands[Store] = terms_.evaluate(first);
    out_.alternative().operand_of.erase(&first);
    call.carried_input = Store;
    call.carried_output = 1;
    return call.is_descending ? at_one(after) : at_n(after);
  }

  // `e : v` looks at what the other rules for this form have evaluated.
  void match_outcome(const Judgment& premise) {
    if (!rule_.concludes(relation::error) || premise.outputs.size() != 1)
      throw RuleError{&diag::RuleSyntax, premise.span,
                      "a judgment starts `O, M, C |-` or `so, S, E |-`"};
    const Operand e = terms_.evaluate(premise.inputs[0]);
    std::vector<Operand> results;
    for (const Alternative& other : out_.plan().alternatives) {
      for (const Instruction& it : other.code) {
        if (it.relation != nullptr && it.relation->is_evaluation && it.operands[Subject].is(e))
          results.push_back({.number = it.result});
      }
    }
    terms_.match(premise.outputs[0], out_.apply("first defined", std::move(results)));
  }

  // A tail's value is a metavariable, a constant, or a label with metavariables.
  static std::optional<Value> expected_of(const Term& value) {
    const auto is_variable = [](const Term& part) { return part.is(Term::Kind::Variable); };
    if (is_variable(value)) return Value();
    if (value.is(Term::Kind::Constant) ||
        (value.is(Term::Kind::Construct) && std::ranges::all_of(value.parts, is_variable)))
      return value.constant;
    return std::nullopt;
  }

  void mark_tail() {
    if (rule_.premises.empty() || rule_.premises.back().relation != relation::evaluation) return;
    const Judgment& last = rule_.premises.back();
    Alternative& alternative = out_.alternative();
    Instruction& call = alternative.code[last_call_];
    const std::optional<Value> expected = expected_of(last.outputs[0]);
    Term repeated = last.outputs[0];
    if (last.range) repeated.variable.index = last.range->family[0];  // vₙ of vᵢ

    const auto tests =
        std::count_if(alternative.code.begin() + static_cast<std::ptrdiff_t>(last_call_),
                      alternative.code.end(), [&](const Instruction& it) {
                        return it.line == call.line && it.requirement != Requirement::None;
                      });
    if (!expected || tests != (expected->is(Kind::Empty) ? 0 : 1) || call.is_descending ||
        !is_same(repeated, rule_.conclusion.outputs[0]) ||
        alternative.outputs[1].number != call.result + 1)
      return;
    call.is_tail = true;
    call.expected = *expected;
    call.may_loop = !call.is_method_call && !last.inputs[Subject].is(Term::Kind::Variable);
  }

  const Rule& rule_;
  const RuleSet& set_;
  const Relations& relations_;
  Emitter out_;
  TermCompiler terms_;
  std::size_t last_call_ = 0;
};

}  // namespace

std::optional<Alternative> compile_rule(const Rule& rule, const Form* form, Plan& plan,
                                        Numbering& numbering, const RuleSet& set,
                                        const Relations& relations) {
  return RuleCompiler(rule, plan, numbering, set, relations).compile(form);
}

}  // namespace cool::rulebook
