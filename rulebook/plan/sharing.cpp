#include "rulebook/plan/sharing.h"

#include <algorithm>
#include <set>

#include "rulebook/operations/operations.h"

namespace cool::rulebook {
namespace {

bool evaluates(const Instruction& it) {
  return it.relation != nullptr && it.relation->is_evaluation;
}

// The operand that is the store from which the instruction makes a new one.
std::optional<std::size_t> consumed_store(const Instruction& it) {
  if (evaluates(it)) return Store;
  const bool consumes =
      it.operation != nullptr && it.operation->has(Trait::ConsumesStore) && !it.is_lifted;
  return consumes ? std::optional(0) : std::nullopt;
}

std::size_t count_uses(const std::vector<Operand>& operands, Register r) {
  return static_cast<std::size_t>(std::ranges::count(operands, r, &Operand::number));
}

// Counts the uses by instructions that still have to run, and by the conclusion.
std::size_t count_uses(const Alternative& rule, Register r, const std::set<Register>& done) {
  std::size_t uses = count_uses(rule.outputs, r);
  for (const Instruction& it : rule.code) {
    if (!done.contains(it.result)) uses += count_uses(it.operands, r);
  }
  return uses;
}

bool may_fail_from(const Alternative& rule, std::size_t start) {
  for (const Instruction& it : std::span(rule.code).subspan(start)) {
    if (it.is_tail && !it.is_lifted) return false;
    if (it.requirement != Requirement::None || !it.catches.empty()) return true;
    if (it.is_tail) return false;
  }
  return false;
}

void mark_last_uses(Alternative& rule, std::span<const Alternative> later) {
  std::set<Register> done;
  for (std::size_t i = 0; i < rule.code.size(); ++i) {
    Instruction& it = rule.code[i];
    done.insert(it.result);
    const std::optional<std::size_t> store = consumed_store(it);
    if (!store) continue;
    const Register S = it.operands[*store].number;
    const auto needs_it = [&](const Alternative& other) { return count_uses(other, S, done) > 0; };
    it.operands[*store].is_last_use =
        count_uses(it.operands, S) == 1 && !needs_it(rule) &&
        !(may_fail_from(rule, i) && std::ranges::any_of(later, needs_it));
  }
}

// A tail gives up the other rules. That is wrong if its own result is what chooses among them.
bool decides_among_rules(const Instruction& tail, const Alternative& rule,
                         std::span<const Alternative> later) {
  const bool is_first = &*std::ranges::find_if(rule.code, evaluates) == &tail;
  return std::ranges::any_of(later, [&](const Alternative& other) {
    if (tail.expected.is(Kind::Empty)) return false;
    const bool shares_it = std::ranges::count(other.code, tail.result, &Instruction::result) > 0;
    return shares_it || (is_first && !other.is_error());
  });
}

// Where one rule looks for a propagated result, the others must refuse it.
void share_catches(Plan& plan) {
  std::map<Register, std::vector<Value>> caught;
  for (const Alternative& rule : plan.alternatives) {
    for (const Instruction& it : rule.code)
      caught[it.result].insert(caught[it.result].end(), it.catches.begin(), it.catches.end());
  }
  for (Alternative& rule : plan.alternatives) {
    for (auto it = rule.code.begin(); it != rule.code.end(); ++it) {
      if (!evaluates(*it) || caught[it->result].empty()) continue;
      const bool looks_for_one = !it->catches.empty();
      it->catches = caught[it->result];
      it->is_tail = false;
      if (looks_for_one) continue;
      Instruction refusal{.operation = find_operation("has none of the labels"),
                          .operands = {{.number = it->result}},
                          .result = plan.register_count++,
                          .requirement = Requirement::True,
                          .line = it->line};
      for (const Value& label : it->catches) refusal.operands.push_back({.constant = label});
      it = rule.code.insert(it + 1, std::move(refusal));
    }
  }
}

}  // namespace

void finish_plan(Plan& plan) {
  share_catches(plan);
  for (std::size_t i = 0; i < plan.alternatives.size(); ++i) {
    Alternative& rule = plan.alternatives[i];
    const auto later = std::span<const Alternative>(plan.alternatives).subspan(i + 1);
    for (Instruction& it : rule.code)
      it.is_tail = it.is_tail && !decides_among_rules(it, rule, later);
    mark_last_uses(rule, later);
  }
}

// Goes back from the conclusion through all that its store was computed from.
const Instruction* find_dropped_store(const Alternative& rule) {
  std::set<Register> kept{rule.outputs[1].number};
  const Instruction* dropped = nullptr;
  for (auto it = rule.code.rbegin(); it != rule.code.rend(); ++it) {
    const std::optional<std::size_t> store = consumed_store(*it);
    const bool is_kept = kept.contains(it->result + (evaluates(*it) ? 1 : 0));
    if (store && !is_kept && dropped == nullptr) dropped = &*it;
    if (store && is_kept) kept.insert(it->operands[*store].number);
    for (const Operand& operand : it->operands) {
      if (!store && is_kept) kept.insert(operand.number);
    }
  }
  return dropped;
}

}  // namespace cool::rulebook
