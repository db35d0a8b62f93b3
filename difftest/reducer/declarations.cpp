// Steps that change a declaration together with everything that depends on it.
#include <algorithm>

#include "difftest/reducer/passes.h"

namespace cool::reduction {
namespace {

bool is_removable(const Class& C) { return C.name.text != "Main" && C.parent != nullptr; }

// Removes C, and names `replacement` wherever C was named.
Step replace_class(const Subject& subject, const Class& C, const Class& replacement) {
  Step step{remove_item(subject, C.span)};
  const Span replacements_parent = replacement.parent_name ? replacement.parent_name->span : Span{};
  for (const Token& token : subject.tokens) {
    if (token.kind == TokenKind::TypeName && token.text == C.name.text)
      step.push_back(
          {token.span, (token.span == replacements_parent ? *C.parent : replacement).name.text});
  }
  for (const Site& site : subject.sites) {
    const auto* choice = site.e.as<Case>();
    if (choice == nullptr) continue;
    const auto branch_for = [&](const Class& D) {
      return std::ranges::find(choice->branches, Type::of(D), &Branch::declared);
    };
    const auto duplicate = branch_for(C);
    if (duplicate != choice->branches.end() && branch_for(replacement) != choice->branches.end())
      step.push_back(remove_item(subject, duplicate->id.span.through(duplicate->body->span)));
  }
  return step;
}

// Whose feature stays where both classes have one of the same name.
enum class Keep { Moved, Existing };

// As `replace_class`, but the replacement also gets C's features.
Step merge(const Subject& subject, const Class& C, const Class& replacement, Keep keep) {
  Step step = replace_class(subject, C, replacement);
  std::string moved;
  for (const Feature& feature : C.features) {
    const auto duplicate = std::ranges::find_if(replacement.features, [&](const Feature& other) {
      return other.index() == feature.index() && name_of(other).text == name_of(feature).text;
    });
    if (duplicate != replacement.features.end()) {
      if (keep == Keep::Existing) continue;
      step.push_back(remove_item(subject, span_of(*duplicate)));
    }
    moved += " " + spliced(span_of(feature), step) + ";";
  }
  // An ancestor's attributes are initialized first.
  const Span brace =
      subject.token_after(replacement.parent_name.value_or(replacement.name).span).span;
  const bool goes_first = replacement.features.empty() || replacement.descends_from(C);
  const Span place =
      goes_first ? brace : subject.token_after(span_of(replacement.features.back())).span;
  step.push_back({place.just_after(), moved});
  return step;
}

// Makes the uses of a variable do without it.
void remove_uses(std::string_view name, Type T, const Expr& scope, Step& step) {
  for (const Expr* use : uses_of(name, scope)) {
    const auto* assign = use->as<Assign>();
    if (assign != nullptr) step.insert(step.end(), {{assign->id.span}, {assign->anchor}});
    if (assign == nullptr) step.push_back({use->span, simplest(T)});
  }
}

Step without_formal(const Subject& subject, const Method& f, std::size_t i) {
  Step step;
  for (const Method* g : subject.family(f)) {
    if (i >= g->formals.size()) continue;
    std::vector<Span> formals;
    formals.reserve(g->formals.size());
    for (const Formal& x : g->formals) formals.push_back(x.id.span.through(x.type_name.span));
    step.push_back(remove_listed(formals, i));
    remove_uses(g->formals[i].id.text, g->formals[i].type, *g->body, step);
  }
  for (const Site* site : subject.calls_of(f)) {
    std::vector<Span> arguments;
    for (const Expr* argument : as_call(site->e)->arguments) arguments.push_back(argument->span);
    if (i < arguments.size()) step.push_back(remove_listed(arguments, i));
  }
  return step;
}

bool has_formal(const Method* f, std::string_view name) {
  return f != nullptr &&
         std::ranges::any_of(f->formals, [&](const Formal& x) { return x.id.text == name; });
}

// The attribute's uses get a constant or, failing that, a local variable.
void add_attribute_removals(const Subject& subject, const Attribute& a, Steps& steps) {
  Step with_constants{remove_item(subject, a.span)};
  Step with_local = with_constants;
  const std::string let =
      binding(a.name.text, a.type_name.text, is_written(a.init()) ? text_of(a.init()) : "");
  for (const Site& site : subject.sites) {
    if (site.parent != nullptr || !site.C.descends_from(*a.owner)) continue;
    if (has_formal(site.method, a.name.text) || uses_of(a.name.text, site.e).empty()) continue;
    remove_uses(a.name.text, a.type, site.e, with_constants);
    with_local.push_back({site.e.span, let + text_of(site.e)});
  }
  steps.insert(steps.end(), {with_constants, with_local});
}

// Int, String and Bool stay as they are, except in results: they are easier to read than Object.
std::vector<std::string> wider_than(const Subject& subject, const std::string& name) {
  const Class* C = subject.program->classes.find(name);
  if (C == nullptr) return {"Object"};
  if (C->parent == nullptr || C->is_value_class()) return {};
  return {"Object", C->parent->name.text};
}

// An override must keep the signature, so all of them change at once.
void add_wider_signatures(const Subject& subject, const Method& f, Steps& steps) {
  const auto retype = [&](const std::string& type, const auto& place_in) {
    Step& step = steps.emplace_back();
    for (const Method* g : subject.family(f)) {
      if (g->formals.size() == f.formals.size()) step.push_back({place_in(*g).span, type});
    }
  };
  const auto result = [](const Method& g) { return g.result_name; };
  retype("Object", result);
  for (const std::string& type : wider_than(subject, f.result_name.text)) retype(type, result);
  for (std::size_t i = 0; i < f.formals.size(); ++i) {
    for (const std::string& type : wider_than(subject, f.formals[i].type_name.text))
      retype(type, [&](const Method& g) { return g.formals[i].type_name; });
  }
}

}  // namespace

Steps remove_classes(const Subject& subject) {
  Steps steps;
  for (const Class& C : subject.classes()) {
    if (is_removable(C)) steps.push_back(replace_class(subject, C, *C.parent));
  }
  return steps;
}

Steps merge_classes(const Subject& subject) {
  Steps steps;
  for (const Class& C : subject.classes()) {
    if (!is_removable(C)) continue;
    if (C.parent->basic == Basic::No) {
      steps.push_back(merge(subject, C, *C.parent, Keep::Moved));
      steps.push_back(merge(subject, C, *C.parent, Keep::Existing));
    }
    for (const Class& replacement : subject.classes()) {
      if (replacement.parent == &C || replacement.name.text == "Main")
        steps.push_back(merge(subject, C, replacement, Keep::Existing));
    }
  }
  return steps;
}

Steps remove_formals(const Subject& subject) {
  Steps steps;
  for (const Method* f : subject.methods) {
    if (f->hidden != nullptr) continue;
    for (std::size_t i = 0; i < f->formals.size(); ++i)
      steps.push_back(without_formal(subject, *f, i));
  }
  return steps;
}

Steps remove_attributes(const Subject& subject) {
  Steps steps;
  for (const Class& C : subject.classes()) {
    for (const Attribute* a : C.own_attributes) add_attribute_removals(subject, *a, steps);
  }
  return steps;
}

Steps widen_types(const Subject& subject) {
  Steps steps;
  for (const Class& C : subject.classes()) {
    if (C.parent_name) steps.push_back({{C.name.span.just_after().through(C.parent_name->span)}});
  }
  for (const Method* f : subject.methods) {
    if (f->hidden == nullptr) add_wider_signatures(subject, *f, steps);
  }
  for (const Token& before : subject.tokens) {
    const Token& token = subject.token_after(before.span);
    if (token.kind != TokenKind::TypeName || before.kind == TokenKind::Class) continue;
    for (const std::string& type : wider_than(subject, token.text))
      steps.push_back({{token.span, type}});
  }
  return steps;
}

}  // namespace cool::reduction
