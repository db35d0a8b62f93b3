#include "difftest/reducer/splice.h"

#include <algorithm>

namespace cool::reduction {
namespace {

// Such a `let` has no keyword of its own.
bool follows_comma(const Expr& e) { return e.kind == Kind::Let && e.as<Let>()->follows_comma; }

}  // namespace

std::string spliced(Span whole, Step step) {
  // An insertion goes before whatever else starts at its place, and an outer splice before an
  // inner.
  const auto order = [](const Splice& splice) {
    const Span span = splice.span;
    return std::tuple(span.begin, span.begin != span.end, -std::int64_t{span.end});
  };
  std::ranges::stable_sort(step, {}, order);
  std::string text;
  for (const Splice& splice : step) {
    if (splice.span.begin < whole.begin || splice.span.end > whole.end) continue;
    text += Span{whole.source, whole.begin, splice.span.begin}.text();
    text += splice.text;
    whole.begin = splice.span.end;
  }
  return text += whole.text();
}

std::string text_of(const Expr& e, Step within) {
  if (e.kind == Kind::Self) return "self";
  return (follows_comma(e) ? "(let " : "(") + spliced(e.span, std::move(within)) + ")";
}

std::string simplest(Type T) {
  if (T.is_self_type) return "self";
  if (!T.is_known() || T.cls->basic == Basic::Int || T.cls->basic == Basic::Object) return "0";
  if (T.cls->basic == Basic::String) return "\"\"";
  if (T.cls->basic == Basic::Bool) return "false";
  return "(new " + T.name() + ")";
}

std::string binding(std::string_view x, std::string_view T, std::string_view init) {
  std::string text = "let ";
  text.append(x).append(" : ").append(T);
  if (!init.empty()) text.append(" <- ").append(init);
  return text + " in ";
}

Splice replace(const Site& site, const std::string& text) {
  if (!follows_comma(site.e)) return {site.e.span, "(" + text + ")"};
  const Let& outer = *site.parent->as<Let>();
  const Span declaration = is_written(*outer.init) ? outer.init->span : outer.type_name.span;
  return {declaration.just_after().through(site.e.span), " in " + text};
}

Splice remove_item(const Subject& subject, Span item) {
  const Token& next = subject.token_after(item);
  return {next.kind == TokenKind::Semicolon ? item.through(next.span) : item};
}

Splice remove_listed(const std::vector<Span>& items, std::size_t i) {
  if (i > 0) return {items[i - 1].just_after().through(items[i])};
  return {items.size() == 1 ? items[0] : items[0].through(between(items[0], items[1]))};
}

}  // namespace cool::reduction
