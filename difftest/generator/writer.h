// Writes expressions by running the type rules backwards: given the type in a rule's conclusion, it
// chooses a rule, and writes an expression for each premise.
#pragma once

#include <optional>

#include "difftest/generator/plan.h"
#include "difftest/generator/text.h"

namespace cool::difftest {

// What is shared by all the code of one program.
struct GeneratorState {
  const GenerateOptions& options;
  std::uint64_t
      turn;  // the first seed; what is rare is taken in turn, so that no campaign lacks it
  Random random;
  Plan plan{random, options};
  bool may_omit_guards = false;  // against run-time errors
  int names = 0;
  int reads = 0;
  int statements = 0;
  std::optional<int> ill_typed_statement = {};
  Random error_random{0};

  bool may_overflow() const { return !options.portable && options.dialect != &stanford_dialect; }
};

class Writer {
 public:
  // For code in the class C whose calls may cost `budget` in all.
  enum class Runs { AnyNumberOfTimes, Once };
  Writer(GeneratorState& state, ClassId C, int budget, Runs runs = Runs::AnyNumberOfTimes);

  struct Goal {
    PlannedType type;
    Text non_void = {};  // if the value must not be void: one such expression, already paid for
  };

  Text expression(const Goal& goal);
  Text statement();
  Text printed(const Text& e, PlannedType T) const;  // a statement that prints what it can of e
  Text method(const PlannedMethod& f);
  Text exercise(ClassId C);         // makes an object, and calls its methods
  Text corner(std::uint64_t turn);  // a statement that few programs would have by chance, or ""
  Text runtime_error(
      std::uint64_t turn);  // mistakes.cpp; it uses only allowed features, or is empty
  Text constant(PlannedType T);

 private:
  using Attempt = std::optional<Text>;
  struct Form {
    int weight;
    Trait needs;
    Attempt (Writer::*write)(const Goal&);
    FeatureSet uses = {};  // always; a form may use other features in some cases
  };
  class Binding;

  Attempt any_of(const std::vector<Form>& forms, const Goal& goal);
  Attempt if_allowed(Attempt e) const;
  bool allows(LanguageFeature feature) const { return state_.options.allows(feature); }
  Text logged(const Text& e,
              PlannedType T) const;  // with the value of e, printed if there is a Log
  Text expression(ClassId C) { return expression(Goal{{C}}); }
  Text operand(ClassId C) { return parenthesised(expression(C)); }
  Text statements(int count, const Text& last = "");
  PlannedType any_type();
  PlannedVariable fresh_variable(PlannedType T);  // it may hide another
  PlannedVariable fresh_read_only(PlannedType T);
  PlannedVariable fresh_non_void(PlannedType T);  // and read-only
  std::vector<const PlannedVariable*> visible() const;
  bool pay(int cost);
  bool omits_guard() { return state_.may_omit_guards && random_.chance(15); }

  // forms.cpp: those of any type.
  Text leaf(const Goal& goal);
  Attempt variable(const Goal& goal);
  Attempt assignment(const Goal& goal);
  Attempt conditional(const Goal& goal);
  Attempt let(const Goal& goal);
  Attempt many_lets(const Goal& goal);
  Attempt case_of(const Goal& goal);
  Attempt rotation(const Goal& goal);
  Attempt sequence(const Goal& goal);
  Attempt traced(const Goal& goal);
  Attempt subtype(const Goal& goal);
  Text loop();
  Text loop_that_never_runs();

  // calls.cpp
  std::optional<Goal> non_void_object(PlannedType bound);
  Attempt creation(PlannedType bound, PlannedType& made);
  Attempt call(const Goal& goal);
  Attempt guarded_call(const Goal& goal);
  Attempt call_on(const Text& receiver, ClassId C, const PlannedMethod& f);
  Text arguments(const PlannedMethod& f, const Text& fuel);
  std::vector<const PlannedMethod*> methods_of(ClassId C) const;
  Attempt case_on_ancestors(const Text& object, ClassId C);
  Attempt case_on_new_object(const Goal& goal);
  Attempt copy_and_alias();
  Attempt perhaps_aliases(const Goal& goal);

  // basics.cpp
  Text integer();
  Text string();
  Text small(const Text& e) const;
  Attempt arithmetic(const Goal& goal);
  Attempt constant_operand(const Goal& goal);
  Attempt read_then_assign(const Goal& goal);
  Attempt division(const Goal& goal);
  Attempt length(const Goal& goal);
  Attempt input(const Goal& goal);
  Attempt churn(const Goal& goal);
  Attempt comparison(const Goal& goal);
  Attempt equality(const Goal& goal);
  Attempt string_equality(const Goal& goal);
  Attempt boxed_equality(const Goal& goal);
  Attempt negation(const Goal& goal);
  Attempt void_test(const Goal& goal);
  Attempt concatenation(const Goal& goal);
  Attempt substring(const Goal& goal);

  // corners.cpp
  Attempt class_of_twin(const Goal& goal);
  Attempt remainders(const Goal& goal);
  Attempt arguments_across_allocation(const Goal& goal);
  Attempt call_on_one_path(const Goal& goal);

  // mistakes.cpp
  Text any_runtime_error(std::uint64_t turn);
  Text ill_typed_statement();

  GeneratorState& state_;
  Random& random_;
  const Plan& plan_;
  ClassId C_;
  int budget_;
  bool runs_once_;
  int depth_left_;
  std::vector<PlannedVariable> scope_;
};

// A variable that is in scope for as long as this lives.
class Writer::Binding {
 public:
  Binding(Writer& writer, const PlannedVariable& x)
      : name(x.name),
        declared(cat({x.name, " : ", writer.plan_.name(x.type)})),
        scope_(writer.scope_) {
    scope_.push_back(x);
  }
  Binding(const Binding&) = delete;
  Binding& operator=(const Binding&) = delete;
  ~Binding() { scope_.pop_back(); }

  const Text name;
  const Text declared;

 private:
  std::vector<PlannedVariable>& scope_;
};

// Those of the fixed classes that the program makes objects of.
std::string fixed_classes_for(const std::string& program);

// Marks the line of a planted type error.
inline constexpr std::string_view error_comment = "(* the error *) ";

// The program, with one error in the declarations of its classes.
std::string with_class_error(GeneratorState& state, std::string program);

}  // namespace cool::difftest
