// Steps that move code to where it is used. They may change what the program does, as any step may.
#include "difftest/reducer/passes.h"

namespace cool::reduction {
namespace {

std::string unused_name(const Subject& subject, std::string name) {
  while (subject.mentions(name)) name += '_';
  return name;
}

void redirect_self(const Expr& body, const std::string& receiver, Step& step) {
  for (const Expr* e : parts_within(body)) {
    if (e->kind == Kind::Self) step.push_back({e->span, receiver});
    const auto* call = e->as<Dispatch>();
    if (call != nullptr && call->implicit_self)
      step.push_back({call->receiver->span, receiver + "."});
  }
}

// The body of `f` with its formals bound, and with `receiver`, unless that is empty, as `self`.
std::string expansion(const Subject& subject, const Method& f, const std::string& receiver,
                      const std::vector<std::string>& arguments) {
  std::string bindings;
  Step step;
  for (std::size_t i = 0; i < f.formals.size(); ++i) {
    // A new name, so that the formal does not capture a variable in a later argument.
    const Formal& x = f.formals[i];
    const std::string name = unused_name(subject, "formal" + std::to_string(i));
    bindings += binding(name, x.type_name.text, arguments[i]);
    for (const Expr* use : uses_of(x.id.text, *f.body)) {
      const auto* assign = use->as<Assign>();
      step.push_back({assign != nullptr ? assign->id.span : use->span, name});
    }
  }
  if (!receiver.empty()) redirect_self(*f.body, receiver, step);
  return bindings + text_of(*f.body, step);
}

std::vector<std::string> expansions(const Subject& subject, const Method& f, const Call& call) {
  std::vector<std::string> arguments;
  arguments.reserve(call.arguments.size());
  for (const Expr* argument : call.arguments) arguments.push_back(text_of(*argument));
  const std::string receiver = text_of(*call.receiver);
  const std::string name = unused_name(subject, "receiver");
  return {
      expansion(subject, f, "", arguments), expansion(subject, f, receiver, arguments),
      binding(name, call.receiver->type.name(), receiver) + expansion(subject, f, name, arguments)};
}

}  // namespace

Steps inline_let(const Subject& /*subject*/, const Site& site) {
  const auto* let = site.e.as<Let>();
  if (let == nullptr) return {};
  const std::vector<const Expr*> uses = uses_of(let->id.text, *let->body);
  std::vector<std::string> values{is_written(*let->init) ? text_of(*let->init)
                                                         : simplest(let->declared)};
  for (const Expr* use : uses) {
    if (const auto* assign = use->as<Assign>()) values.push_back(text_of(*assign->value));
  }
  Steps steps;
  for (const std::string& value : values) {
    Step step;
    for (const Expr* use : uses) step.push_back({use->span, value});
    const bool is_whole_body = uses.size() == 1 && uses.front() == let->body;
    steps.push_back({replace(site, is_whole_body ? value : text_of(*let->body, step))});
  }
  return steps;
}

Steps inline_call(const Subject& subject, const Site& site) {
  const Call* call = as_call(site.e);
  if (call == nullptr || call->method == nullptr || !call->receiver->type.is_known()) return {};
  Steps steps;
  for (const Method* f : subject.family(*call->method)) {
    if (f == site.method || f->formals.size() != call->arguments.size()) continue;
    for (const std::string& text : expansions(subject, *f, *call)) {
      steps.push_back({replace(site, text), remove_item(subject, f->span)});
      steps.push_back({replace(site, text)});
    }
  }
  return steps;
}

// Cuts out the calls that lead to a method or an initializer.
Steps move_into_main(const Subject& subject) {
  const Method* main = subject.main();
  if (main == nullptr) return {};
  Steps steps;
  const auto as_main = [&](const std::string& body, Step step) {
    step.insert(step.end(), {{main->body->span, body}, {main->result_name.span, "Object"}});
    steps.push_back(std::move(step));
  };
  for (const Class& C : subject.classes()) {
    const std::string object = "(new " + C.name.text + ")";
    as_main(object, {});
    for (const Attribute* a : C.own_attributes) {
      if (is_written(a->init())) as_main(text_of(a->init()), {remove_item(subject, a->span)});
    }
    for (const Method* f : C.own_methods) {
      if (f == main) continue;
      std::vector<std::string> arguments;
      std::string call = object + "." + f->name.text + "(";
      for (const Formal& x : f->formals) {
        if (!arguments.empty()) call += ", ";
        call += arguments.emplace_back(simplest(x.type));
      }
      as_main(call + ")", {});
      as_main(expansion(subject, *f, object, arguments), {{f->body->span, simplest(f->result)}});
      as_main(expansion(subject, *f, "", arguments), {remove_item(subject, f->span)});
    }
  }
  return steps;
}

}  // namespace cool::reduction
