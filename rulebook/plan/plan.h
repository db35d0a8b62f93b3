// Rules in the form in which they run. Each becomes a straight line of instructions, and each
// instruction writes a register of its own, once.
//
// All the rules for one form share their registers: where two compute the same thing from the same
// things, they name the same register. So when a rule fails and the next is tried, that one finds
// its first premises done, and no input or output happens twice.
#pragma once

#include <unordered_map>

#include "rulebook/notation/rule.h"
#include "rulebook/plan/operand.h"

namespace cool::rulebook {

struct Operation;
struct Relation;

enum class Requirement : std::uint8_t { None, Defined, True };

// An operation, or a call of a relation. If an operand `is_each`, it is done for each element, and
// its result is a list.
struct Instruction {
  const Operation* operation = nullptr;
  const Relation* relation = nullptr;
  std::vector<Operand> operands = {};
  Register result = 0;  // a call has two outputs and, if it is lifted, a list in the making
  Requirement requirement = Requirement::None;  // or else the rule does not apply
  bool is_lifted = false;
  bool may_meet_undefined = false;  // within a condition, which may fail without failing the rule

  // Its place in the rule: 0 is the matching of the conclusion, and the premises count from 1.
  std::size_t line = 0;

  // Of a lifted call, each turn may give the next one an input: a store, or a join so far.
  std::optional<std::size_t> carried_input = {};
  std::size_t carried_output = 0;
  bool is_descending = false;

  // Of a premise that evaluates.
  bool is_method_call = false;      // it has another `so`
  bool is_tail = false;             // it is the last, and the conclusion repeats its result
  bool may_loop = false;            // a tail whose subject is no part of the conclusion's
  Value expected = {};              // the constant, or the label, that a tail's value must have
  std::vector<Value> catches = {};  // the propagated results that some rule looks for here
};

struct Alternative {
  const Rule* rule;
  std::vector<Instruction> code = {};
  std::vector<Operand> outputs = {};
  std::unordered_map<const Term*, Operand> operand_of = {};  // for showing the rule's instances

  bool is_error() const { return rule->conclusion.relation == relation::error; }
};

// The inputs are in the first registers. In the plan for a form, the subject's parts follow them.
struct Plan {
  std::vector<Alternative> alternatives = {};
  Register register_count = InputCount;
};

// Whether some rule has a premise that is a judgment.
bool has_judgments_above(const Plan& plan);

struct Relation {
  std::string name;
  std::size_t input_count = 0;
  bool is_by_form = false;  // it has a plan for each form of its subject; otherwise one
  bool is_evaluation = false;
  bool is_shown = false;  // as judgments of a derivation, and not as side conditions
  std::vector<Plan> plans = {};
};

using Relations = std::map<std::string, Relation, std::less<>>;

// Whether a conclusion with this subject may be about a phrase of the form.
bool is_for(const Term& subject, const Form& form);

// Makes the plans of all relations.
void compile(const RuleSet& set, Relations& relations, Diagnostics& diagnostics);

using Registers = std::span<const Value>;

inline const Value& value_of(const Operand& operand, Registers registers) {
  return operand.value_in(registers.data());
}

inline bool meets(Requirement requirement, const Value& v) {
  return requirement == Requirement::True ? v.is_true() : v.is_defined();
}

// How many elements the lists of a lifted instruction have, if they are lists of one length.
inline std::optional<std::size_t> common_length(const Instruction& it, const Value* registers) {
  std::optional<std::size_t> length;
  for (const Operand& operand : it.operands) {
    if (!operand.is_each) continue;
    const Value& list = operand.value_in(registers);
    if (!list.is(Kind::List) || length.value_or(list.size()) != list.size()) return std::nullopt;
    length = list.size();
  }
  return length;
}

// Of a lifted instruction's result, the first element that does not meet its requirement.
std::optional<std::size_t> first_failing_element(const Instruction& it, const Value& result);

inline bool has_failed(const Instruction& it, const Value& result) {
  if (it.requirement == Requirement::None) return false;
  if (it.is_lifted && result.is_cell()) return first_failing_element(it, result).has_value();
  return !meets(it.requirement, result);
}

}  // namespace cool::rulebook
