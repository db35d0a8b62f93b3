// The choice among forms, and statements and methods.
#include "difftest/generator/writer.h"

#include <algorithm>

namespace cool::difftest {

Writer::Writer(Writing& writing, ClassId C, int budget, bool runs_once)
    : writing_(writing),
      random_(writing.random),
      plan_(writing.plan),
      C_(C),
      budget_(budget),
      runs_once_(runs_once) {
  for (ClassId owner = C; owner >= 0; owner = plan_.of(owner).parent) {
    for (PlannedVariable a : plan_.of(owner).attributes) {
      if (a.type.is_self) a.type.cls = C;
      scope_.push_back(a);
    }
  }
}

Text Writer::expression(const Goal& goal) {
  using enum Trait;
  static const std::vector<Form> of_any_type{{10, Always, &Writer::call},
                                             {4, Always, &Writer::guarded_call},
                                             {4, Assignment, &Writer::assignment},
                                             {3, Always, &Writer::conditional},
                                             {3, Always, &Writer::let},
                                             {2, Case, &Writer::case_of},
                                             {1, Always, &Writer::sequence},
                                             {4, Tracing, &Writer::traced}};
  static const std::vector<Form> of_int{{24, Always, &Writer::arithmetic},
                                        {8, Division, &Writer::division},
                                        {4, Assignment, &Writer::read_then_assign},
                                        {5, Always, &Writer::length},
                                        {4, Input, &Writer::input},
                                        {3, Garbage, &Writer::churn},
                                        {2, Aliases, &Writer::perhaps_aliases},
                                        {2, ManyVariables, &Writer::many_lets}};
  static const std::vector<Form> of_bool{{8, Always, &Writer::comparison},
                                         {6, Always, &Writer::equality},
                                         {4, BoxedEquality, &Writer::boxed_equality},
                                         {4, Always, &Writer::negation}};
  static const std::vector<Form> of_string{{6, Always, &Writer::concatenation},
                                           {5, Substrings, &Writer::substring},
                                           {1, Input, &Writer::input}};
  static const std::vector<Form> of_object{{1, Always, &Writer::subtype}};

  if (depth_left_ <= 0 || random_.chance(depth_left_ >= 3 ? 5 : 25)) return leaf(goal);
  const ClassId C = goal.type.cls;
  const auto& own = C == int_id      ? of_int
                    : C == bool_id   ? of_bool
                    : C == string_id ? of_string
                                     : of_object;
  --depth_left_;
  Attempt e;
  for (int tries = 0; tries < 3 && !e; ++tries)
    e = any_of(random_.chance(55) ? own : of_any_type, goal);
  ++depth_left_;
  return e ? *e : leaf(goal);
}

auto Writer::any_of(const std::vector<Form>& forms, const Goal& goal) -> Attempt {
  const auto weight = [&](const Form& form) { return plan_.has(form.needs) ? form.weight : 0; };
  int total = 0;
  for (const Form& form : forms) total += weight(form);
  auto chosen = forms.begin();
  for (int draw = random_.between(1, total); (draw -= weight(*chosen)) > 0;) ++chosen;
  return (this->*chosen->write)(goal);
}

Text Writer::observed(const Text& e, PlannedType T) const {
  const auto* how = T.cls == int_id      ? "int("
                    : T.cls == string_id ? "string("
                    : T.cls == bool_id   ? "bool("
                                         : "object(";
  return cat({"(new Log).", how, e, ")"});
}

Text Writer::statement() {
  const bool is_ill_typed = writing_.statements++ == writing_.ill_typed_statement;
  const PlannedType T = any_type();
  const int draw = random_.below(100);
  Attempt e;
  --depth_left_;
  if (draw < 25 && plan_.has(Trait::Assignment)) {
    e = assignment({T});
  } else if (draw < 38 && plan_.has(Trait::Loops) && depth_left_ > 0) {
    e = loop();
  } else if (draw < 42 && plan_.has(Trait::Copy) && depth_left_ > 1) {
    e = copy_and_alias();
  }
  ++depth_left_;
  if (!e) e = draw < 90 ? observed(expression({T}), T) : expression({T});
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
    PlannedVariable x = fresh_variable(T, f.is_recursive && scope_.size() == first);
    const auto repeats = [&](const PlannedVariable& other) { return other.name == x.name; };
    if (std::any_of(scope_.begin() + static_cast<int>(first), scope_.end(), repeats))
      x.name = "x" + std::to_string(++writing_.names);
    header += cat({scope_.size() == first ? "" : ", ", x.name, " : ", plan_.name(T)});
    if (random_.chance(f.formals.size() > 5 ? 35 : 15)) body.push_back(observed(x.name, T));
    scope_.push_back(x);
  }

  const Goal goal = f.result.is_self ? Goal{{C_, true}, "self"} : Goal{f.result};
  for (int n = random_.between(0, 1); n > 0; --n) body.push_back(statement());
  if (f.is_recursive) {
    const Text fuel = scope_[first].name;
    const Text base = leaf(goal);
    const Goal receiver = f.result.is_self ? goal : solid({f.owner}).value_or(Goal{{}, "self"});
    const Text again = cat({closed(receiver.solid), ".", f.name, arguments(f, fuel + " - 1")});
    const Binding r(*this, fresh_variable(goal.type, true, f.result.is_self));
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
  if (plan_.has(Trait::SelfType) && random_.chance(6)) return {C_, true};
  return {plan_.any_class(random_)};
}

PlannedVariable Writer::fresh_variable(PlannedType T, bool is_fixed, bool is_solid) {
  if (!is_fixed && !scope_.empty() && plan_.has(Trait::Shadowing) && random_.chance(30)) {
    const PlannedVariable hidden = random_.pick(scope_);
    if (!hidden.is_fixed) return {hidden.name, T};
  }
  return {(is_fixed ? "k" : "x") + std::to_string(++writing_.names), T, is_solid, is_fixed};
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
