// The course's passes over the classes, in its order.
#include "courses/stanford/semant/semantic_errors.h"

#include <algorithm>

#include "courses/stanford/semant/feature_checker.h"

namespace cool::stanford {
namespace {

void check_class_names(const Program& program, ErrorList& errors) {
  for (const Class& C : program.tree.classes) {
    const Class* first = program.classes.find(C.name.text);
    if (first == nullptr) {
      errors.add(C.span, "`SELF_TYPE` cannot be the name of a class");
    } else if (first->basic != Basic::No) {
      errors.add(C.span, "`{}` is a basic class, and cannot be redefined", C.name.text);
    } else if (first != &C) {
      errors.add(C.span, "class `{}` is defined twice", C.name.text);
    }
  }
}

// Without the definitions that `check_class_names` refuses.
std::vector<const Class*> classes_from_last_to_first(const Program& program) {
  std::vector<const Class*> classes;
  for (const Class& C : program.tree.classes) {
    if (program.classes.find(C.name.text) == &C) classes.push_back(&C);
  }
  std::reverse(classes.begin(), classes.end());
  return classes;
}

void check_parents(const Program& program, ErrorList& errors) {
  for (const Class* C : classes_from_last_to_first(program)) {
    if (!C->parent_name) continue;
    const std::string& name = C->parent_name->text;
    const Class* parent = program.classes.find(name);
    if (name == "SELF_TYPE" || (parent != nullptr && parent->is_value_class())) {
      errors.add(C->span, "no class can inherit from `{}`", name);
    } else if (parent == nullptr) {
      errors.add(C->span, "there is no class `{}`", name);
    }
  }
}

// All parents exist by now, so only a cycle can have cut a class off from its ancestors.
void check_cycles(const Program& program, ErrorList& errors) {
  for (const Class* C : classes_from_last_to_first(program)) {
    if (C->has_unknown_ancestor)
      errors.add(C->span, "the ancestors of `{}` form an inheritance cycle", C->name.text);
  }
}

void check_redefinition(const Attribute& a, ErrorList& errors) {
  if (a.name.text == "self") {
    errors.add(a.name.span, "`self` cannot be the name of an attribute");
  } else if (a.hidden != nullptr) {
    errors.add(a.name.span, "attribute `{}` is already defined in class `{}`", a.name.text,
               a.hidden->owner->name.text);
  }
}

void check_redefinition(const Method& f, ErrorList& errors) {
  if (f.hidden == nullptr) return;
  const Method& original = *f.hidden;
  const auto have_one_type = [](const Formal& x, const Formal& y) {
    return x.type_name.text == y.type_name.text;
  };
  if (original.owner == f.owner) {
    errors.add(f.name.span, "method `{}` is defined twice in class `{}`", f.name.text,
               f.owner->name.text);
  } else if (f.result_name.text != original.result_name.text) {
    errors.add(f.name.span, "`{}` overrides `{}`, but returns `{}` instead of `{}`", f.name.text,
               original.full_name(), f.result_name.text, original.result_name.text);
  } else if (!std::ranges::equal(f.formals, original.formals, have_one_type)) {
    errors.add(f.name.span, "`{}` overrides `{}`, but its formals differ in number or in type",
               f.name.text, original.full_name());
  }
}

void check_main(const ClassTable& classes, ErrorList& errors) {
  const Class* Main = classes.find("Main");
  if (Main == nullptr) return errors.add_without_place("Class Main is not defined.");
  const Method* main = classes.methods().find(*Main, "main");
  if (main == nullptr || main->owner != Main) {
    errors.add(Main->span, "class `Main` does not define a method `main`");
  } else if (!main->formals.empty()) {
    errors.add(Main->span, "`main` must have no formals");
  }
}

// Parents before children.
std::vector<Class*> classes_in_preorder(Tree& tree) {
  std::vector<Class*> classes;
  for (Class& C : tree.classes) classes.push_back(&C);
  std::ranges::sort(classes, {}, &Class::tag);
  return classes;
}

}  // namespace

std::string semantic_errors(Program& program) {
  ErrorList errors;
  check_class_names(program, errors);
  check_parents(program, errors);
  if (errors.empty()) check_cycles(program, errors);
  if (!errors.empty()) return errors.text();

  const std::vector<Class*> classes = classes_in_preorder(program.tree);
  for (const Class* C : classes) {
    for (const Feature& feature : C->features)
      std::visit([&](const auto& it) { check_redefinition(it, errors); }, feature);
  }
  check_main(program.classes, errors);
  for (Class* C : classes) {
    FeatureChecker checker(program.classes, *C, errors);
    for (Feature& feature : C->features) std::visit([&](auto& it) { checker.check(it); }, feature);
  }
  return errors.text();
}

}  // namespace cool::stanford
