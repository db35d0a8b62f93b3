// Steps that each remove one thing and leave the program well typed, alone or together.
#include <set>

#include "difftest/reducer/passes.h"

namespace cool::reduction {
namespace {

// A block keeps its last expression, which gives it its type.
void add_statements(const Subject& subject, const Expr& e, Steps& steps) {
  const auto* block = e.as<Block>();
  if (block == nullptr) return;
  for (const Expr* statement : block->body) {
    if (statement != block->body.back()) steps.push_back({remove_item(subject, statement->span)});
  }
}

std::set<std::string_view> names_in_use(const Subject& subject) {
  std::set<std::string_view> names{"main"};
  for (const Site& site : subject.sites) {
    if (const Call* call = as_call(site.e)) names.insert(call->method_name.text);
    if (const auto* var = site.e.as<Var>()) names.insert(var->id.text);
    if (const auto* assign = site.e.as<Assign>()) names.insert(assign->id.text);
  }
  return names;
}

}  // namespace

Steps remove_statements_of_main(const Subject& subject) {
  Steps steps;
  const Method* main = subject.main();
  if (main == nullptr) return steps;
  for (const Expr* e : parts_within(*main->body)) add_statements(subject, *e, steps);
  return steps;
}

Steps remove_statements(const Subject& subject) {
  Steps steps;
  for (const Site& site : subject.sites) add_statements(subject, site.e, steps);
  return steps;
}

Steps remove_initializers(const Subject& subject) {
  Steps steps;
  const auto add = [&](const Name& type_name, const Expr& init) {
    if (is_written(init)) steps.push_back({{type_name.span.just_after().through(init.span), " "}});
  };
  for (const Class& C : subject.classes()) {
    for (const Feature& feature : C.features) {
      if (const auto* a = std::get_if<Attribute>(&feature)) add(a->type_name, a->init());
    }
  }
  for (const Site& site : subject.sites) {
    if (const auto* let = site.e.as<Let>()) add(let->type_name, *let->init);
  }
  return steps;
}

Steps remove_bodies(const Subject& subject) {
  Steps steps;
  for (const Method* f : subject.methods) {
    if (f != subject.main() && !children(*f->body).empty())
      steps.push_back({{f->body->span, simplest(f->result)}});
  }
  return steps;
}

// Overrides, and features that nothing names.
Steps remove_features(const Subject& subject) {
  const std::set<std::string_view> in_use = names_in_use(subject);
  Steps steps;
  for (const Class& C : subject.classes()) {
    for (const Feature& feature : C.features) {
      const auto* f = std::get_if<Method>(&feature);
      if (!in_use.contains(name_of(feature).text) || (f != nullptr && f->hidden != nullptr))
        steps.push_back({remove_item(subject, span_of(feature))});
    }
  }
  return steps;
}

Steps remove_unused_classes(const Subject& subject) {
  std::set<std::string_view> in_use{"Main"};
  auto around = subject.classes().begin();
  for (const Token& token : subject.tokens) {
    if (token.kind != TokenKind::TypeName) continue;
    while (around->span.end <= token.span.begin) ++around;
    if (token.text != around->name.text) in_use.insert(token.text);
  }
  Steps steps;
  for (const Class& C : subject.classes()) {
    if (!in_use.contains(C.name.text)) steps.push_back({remove_item(subject, C.span)});
  }
  return steps;
}

Steps remove_branches(const Subject& subject) {
  Steps steps;
  for (const Site& site : subject.sites) {
    const auto* choice = site.e.as<Case>();
    if (choice == nullptr || choice->branches.size() == 1) continue;
    for (const Branch& branch : choice->branches)
      steps.push_back({remove_item(subject, branch.id.span.through(branch.body->span))});
  }
  return steps;
}

}  // namespace cool::reduction
