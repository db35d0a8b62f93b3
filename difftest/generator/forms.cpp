// The forms that can have any type.
#include <algorithm>
#include <deque>
#include <utility>

#include "difftest/generator/writer.h"

namespace cool::difftest {

Text Writer::leaf(const Goal& goal) {
  if (Attempt x = random_.chance(65) ? variable(goal) : std::nullopt) return *x;
  if (goal.type.is_basic()) return constant(goal.type);
  if (!goal.non_void.empty() && random_.chance(60)) return goal.non_void;
  const std::optional<Goal> object = random_.chance(92) ? non_void_object(goal.type) : std::nullopt;
  if (object) return object->non_void;
  return goal.non_void.empty() ? constant(goal.type) : goal.non_void;
}

Text Writer::constant(PlannedType T) {
  if (T.is_basic() && allows(LanguageFeature::NewBasic) && random_.chance(3))
    return "new " + plan_.name(T);
  if (T.cls == int_id) return if_allowed(integer()).value_or("1");
  if (T.cls == string_id) return string();
  if (T.cls == bool_id) return random_.pick({"true", "false"});
  if (!allows(LanguageFeature::Let)) return "self";  // T is then Object or SELF_TYPE
  return cat({"let nothing : ", plan_.name(T), " in nothing"});
}

auto Writer::variable(const Goal& goal) -> Attempt {
  std::vector<const PlannedVariable*> fitting = visible();
  std::erase_if(fitting, [&](const PlannedVariable* x) {
    return !plan_.conforms(x->type, goal.type) ||
           !(goal.non_void.empty() || x->is_non_void || x->type.is_basic());
  });
  if (fitting.empty()) return std::nullopt;
  return random_.chance(30) ? fitting.front()->name : random_.pick(fitting)->name;
}

// An assignment has the type of its right side, so the variable's may be above or below the goal.
auto Writer::assignment(const Goal& goal) -> Attempt {
  std::vector<const PlannedVariable*> fitting = visible();
  std::erase_if(fitting, [&](const PlannedVariable* x) {
    const bool is_below = goal.non_void.empty() && plan_.conforms(x->type, goal.type);
    return x->is_read_only || !(is_below || plan_.conforms(goal.type, x->type));
  });
  if (fitting.empty()) return std::nullopt;
  const PlannedVariable x = *random_.pick(fitting);
  return cat({x.name, " <- ", expression(plan_.conforms(goal.type, x.type) ? goal : Goal{x.type})});
}

auto Writer::conditional(const Goal& goal) -> Attempt {
  const Text start = cat({"if ", expression(bool_id), " then", indented(expression(goal))});
  return cat(
      {start, start.size() > 60 ? mark::level : " ", "else", indented(expression(goal)), " fi"});
}

auto Writer::let(const Goal& goal) -> Attempt {
  const PlannedVariable x = fresh_variable(random_.chance(40) ? goal.type : any_type());
  const Text init = random_.chance(80) ? " <- " + expression({x.type}) : "";
  const Binding bound(*this, x);
  const Text first = random_.chance(30) ? statement() : "";
  const Text body = expression(goal);
  return cat(
      {"let ", bound.declared, init, " in", indented(first.empty() ? body : block({first, body}))});
}

// More values are live than a machine has registers, across whatever the middle does.
auto Writer::many_lets(const Goal& /*goal*/) -> Attempt {
  const bool is_portable = state_.options.portable;  // Stanford's parser has a short stack
  if (is_portable && scope_.size() >= 10) return std::nullopt;
  std::deque<Binding> bound;
  Text text = "let ";
  Text sum;
  for (int i = 0, count = random_.between(10, is_portable ? 14 : 26); i < count; ++i) {
    const ClassId C = random_.chance(80) ? int_id : string_id;
    const Text init = C == int_id
                          ? small(cat({parenthesised(leaf({{C}})), " + ", std::to_string(i)}))
                          : cat({parenthesised(leaf({{C}})), ".concat(\"+\")"});
    const Binding& x =
        bound.emplace_back(*this, PlannedVariable{"x" + std::to_string(++state_.names), {C}});
    if (i > 0) text += cat({",", i % 5 == 0 ? mark::level : " "});
    text += cat({x.declared, " <- ", init});
    sum +=
        cat({i == 0 ? "" : random_.pick({" + ", " - "}), x.name, C == int_id ? "" : ".length()"});
  }
  const Text middle = plan_.has(Trait::Loops) && random_.chance(50) ? loop() : statement();
  while (!bound.empty()) bound.pop_back();
  return cat({text, " in ", block({middle, small(sum)})});
}

// Each turn of the loop moves the variables' values round, and a compiler must move them at once.
auto Writer::rotation(const Goal& goal) -> Attempt {
  const Text first = leaf(goal);
  const Text turns = std::to_string(random_.between(1, 4));
  return cat({"let p : Int <- ", first, ", q : Int <- 2, r : Int <- 3, turns : Int in ",
              block({cat({"while (turns <- turns + 1) <= ", turns,
                          " loop let old : Int <- p in { p <- q; q <- r; r <- old; } pool"}),
                     printed("p", {int_id}), printed("q", {int_id}), "r"})});
}

auto Writer::case_of(const Goal& goal) -> Attempt {
  const std::optional<Goal> subject = non_void_object({object_id});
  if (!subject) return std::nullopt;
  const ClassId C = subject->type.cls;
  const ClassId bound = plan_.any_ancestor(random_, C);
  Text text = cat({"case ", expression({{bound}, omits_guard() ? "" : subject->non_void}), " of"});

  std::vector<ClassId> classes{omits_guard() ? C : plan_.any_ancestor(random_, bound)};
  for (int n = random_.between(1, 3); n > 0; --n) {
    const ClassId other =
        random_.chance(50) ? plan_.any_ancestor(random_, C) : plan_.any_class(random_);
    if (std::count(classes.begin(), classes.end(), other) > 0) continue;
    classes.insert(classes.begin() + random_.below(classes.size() + 1), other);
  }
  --depth_left_;
  for (const ClassId branch : classes) {
    const Binding x(*this,
                    random_.chance(60) ? fresh_non_void({branch}) : fresh_variable({branch}));
    const Text body = random_.chance(50) ? *traced(goal) : expression(goal);
    text += cat(
        {branch == classes.front() ? mark::deeper : mark::level, x.declared, " => ", body, ";"});
  }
  ++depth_left_;
  return cat({text, mark::shallower, "esac"});
}

auto Writer::sequence(const Goal& goal) -> Attempt {
  const Text first = statement();
  return block({first, expression(goal)});
}

// Output from within an expression shows the order of evaluation.
auto Writer::traced(const Goal& goal) -> Attempt {
  if (plan_.log.exists() && goal.type.is_basic() && random_.chance(70))
    return logged(expression(goal), goal.type);
  return cat({"{ ", printed(std::to_string(++state_.names % 1000), {int_id}), "; ",
              expression(goal), "; }"});
}

// Subsumption, which is where values are boxed.
auto Writer::subtype(const Goal& goal) -> Attempt {
  const PlannedType T = any_type();
  if (!plan_.conforms(T, goal.type) || (!goal.non_void.empty() && !T.is_basic()))
    return std::nullopt;
  return expression({T});
}

Text Writer::loop_that_never_runs() { return cat({"while false loop ", statement(), " pool"}); }

Text Writer::loop() {
  using F = LanguageFeature;
  if (!state_.options.features.includes({F::Let, F::Assignment, F::Addition, F::Comparison}))
    return loop_that_never_runs();
  const int iterations = std::min(random_.between(0, 5), budget_ / 2);
  const int share = iterations == 0 ? 0 : budget_ / (iterations + 1) - 1;
  const int rest = budget_ - std::max(share, 0) * (iterations + 1) - iterations;
  const bool ran_once = std::exchange(runs_once_, false);
  budget_ = std::max(share, 0);

  const Binding i(*this, fresh_read_only({int_id}));
  Text test = cat({i.name, " < ", std::to_string(iterations)});
  const bool test_counts = random_.chance(30) || !allows(F::Less);
  const Text count = cat({i.name, " <- ", i.name, " + 1"});
  if (test_counts) test = cat({"(", count, ") <= ", std::to_string(iterations)});
  if (random_.chance(25)) test = cat({"{ ", statement(), "; ", test, "; }"});
  const Text body = statements(random_.between(1, 2), test_counts ? "" : count);

  budget_ = rest + budget_ * (iterations + 1);
  runs_once_ = ran_once;
  Text text = cat({"while ", test, " loop ", body, " pool"});
  if (random_.chance(10)) text = printed(text, {object_id});
  if (random_.chance(30)) text = cat({"{ ", text, "; ", printed(i.name, {int_id}), "; }"});
  return cat({"let ", i.declared, " in ", text});
}

}  // namespace cool::difftest
