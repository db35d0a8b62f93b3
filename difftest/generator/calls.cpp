// Objects that are certain to be there, and calls on them.
#include <algorithm>

#include "difftest/generator/writer.h"

namespace cool::difftest {

// Some expression that conforms to the bound and is not void, with its type.
auto Writer::non_void_object(PlannedType bound) -> std::optional<Goal> {
  const PlannedType self = PlannedType::self_type(C_);
  std::vector<Goal> free;
  if (plan_.conforms(self, bound)) free.push_back({self, "self"});
  for (const PlannedVariable* x : visible()) {
    if (x->is_non_void && plan_.conforms(x->type, bound)) free.push_back({x->type, x->name});
  }
  if (bound == PlannedType{object_id} && random_.chance(25)) {
    const PlannedType T{plan_.any_basic_class(random_)};
    return Goal{T, constant(T)};
  }
  PlannedType made{};
  if (Attempt e = free.empty() || random_.chance(50) ? creation(bound, made) : std::nullopt)
    return Goal{made, *e};
  return free.empty() ? std::nullopt : std::optional(random_.pick(free));
}

auto Writer::creation(PlannedType bound, PlannedType& made) -> Attempt {
  if (!allows(LanguageFeature::New)) return std::nullopt;
  const bool as_self = bound.is_self || (plan_.has(Trait::SelfType) &&
                                         plan_.descends(C_, bound.cls) && random_.chance(30));
  std::vector<ClassId> affordable;
  int highest_cost = 0;
  const ClassId root = as_self ? C_ : bound.cls;
  for (ClassId C = root; C <= plan_.main_id(); ++C) {
    if (PlannedType{C}.is_basic() || !plan_.descends(C, root)) continue;
    highest_cost = std::max(highest_cost, plan_.of(C).new_cost);
    if (plan_.of(C).new_cost <= budget_) affordable.push_back(C);
  }
  if (affordable.empty()) return std::nullopt;
  made = {as_self ? C_ : random_.pick(affordable), as_self};
  if (!pay(as_self ? highest_cost : plan_.of(made.cls).new_cost)) return std::nullopt;
  return "new " + plan_.name(made);
}

std::vector<const PlannedMethod*> Writer::methods_of(ClassId C) const {
  std::vector<const PlannedMethod*> found;
  for (; C >= 0; C = plan_.of(C).parent) {
    for (const std::size_t id : plan_.introduced[static_cast<std::size_t>(C)]) {
      const PlannedMethod& f = plan_.methods[id];
      if (f.cost <= budget_) found.push_back(&f);
    }
  }
  return found;
}

auto Writer::call(const Goal& goal) -> Attempt {
  const std::optional<Goal> object = non_void_object({object_id});
  if (!object) return std::nullopt;
  std::vector<const PlannedMethod*> fitting = methods_of(object->type.cls);
  std::erase_if(fitting, [&](const PlannedMethod* f) {
    if (f->result.is_self) return !plan_.conforms(object->type, goal.type);
    return !plan_.conforms(f->result, goal.type) ||
           !(goal.non_void.empty() || f->result.is_basic());
  });
  if (fitting.empty()) return std::nullopt;
  const PlannedMethod& f = *random_.pick(fitting);

  // The receiver's static type may be anything up to where the method, or the goal, is lost.
  PlannedType T{plan_.any_ancestor(random_, object->type.cls, f.owner)};
  if (f.result.is_self && !plan_.conforms(T, goal.type)) T = object->type;
  return call_on(random_.chance(50) ? object->non_void : expression({T, object->non_void}), T.cls,
                 f);
}

auto Writer::call_on(const Text& receiver, ClassId C, const PlannedMethod& f) -> Attempt {
  const int fuel = f.is_recursive ? std::min(random_.between(0, 6), budget_ / f.cost - 1) : 0;
  if (fuel < 0 || !pay(f.cost * (fuel + 1))) return std::nullopt;
  Text start = receiver == "self" && random_.chance(70) ? "" : parenthesised(receiver) + ".";
  if (plan_.has(Trait::StaticDispatch) && random_.chance(25)) {
    start = cat({parenthesised(receiver), "@",
                 plan_.of(plan_.any_ancestor(random_, C, f.owner)).name, "."});
  }
  if (start.size() > 30 && random_.chance(50)) start.insert(start.size() - 1, mark::level);
  return cat({start, f.name, arguments(f, std::to_string(fuel))});
}

Text Writer::arguments(const PlannedMethod& f, const Text& fuel) {
  const int shallower = f.formals.size() > 3 ? 1 : 0;
  depth_left_ -= shallower;
  Text text;
  for (const PlannedType T : f.formals) {
    text +=
        cat({text.empty() ? "" : ", ", f.is_recursive && text.empty() ? fuel : expression({T})});
  }
  depth_left_ += shallower;
  return cat({"(", text, ")"});
}

// A call on something that may be void, such as an attribute or a formal.
auto Writer::guarded_call(const Goal& goal) -> Attempt {
  std::vector<const PlannedVariable*> objects = visible();
  std::erase_if(objects,
                [](const PlannedVariable* x) { return x->type.is_basic() || x->is_non_void; });
  const PlannedVariable x = objects.empty() ? PlannedVariable{"", {plan_.any_user_class(random_)}}
                                            : *random_.pick(objects);
  std::vector<const PlannedMethod*> callable = methods_of(x.type.cls);
  if (callable.empty()) return std::nullopt;
  const PlannedMethod& f = *random_.pick(callable);
  const Text value = x.name.empty() ? expression({x.type}) : x.name;
  const Text otherwise = leaf(goal);

  const Binding k(*this, fresh_non_void(x.type));
  Attempt e = call_on(k.name, x.type.cls, f);
  if (!e) return std::nullopt;
  const PlannedType result = f.result.is_self ? x.type : f.result;
  if (!plan_.conforms(result, goal.type) || !goal.non_void.empty())
    e = block({printed(*e, result), leaf(goal)});
  if (omits_guard()) return cat({"let ", k.declared, " <- ", value, " in", indented(*e)});
  return cat({"let ", k.declared, " <- ", value, " in if isvoid ", k.name, " then ", otherwise,
              " else", indented(*e), " fi"});
}

// A change to an object shows in its alias, and not in its copy.
auto Writer::copy_and_alias() -> Attempt {
  const ClassId C = plan_.any_user_class(random_);
  const std::optional<Goal> object = non_void_object({C});
  if (!object || !pay(3) || methods_of(C).empty()) return std::nullopt;
  const Binding original(*this, fresh_non_void({C}));
  const Binding copy(*this, fresh_non_void({C}));
  const Attempt change = call_on(original.name, C, *random_.pick(methods_of(C)));
  return cat({"let ", original.declared, " <- ", object->non_void, ", ", copy.declared, " <- ",
              original.name, ".copy() in ",
              block({change.value_or("0"),
                     cat({original.name, ".show(); ", copy.name, ".show(); ",
                          printed(cat({original.name, " = ", copy.name}), {bool_id})})})});
}

// Reads and writes through two names, with nothing in between, so that only a run tells whether
// they name one object.
auto Writer::perhaps_aliases(const Goal& goal) -> Attempt {
  if (!pay(2)) return std::nullopt;
  const Text first = fresh_read_only({object_id}).name;
  const Text second = fresh_read_only({object_id}).name;
  const Text start = cat({"let ", first, " : Cell <- new Cell, ", second, " : Cell <- if ",
                          logged(expression(bool_id), {bool_id}), " then ", first, " else ",
                          random_.chance(50) ? "new Cell" : first + ".copy()", " fi in"});
  Text sum = cat({first, ".get() + ", second, ".set(7) + ", first, ".get()"});
  for (int n = random_.between(0, 3); n > 0; --n) {
    sum += cat({random_.pick({" + ", " - "}), random_.chance(50) ? first : second});
    sum += random_.chance(50) ? ".get()" : cat({".set(", leaf(goal), ")"});
  }
  return cat({start, indented(small(sum))});
}

// Tells which of its class's ancestors takes the object, when some of them have a branch.
auto Writer::case_on_ancestors(const Text& object, ClassId C) -> Attempt {
  std::vector<ClassId> classes{object_id};
  for (ClassId ancestor = C; ancestor != object_id; ancestor = plan_.of(ancestor).parent) {
    if (random_.chance(ancestor == C ? 25 : 65))
      classes.insert(classes.begin() + random_.below(classes.size() + 1), ancestor);
  }
  Text text =
      cat({"case ", logged(object, {object_id}), " of"});  // so its static type says nothing
  for (const ClassId branch : classes)
    text += cat({" k : ", plan_.of(branch).name, " => ", std::to_string(branch), ";"});
  return if_allowed(text + " esac");
}

auto Writer::case_on_new_object(const Goal& /*goal*/) -> Attempt {
  const ClassId C = plan_.any_user_class(random_);
  return case_on_ancestors(C == C_ ? "self" : "new " + plan_.of(C).name, C);
}

Text Writer::exercise(ClassId C) {
  const ClassId declared = plan_.any_ancestor(random_, C);
  const ClassId T = declared < first_user_id ? C : declared;
  const Text created = "new " + plan_.of(C).name;
  std::optional<Binding> object;
  if (allows(LanguageFeature::Let)) object.emplace(*this, fresh_non_void({T}));
  std::vector<Text> calls;
  depth_left_ -= 1;
  for (const PlannedMethod* f : methods_of(T)) {
    const int percent = calls.size() < 3 ? 90 : 15;
    const bool is_builtin = f->owner < first_user_id;
    const int builtin_percent = plan_.overrides(C, *f) ? 90 : 5;
    if (f->name == "show" || !random_.chance(is_builtin ? builtin_percent : percent)) continue;
    if (const Attempt e = call_on(object ? object->name : created, T, *f))
      calls.push_back(printed(*e, f->result));
  }
  if (plan_.has(Trait::Case) && random_.chance(40)) {
    if (const Attempt e = case_on_ancestors(object ? object->name : created, C))
      calls.push_back(printed(*e, {int_id}));
  }
  if (plan_.has_show()) calls.push_back(parenthesised(object ? object->name : created) + ".show()");
  if (calls.empty()) calls.push_back(statement());
  return object ? cat({"let ", object->declared, " <- ", created, " in ", block(calls)})
                : block(calls);
}

}  // namespace cool::difftest
