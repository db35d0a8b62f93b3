// The choice among forms, and statements and methods.
#include "difftest/generator/writer.h"

#include <algorithm>
#include <array>

#include "support/text/text.h"

namespace cool::difftest {
namespace {

// Of the expressions in a method's body.
int full_depth(const GenerateOptions& options) { return options.size < 20 ? 2 : 3; }

}  // namespace

Writer::Writer(GeneratorState& state, ClassId C, int budget, Runs runs)
    : state_(state),
      random_(state.random),
      plan_(state.plan),
      C_(C),
      budget_(budget),
      runs_once_(runs == Runs::Once),
      depth_left_(full_depth(state.options)) {
  for (ClassId owner = C; owner >= 0; owner = plan_.of(owner).parent) {
    for (PlannedVariable a : plan_.of(owner).attributes) {
      if (a.type.is_self) a.type.cls = C;
      scope_.push_back(a);
    }
  }
}

Text Writer::expression(const Goal& goal) {
  using enum Trait;
  using F = LanguageFeature;
  static const std::vector<Form> of_any_type{
      {10, Always, &Writer::call},          {4, Always, &Writer::guarded_call, {F::Let}},
      {4, Assignment, &Writer::assignment}, {3, Always, &Writer::conditional, {F::If}},
      {3, Always, &Writer::let, {F::Let}},  {2, Case, &Writer::case_of},
      {1, Always, &Writer::sequence},       {4, Tracing, &Writer::traced}};
  static const std::vector<Form> of_int{
      {24, Always, &Writer::arithmetic, {F::Arithmetic}},
      {6, BoundaryIntegers, &Writer::constant_operand, {F::Arithmetic}},
      {8, Division, &Writer::division},
      {4, Assignment, &Writer::read_then_assign, {F::Arithmetic}},
      {5, Always, &Writer::length, {F::Length}},
      {4, Input, &Writer::input},
      {3, Garbage, &Writer::churn},
      {2, Aliases, &Writer::perhaps_aliases},
      {3, ManyVariables, &Writer::many_lets, {F::Let, F::Addition}}};
  static const std::vector<Form> of_bool{
      {8, Always, &Writer::comparison, {F::Comparison}},
      {3, BoundaryIntegers, &Writer::constant_operand, {F::Comparison}},
      {6, Always, &Writer::equality, {F::Equality}},
      {6, BoxedEquality, &Writer::boxed_equality, {F::Equality}},
      {2, Always, &Writer::negation, {F::Not}},
      {3, Always, &Writer::void_test, {F::IsVoid}}};
  static const std::vector<Form> of_string{{6, Always, &Writer::concatenation, {F::Concat}},
                                           {5, Substrings, &Writer::substring},
                                           {1, Input, &Writer::input}};
  static const std::vector<Form> of_object{{1, Always, &Writer::subtype}};

  if (depth_left_ <= 0 || random_.chance(depth_left_ >= full_depth(state_.options) ? 5 : 25))
    return leaf(goal);
  const ClassId C = goal.type.cls;
  const std::array of_basic{&of_int, &of_string, &of_bool};  // in the order of their ids
  const auto& own =
      goal.type.is_basic() ? *of_basic[static_cast<std::size_t>(C - int_id)] : of_object;
  --depth_left_;
  Attempt e;
  for (int tries = 0; tries < 3 && !e; ++tries)
    e = any_of(random_.chance(55) ? own : of_any_type, goal);
  ++depth_left_;
  return e ? *e : leaf(goal);
}

auto Writer::any_of(const std::vector<Form>& forms, const Goal& goal) -> Attempt {
  const auto weight = [&](const Form& form) {
    return plan_.has(form.needs) && state_.options.features.includes(form.uses) ? form.weight : 0;
  };
  int total = 0;
  for (const Form& form : forms) total += weight(form);
  if (total == 0) return std::nullopt;
  auto chosen = forms.begin();
  for (int draw = random_.between(1, total); (draw -= weight(*chosen)) > 0;) ++chosen;
  return if_allowed((this->*chosen->write)(goal));
}

// So a form need not ask before each `let` or `if` that it writes as a guard.
auto Writer::if_allowed(Attempt e) const -> Attempt {
  return e && state_.options.allows(*e) ? std::move(e) : std::nullopt;
}

Text Writer::logged(const Text& e, PlannedType T) const {
  if (!plan_.log.exists()) return parenthesised(e);
  const std::string method = T.is_basic() ? lower_case(plan_.name(T)) : "object";
  return cat({"(new Log).", method, "(", e, ")"});
}

Text Writer::printed(const Text& e, PlannedType T) const {
  using F = LanguageFeature;
  if (plan_.log.exists()) return logged(e, T);
  if (!T.is_basic())
    return allows(F::IsVoid) ? printed("isvoid " + parenthesised(e), {bool_id}) : e;
  if (T.cls == bool_id)
    return allows(F::If) ? printed(cat({"if ", e, " then 1 else 0 fi"}), {int_id}) : e;

  const Text io = plan_.descends(C_, io_id) ? "" : "(new IO).";
  const Text print = cat({io, T.cls == int_id ? "out_int(" : "out_string(", e, ")"});
  return allows(F::Strings) ? cat({"{ ", print, "; ", io, R"(out_string("\n"); })"}) : print;
}

Text Writer::statement() {
  const bool is_ill_typed = state_.statements++ == state_.ill_typed_statement;
  const PlannedType T = any_type();
  const int draw = random_.below(100);
  Attempt e;
  --depth_left_;
  if (draw < 25 && plan_.has(Trait::Assignment)) {
    e = assignment({T});
  } else if (draw < 38 && plan_.has(Trait::Loops) && depth_left_ > 0) {
    e = if_allowed(loop());
  } else if (draw < 42 && plan_.has(Trait::Copy) && plan_.has_show() && depth_left_ > 1) {
    e = if_allowed(copy_and_alias());
  }
  ++depth_left_;
  if (!e) e = draw < 90 ? printed(expression({T}), T) : expression({T});
  return is_ill_typed ? block({ill_typed_statement(), *e}) : *e;
}

Text Writer::statements(int count, const Text& last) {
  std::vector<Text> all;
  while (count-- > 0) all.push_back(statement());
  if (!last.empty()) all.push_back(last);
  return block(all);
}

Text Writer::method(const PlannedMethod& f) {
  Text header = f.name + "(";
  std::vector<Text> body;
  const std::size_t first = scope_.size();
  for (const PlannedType T : f.formals) {
    const bool is_fuel = f.is_recursive && scope_.size() == first;
    PlannedVariable x = is_fuel ? fresh_read_only(T) : fresh_variable(T);
    const auto repeats = [&](const PlannedVariable& other) { return other.name == x.name; };
    if (std::any_of(scope_.begin() + static_cast<int>(first), scope_.end(), repeats))
      x.name = "x" + std::to_string(++state_.names);
    header += cat({scope_.size() == first ? "" : ", ", x.name, " : ", plan_.name(T)});
    if (random_.chance(f.formals.size() > 5 ? 35 : 15)) body.push_back(printed(x.name, T));
    scope_.push_back(x);
  }

  const Goal goal = f.result.is_self ? Goal{PlannedType::self_type(C_), "self"} : Goal{f.result};
  for (int n = random_.between(0, 1); n > 0; --n) body.push_back(statement());
  if (f.is_recursive) {
    const Text fuel = scope_[first].name;
    const Text base = leaf(goal);
    const Goal receiver =
        f.result.is_self ? goal : non_void_object({f.owner}).value_or(Goal{{}, "self"});
    const Text again =
        cat({parenthesised(receiver.non_void), ".", f.name, arguments(f, fuel + " - 1")});
    const Binding r(*this,
                    f.result.is_self ? fresh_non_void(goal.type) : fresh_read_only(goal.type));
    body.push_back(cat({"if ", fuel, " <= 0 then ", base, " else", mark::deeper, "let ", r.declared,
                        " <- ", again, " in", indented(expression(goal)), mark::shallower, "fi"}));
  } else {
    body.push_back(expression(goal));
  }
  const Text code =
      body.size() > 1 ? block(body) : cat({mark::deeper, body.front(), mark::shallower});
  return cat({header, ") : ", plan_.name(f.result), " {", code, "};"});
}

PlannedType Writer::any_type() {
  if (plan_.has(Trait::SelfType) && random_.chance(6)) return PlannedType::self_type(C_);
  return {plan_.any_class(random_)};
}

PlannedVariable Writer::fresh_variable(PlannedType T) {
  if (!scope_.empty() && plan_.has(Trait::Shadowing) && random_.chance(30)) {
    const PlannedVariable hidden = random_.pick(scope_);
    if (!hidden.is_read_only) return {hidden.name, T};
  }
  return {"x" + std::to_string(++state_.names), T};
}

PlannedVariable Writer::fresh_read_only(PlannedType T) {
  return {.name = "k" + std::to_string(++state_.names), .type = T, .is_read_only = true};
}

PlannedVariable Writer::fresh_non_void(PlannedType T) {
  PlannedVariable x = fresh_read_only(T);
  x.is_non_void = true;
  return x;
}

// Innermost first.
std::vector<const PlannedVariable*> Writer::visible() const {
  std::vector<const PlannedVariable*> found;
  for (auto x = scope_.rbegin(); x != scope_.rend() && found.size() < 32; ++x) {
    const auto hides = [&](const PlannedVariable* inner) { return inner->name == x->name; };
    if (std::none_of(found.begin(), found.end(), hides)) found.push_back(&*x);
  }
  return found;
}

bool Writer::pay(int cost) {
  if (cost > budget_) return false;
  budget_ -= cost;
  return true;
}

}  // namespace cool::difftest
