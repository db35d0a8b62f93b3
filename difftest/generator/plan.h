// The declarations of a program, which are chosen before any code.
//
// Programs end because calls are budgeted. Each method and each class is given a cost. A call or a
// `new` uses up the cost of its method or class, and a method's body has a budget of less than the
// method's own cost, so it can call only cheaper methods. A recursive method is the exception: its
// first formal counts down to 0.
#pragma once

#include <bitset>
#include <vector>

#include "difftest/generator/generate.h"
#include "difftest/generator/log_class.h"
#include "support/random.h"

namespace cool::difftest {

// Each seed goes without some of these, so that the others meet more often (swarm testing).
// clang-format off
enum class Trait {
  Always, Overriding, BuiltinOverriding, StaticDispatch, SelfType, Case, Shadowing, Initializers,
  Assignment, Tracing, BoxedEquality, Copy, BoundaryIntegers, Division, Escapes, Substrings, Input,
  ManyArguments, ManyVariables, Recursion, Loops, Garbage, OddNames, Aliases, Count,
};
// clang-format on

using ClassId = int;
inline constexpr ClassId object_id = 0, io_id = 1, int_id = 2, string_id = 3, bool_id = 4;
inline constexpr ClassId first_user_id = 5;

struct PlannedType {
  ClassId cls;
  bool is_self = false;

  static PlannedType self_type(ClassId C) { return {.cls = C, .is_self = true}; }
  bool is_basic() const { return cls >= int_id && cls <= bool_id; }
  bool operator==(const PlannedType&) const = default;
};

struct PlannedVariable {
  std::string name;
  PlannedType type;
  bool is_non_void = false;
  bool is_read_only = false;  // never assigned or hidden
};

// A method with all its overrides. One that returns SELF_TYPE never returns void.
struct PlannedMethod {
  std::string name;
  ClassId owner;
  std::vector<PlannedType> formals;
  PlannedType result;
  int cost = 1;
  bool is_recursive = false;  // its first formal is the fuel, and the cost is that of one level
};

struct PlannedClass {
  std::string name;
  ClassId parent;
  std::vector<PlannedVariable> attributes = {};
  std::vector<std::size_t> defines = {};  // of the plan's methods
  int own_cost = 0;                       // of its initializers
  int new_cost = 0;
};

class Plan {
 public:
  Plan(Random& random, const GenerateOptions& options);

  bool has(Trait trait) const { return traits_[static_cast<std::size_t>(trait)]; }
  bool descends(ClassId C, ClassId ancestor) const;
  bool conforms(PlannedType A, PlannedType B) const;
  bool overrides(ClassId C, const PlannedMethod& f) const;  // in C itself
  std::string name(PlannedType T) const { return T.is_self ? "SELF_TYPE" : of(T.cls).name; }
  const PlannedClass& of(ClassId C) const { return classes[static_cast<std::size_t>(C)]; }
  ClassId main_id() const { return static_cast<ClassId>(classes.size()) - 1; }

  // Whether each class has a method `show`, which prints its attributes.
  bool has_show() const { return log.exists(); }

  ClassId any_class(Random& random) const;  // that a variable may be declared with
  ClassId any_basic_class(Random& random) const;
  ClassId any_user_class(Random& random) const { return random.between(first_user_id, main_id()); }
  ClassId any_ancestor(Random& random, ClassId C, ClassId highest = object_id) const;

  const LogClass log;
  std::vector<PlannedClass> classes;  // parents first; Main is the last
  std::vector<PlannedMethod> methods;

  std::vector<std::vector<std::size_t>> introduced;  // by each class

 private:
  void choose_traits(Random& random);
  int count_classes(Random& random) const;
  void plan_hierarchy(Random& random, int count);
  void plan_features(Random& random, ClassId C);
  void plan_method(Random& random, ClassId C);
  std::size_t introduce(PlannedMethod method);
  std::string fresh_name(Random& random, std::string_view prefix);

  const GenerateOptions& options_;
  std::bitset<static_cast<std::size_t>(Trait::Count)> traits_;
  std::vector<std::string> odd_names_;
  int names_ = 0;
};

}  // namespace cool::difftest
