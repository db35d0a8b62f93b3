// Steps that put something simpler in the place of one expression. They pay little heed to types:
// a part of another type is often welcome, and the checker knows where.
#include <algorithm>

#include "difftest/reducer/passes.h"
#include "semantics/cool/syntax/printer.h"

namespace cool::reduction {
namespace {

using Texts = std::vector<std::string>;

// Deep parts are many, so they wait until the expression is this small.
constexpr std::size_t most_deep_parts = 60;

// Below this, a constant shrinks by one at a time.
constexpr std::int32_t small_constant = 12;

Steps replacing(const Site& site, const Texts& texts) {
  Steps steps;
  for (const std::string& text : texts) steps.push_back({replace(site, text)});
  return steps;
}

bool has_class(const Expr& e, Basic basic) {
  return e.type.is_known() && e.type.cls->basic == basic;
}

bool is_discarded(const Site& site) {
  if (site.parent == nullptr) return false;
  const auto* block = site.parent->as<Block>();
  return block != nullptr ? block->body.back() != &site.e : site.parent->kind == Kind::While;
}

// The variables that the surrounding feature names, which are the likely ones to be in scope.
Texts variables_near(const Subject& subject, const Site& site) {
  Texts names;
  for (const Site& other : subject.sites) {
    const auto* var = other.e.as<Var>();
    if (var != nullptr && &other.C == &site.C && other.method == site.method &&
        var->type.is_known() && conforms(var->type, site.e.type))
      names.push_back(var->id.text);
  }
  return names;
}

Texts smaller_integers(std::int32_t n) {
  Texts texts;
  for (const std::int32_t m : {0, 1, 2, n / 1000, n / 10, n / 2})
    texts.push_back(std::to_string(m));
  if (0 < n && n <= small_constant) texts.push_back(std::to_string(n - 1));
  return texts;
}

Texts shorter_strings(const std::string& value, const Dialect& dialect) {
  Texts texts{quote("", dialect)};
  for (std::size_t cut = value.size() / 2; cut > 0 && cut * small_constant >= value.size();
       cut /= 2) {
    for (std::size_t at = 0; at < value.size(); at += cut)
      texts.push_back(quote(std::string(value).erase(at, cut), dialect));
  }
  return texts;
}

// The effects of the parts without the form around them, and then with a value of the same type.
void add_sequences(const Expr& e, const std::vector<Expr*>& parts, Texts& texts) {
  std::string statements;
  for (const Expr* part : parts) {
    if (is_written(*part)) statements += text_of(*part) + "; ";
  }
  texts.push_back("{ " + statements + "}");
  texts.push_back("{ " + statements + simplest(e.type) + "; }");
}

}  // namespace

Steps replace_by_child(const Subject& /*subject*/, const Site& site) {
  const std::vector<Expr*> parts = children(site.e);
  Texts texts;
  if (!parts.empty()) texts.push_back(simplest(site.e.type));
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    if (is_written(**part)) texts.push_back(text_of(**part));
  }
  return replacing(site, texts);
}

Steps replace_by_leaf(const Subject& subject, const Site& site) {
  const Expr& e = site.e;
  if (const auto* number = e.as<IntConst>())
    return replacing(site, smaller_integers(number->value));
  if (const auto* string = e.as<StringConst>())
    return replacing(site, shorter_strings(string->value, subject.program->dialect));

  Texts texts{"0", simplest(e.type)};
  if (has_class(e, Basic::Int)) texts.insert(texts.end(), {"1", "2", "~1", "2147483647"});
  if (has_class(e, Basic::Bool)) texts.emplace_back("true");
  if (has_class(e, Basic::String)) texts.emplace_back("\"a\"");
  if (!e.type.is_known() || is_discarded(site)) return replacing(site, texts);

  if (!e.type.is_value_type()) {
    texts.emplace_back("self");
    for (const Class& C : subject.classes()) {
      if (C.descends_from(*e.type.cls)) texts.push_back(simplest(Type::of(C)));
    }
    texts.push_back(binding("x", e.type.name(), "") + "x");  // void
  }
  for (std::string& name : variables_near(subject, site)) texts.push_back(std::move(name));
  return replacing(site, texts);
}

Steps replace_by_deep_part(const Subject& /*subject*/, const Site& site) {
  const std::vector<const Expr*> parts = parts_within(site.e);
  if (parts.size() > most_deep_parts) return {};
  Texts texts;
  for (const Expr* part : parts) {
    if (part == &site.e) continue;
    const std::string text = text_of(*part);
    texts.push_back(text);
    if (children(*part).empty() && part->kind != Kind::New) continue;
    texts.push_back("{ " + text + "; " + simplest(site.e.type) + "; }");
    // A wrong value must still show.
    if (has_class(*part, Basic::Int)) texts.push_back("(new IO).out_int(" + text + ")");
    if (has_class(*part, Basic::String)) texts.push_back("(new IO).out_string(" + text + ")");
  }
  return replacing(site, texts);
}

Steps simplify_form(const Subject& subject, const Site& site) {
  const Expr& e = site.e;
  Texts texts;
  if (const auto* choice = e.as<If>()) {
    for (Expr* branch : tails(e)) add_sequences(e, {choice->condition, branch}, texts);
  } else if (e.kind != Kind::Block && !children(e).empty()) {
    add_sequences(e, children(e), texts);
  }
  if (const auto* choice = e.as<Case>()) {
    for (const Branch& branch : choice->branches) {
      for (const std::string& init : {text_of(*choice->subject), simplest(branch.declared)})
        texts.push_back(binding(branch.id.text, branch.type_name.text, init) +
                        text_of(*branch.body));
    }
  }
  Steps steps = replacing(site, texts);

  if (const auto* block = e.as<Block>()) {
    steps.push_back({remove_item(subject, block->body.back()->span)});
    if (site.parent != nullptr && site.parent->kind == Kind::Block) {
      const Span statements = block->body.front()->span.through(block->body.back()->span);
      steps.push_back({{e.span, std::string(statements.text())}});
    }
  }
  if (const auto* call = e.as<StaticDispatch>())
    steps.push_back({{between(call->receiver->span, e.anchor)}});
  if (const auto* call = e.as<Dispatch>(); call != nullptr && !call->implicit_self)
    steps.push_back({{call->receiver->span.through(e.anchor)}});
  return steps;
}

}  // namespace cool::reduction
