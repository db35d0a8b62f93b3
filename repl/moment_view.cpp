#include "repl/moment_view.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "interp/show.h"
#include "repl/breakpoints.h"
#include "semantics/cool/syntax/printer.h"
#include "semantics/core/text.h"

namespace cool::repl {

using derivation::plain;
using interp::Value;

auto MomentView::variables() const -> std::vector<Variable> {
  const std::vector<Frame>& frames = timeline_.frames();
  const Frame& frame = frames.back();
  std::vector<const Identifier*> ids(frame.locals.size());
  std::size_t at = frames.size() - 1;
  for (; at > 0 && !frames[at].is_body; --at) {
    const Expr& outer = *frames[at - 1].e;
    if (const auto* let = outer.as<Let>(); let != nullptr && let->body == frames[at].e)
      ids[let->id.slot] = &let->id;
    if (outer.kind != Kind::Case) continue;
    for (const Branch& branch : outer.as<Case>()->branches) {
      if (branch.body == frames[at].e) ids[branch.id.slot] = &branch.id;
    }
  }
  const std::vector<Formal> none;
  const Method* method = frames[at].method;
  for (const Formal& x : at == 0             ? session_.variables()
                         : method != nullptr ? method->formals
                                             : none)
    ids[x.id.slot] = &x.id;

  std::vector<Variable> E;
  if (has_attributes(frame.so)) {
    for (const Attribute* a : frame.so.as_object()->cls->attributes) {
      E.push_back(
          {a->name.text, frame.so.as_object()->attributes() + a->slot, {frame.so, a->slot}});
    }
  }
  for (std::size_t slot = 0; slot < ids.size(); ++slot) {
    std::erase_if(E, [&](const Variable& hidden) { return hidden.name == ids[slot]->text; });
    Value* l = &frame.locals[slot];
    E.push_back({ids[slot]->text, l, {Value::Void(), reinterpret_cast<std::uintptr_t>(l)}});
  }
  return E;
}

std::string MomentView::listed(const std::vector<Variable>& variables) {
  std::vector<derivation::Binding> bindings;
  bindings.reserve(variables.size());
  for (const Variable& x : variables) bindings.push_back({x.name, names_.location(x.place)});
  return plain(interp::listed(bindings, " : ", 16));
}

std::string MomentView::environment_changes(const std::vector<Variable>& E) {
  const bool is_same = shown_E_ ? *shown_E_ == E : E.empty();
  const bool adds_one = shown_E_ && !E.empty() &&
                        std::equal(shown_E_->begin(), shown_E_->end(), E.begin(), E.end() - 1);
  shown_E_ = E;
  if (adds_one)
    return fmt::format("  E = E[l{}/{}]\n", names_.location(E.back().place), E.back().name);
  return is_same ? "" : fmt::format("  E = [{}]\n", listed(E));
}

// Going back, an object that is not in E may not have been made yet.
std::string MomentView::store_changes(const std::vector<Variable>& E) {
  constexpr std::size_t most = 8;
  const bool goes_back = timeline_.now().writes < shown_writes_;
  std::vector<interp::Location> seen;
  std::vector<derivation::Formula> updates;
  for (const auto& [l, other, owner] :
       timeline_.writes_since(std::exchange(shown_writes_, timeline_.now().writes))) {
    const interp::Location cell = l;
    const auto x =
        std::find_if(E.begin(), E.end(), [&](const Variable& one) { return one.l == cell; });
    if ((x == E.end() && (owner == nullptr || goes_back)) ||
        std::count(seen.begin(), seen.end(), l) > 0)
      continue;
    seen.push_back(l);
    const interp::Place place =
        x != E.end()
            ? x->place
            : interp::Place{Value(owner), static_cast<std::uint64_t>(l - owner->attributes())};
    const std::size_t number = names_.location(place);
    updates.push_back(fmt::format("{}/l{}", names_.value(*l).text, number));
    if (updates.size() > most) break;
  }
  return updates.empty() ? "" : fmt::format("  S = S[{}]\n", plain(interp::listed(updates, most)));
}

std::string MomentView::judgment(Colour colour) {
  const Moment& now = timeline_.now();
  const Expr& e = *now.frame.e;
  const std::vector<Variable> E = variables();
  const std::string changes = environment_changes(E);
  const std::string result =
      now.kind == Moment::Kind::End ? plain(names_.value(now.result).text) : "?";
  return fmt::format("{} {} : {}{}\n{}{}", paint(colour, "1;34", "[" + rule_at(now) + "]"),
                     printable(print_line(e, session_.program().dialect, 50)),
                     paint(colour, "1", result),
                     e.span.source != nullptr ? "    at " + e.span.place() : "",
                     render_excerpt(e.span, colour), changes) +
         store_changes(E);
}

std::string MomentView::variable(const std::string& name) {
  const Dialect& dialect = session_.program().dialect;
  if (name == "self") return fmt::format("self = {}\n", show(timeline_.now().frame.so, dialect));
  for (const Variable& x : variables()) {
    if (x.name == name) return fmt::format("{} = {}\n", name, show(*x.l, dialect));
  }
  return fmt::format("`{}` is not in E; `env` shows what is.\n", printable(name));
}

std::string MomentView::environment() {
  std::string text = fmt::format("so = {}\n", plain(names_.value(timeline_.now().frame.so).text));
  for (const Variable& x : variables()) {
    const std::size_t number = names_.location(x.place);
    text += fmt::format("{} : l{} → {}\n", x.name, number, plain(names_.value(*x.l).text));
  }
  return text;
}

std::string MomentView::call_stack() const {
  const std::vector<Frame>& frames = timeline_.frames();
  std::vector<interp::Activation> calls;
  for (std::size_t at = frames.size() - 1; at > 0; --at) {
    const Frame& body = frames[at];
    if (!body.is_body) continue;
    const Expr& site = *frames[at - 1].e;
    calls.push_back(
        {&site, body.method,
         has_attributes(body.so) ? body.so.as_object()->cls->definition : site.type.cls});
  }
  return calls.empty() ? "No call is open.\n" : render_stack(interp::fold_repeats(calls));
}

}  // namespace cool::repl
