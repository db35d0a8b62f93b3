#include "difftest/generator/plan.h"

#include <algorithm>

namespace cool::difftest {

namespace {

using F = LanguageFeature;

// A program below this many lines has fewer members in each class, and no long lists.
constexpr std::uint64_t least_size_of_full_classes = 60;

}  // namespace

Plan::Plan(Random& random, const GenerateOptions& options)
    : log(options),
      classes{{"Object", -1},
              {"IO", object_id},
              {"Int", object_id},
              {"String", object_id},
              {"Bool", object_id}},
      options_(options) {
  choose_traits(random);
  if (has(Trait::OddNames) && options.portable) {
    odd_names_ = {"iffy", "classy", "new_", "truest", "x_1", "aB9", "notX", "self_", "of1", "fIle"};
  } else if (has(Trait::OddNames)) {
    odd_names_ = {"b",      "add", "j",    "nop",      "la",   "syscall", "word",
                  "sp",     "int", "goto", "printf",   "init", "name",    "length",
                  "concat", "rt",  "r1",   "overflow", "x_",   "static"};
    std::erase_if(odd_names_, [&](const std::string& name) { return !options.allows(name); });
  }
  plan_hierarchy(random, count_classes(random));

  introduced.resize(classes.size());
  if (options.allows(F::TypeName)) introduce({"type_name", object_id, {}, {string_id}});
  if (has(Trait::Copy)) introduce({"copy", object_id, {}, {object_id, true}});
  introduce({"out_int", io_id, {{int_id}}, {io_id, true}});
  if (options.allows(F::Strings)) introduce({"out_string", io_id, {{string_id}}, {io_id, true}});
  for (ClassId C = first_user_id; C <= main_id(); ++C) plan_features(random, C);
}

void Plan::choose_traits(Random& random) {
  for (std::size_t i = 0; i < traits_.size(); ++i) traits_[i] = i == 0 || random.chance(72);
  const auto require = [&](Trait trait, bool condition) {
    if (!condition) traits_.reset(static_cast<std::size_t>(trait));
  };
  const auto require_features = [&](Trait trait, const FeatureSet& features) {
    require(trait, options_.features.includes(features));
  };
  require_features(Trait::StaticDispatch, {F::StaticDispatch});
  require_features(Trait::SelfType, {F::SelfType});
  require_features(Trait::Case, {F::Case});
  require_features(Trait::Initializers, {F::Initializers});
  require_features(Trait::Assignment, {F::Assignment});
  require_features(Trait::Copy, {F::Copy});
  require_features(Trait::Division, {F::Division});
  require_features(Trait::Escapes, {F::Escapes});
  require_features(Trait::Substrings, {F::Substr});
  require_features(Trait::Input, {F::Input});
  require_features(Trait::Loops, {F::While});
  require_features(Trait::Recursion, {F::If, F::Let, F::LessEqual, F::Subtraction});
  require_features(Trait::Aliases, {F::Attributes, F::Assignment});

  // Without Log, an overridden `out_int` would print by calling itself.
  for (const Trait trait : {Trait::BuiltinOverriding, Trait::BoxedEquality, Trait::Aliases})
    require(trait, log.exists());
  require(Trait::Garbage, log.has("churn") && options_.size >= least_size_of_full_classes);
  require(Trait::ManyVariables, options_.size >= least_size_of_full_classes);
}

// Besides Main.
int Plan::count_classes(Random& random) const {
  const auto size = static_cast<int>(options_.size);
  const bool can_differ = options_.allows(F::Methods) || options_.allows(F::Attributes);
  if (!options_.allows(F::New)) return 0;
  if (options_.size < least_size_of_full_classes) return random.between(0, std::min(size / 8, 2));
  const int count = can_differ ? size / 55 : std::min(size / 55, 8);
  return random.between(count, count + 2);
}

bool Plan::descends(ClassId C, ClassId ancestor) const {
  while (C > ancestor) C = of(C).parent;
  return C == ancestor;
}

bool Plan::conforms(PlannedType A, PlannedType B) const {
  return B.is_self ? A.is_self : descends(A.cls, B.cls);
}

bool Plan::overrides(ClassId C, const PlannedMethod& f) const {
  return f.owner != C &&
         std::ranges::any_of(of(C).defines, [&](std::size_t id) { return &methods[id] == &f; });
}

// Only `let` makes a value of any class, void, without running the class's initializers.
ClassId Plan::any_class(Random& random) const {
  if (options_.allows(F::Let) && random.chance(35)) return any_user_class(random);
  if (random.chance(20)) return object_id;
  return random.chance(25) ? int_id : any_basic_class(random);
}

ClassId Plan::any_basic_class(Random& random) const {
  return random.pick({int_id, options_.allows(F::Strings) ? string_id : int_id, bool_id});
}

ClassId Plan::any_ancestor(Random& random, ClassId C, ClassId highest) const {
  while (C != highest && random.chance(50)) C = of(C).parent;
  return C;
}

// Some hierarchies are chains, some are fans, and most are between.
void Plan::plan_hierarchy(Random& random, int count) {
  const int depth = random.pick({10, 50, 50, 95});
  for (int i = 0; i <= count; ++i) {
    const ClassId last = main_id();
    ClassId parent = log.exists() ? random.pick({object_id, io_id, io_id}) : io_id;
    if (!options_.allows(F::Inheritance)) {
      parent = options_.allows(F::New) ? object_id : io_id;  // a program must be able to print
    } else if (i > 0 && random.chance(85)) {
      parent =
          random.chance(depth) ? last : random.between(std::max(first_user_id, last - 8), last);
    }
    const std::string name =
        std::string(1, static_cast<char>('A' + i % 26)) + (i < 26 ? "" : std::to_string(i / 26));
    PlannedClass C{i == count ? "Main" : name, parent};
    C.own_cost =
        has(Trait::Initializers) && of(parent).new_cost < 20 ? random.pick({0, 0, 2, 5}) : 0;
    C.new_cost = of(parent).new_cost + C.own_cost + 1;
    classes.push_back(C);
  }
}

void Plan::plan_features(Random& random, ClassId C) {
  PlannedClass& cls = classes[static_cast<std::size_t>(C)];
  const bool is_wide = has(Trait::ManyVariables) && random.chance(3);
  const bool is_full = options_.size >= least_size_of_full_classes;
  const int attributes = is_wide ? 17 : random.between(0, is_full ? 3 : 1);
  for (int n = options_.allows(F::Attributes) ? attributes : 0; n > 0; --n) {
    const bool is_self = has(Trait::SelfType) && random.chance(10);
    cls.attributes.push_back({fresh_name(random, "a"), {is_self ? C : any_class(random), is_self}});
  }
  if (!options_.allows(F::Methods)) return;

  const int overriding_percent = is_full ? 35 : 70;
  for (ClassId ancestor = cls.parent; ancestor >= 0; ancestor = of(ancestor).parent) {
    const bool is_builtin = ancestor < first_user_id;
    for (const std::size_t method : introduced[static_cast<std::size_t>(ancestor)]) {
      const bool shows_more = methods[method].name == "show";
      const int percent = cls.defines.size() < 3 ? overriding_percent : 2;
      const bool may = has(is_builtin ? Trait::BuiltinOverriding : Trait::Overriding) &&
                       (!methods[method].result.is_self || options_.allows(F::SelfType));
      if (shows_more ? !cls.attributes.empty() : may && random.chance(is_builtin ? 10 : percent))
        cls.defines.push_back(method);
    }
  }
  if (has_show() && cls.parent < first_user_id) {
    cls.defines.push_back(introduce({"show", C, {}, {object_id}}));
    if (has(Trait::BuiltinOverriding) && options_.allows(F::Errors) && random.chance(15)) {
      cls.defines.push_back(introduce({"abort", C, {}, {object_id}}));
    }
  }
  for (int n = random.between(0, 1) + (is_full ? 1 : 0); n > 0; --n) plan_method(random, C);
  for (std::size_t i = cls.defines.size(); i > 1; --i) {
    std::swap(cls.defines[i - 1], cls.defines[static_cast<std::size_t>(random.below(i))]);
  }
}

void Plan::plan_method(Random& random, ClassId C) {
  PlannedMethod f{
      fresh_name(random, "f"), C, {}, {any_class(random)}, random.pick({1, 2, 4, 8, 16, 30})};
  if (has(Trait::SelfType) && random.chance(20)) f.result = PlannedType::self_type(C);
  f.is_recursive = has(Trait::Recursion) && f.cost <= 8 && random.chance(25);
  if (f.is_recursive) f.formals.push_back({int_id});
  const bool has_many = has(Trait::ManyArguments) && random.chance(12);
  for (int n = has_many ? random.between(6, 11) : random.between(0, 3); n > 0; --n) {
    f.formals.push_back({any_class(random)});
  }
  classes[static_cast<std::size_t>(C)].defines.push_back(introduce(f));
}

std::size_t Plan::introduce(PlannedMethod method) {
  introduced[static_cast<std::size_t>(method.owner)].push_back(methods.size());
  methods.push_back(std::move(method));
  return methods.size() - 1;
}

std::string Plan::fresh_name(Random& random, std::string_view prefix) {
  if (odd_names_.empty() || !random.chance(25))
    return std::string(prefix) + std::to_string(++names_);
  const auto chosen = odd_names_.begin() + random.below(odd_names_.size());
  std::string name = *chosen;
  odd_names_.erase(chosen);
  return name;
}

}  // namespace cool::difftest
