// Writes a tree as Stanford's `parser` and `semant` do. Each construct is one call of `node`, which
// lists its parts in the order of the dump.
#include <algorithm>

#include "courses/operators.h"
#include "courses/stanford/tokens.h"
#include "courses/stanford/tree.h"

namespace cool::stanford {
namespace {

class TreeWriter {
 public:
  std::string write(const Tree& tree) {
    node(tree.classes.front().span, "_program", tree.classes);
    return std::move(text_);
  }

 private:
  template <class... Parts>
  void node(Span place, std::string_view kind, const Parts&... parts) {
    part("#" + std::to_string(place.line()));
    part(kind);
    ++depth_;
    (part(parts), ...);
    --depth_;
  }

  void part(std::string_view line) {
    constexpr std::size_t widest_indent = 80;
    text_.append(std::min(2 * depth_, widest_indent), ' ');
    text_ += line;
    text_ += '\n';
  }

  template <courses::NodeList List>
  void part(const List& list) {
    for (const auto& one : list) part(one);
  }

  void part(const Name& name) { part(name.text); }
  void part(const Formal& x) { node(x.id.span, "_formal", x.id, x.type_name); }
  void part(const Branch& b) { node(b.id.span, "_branch", b.id, b.type_name, b.body); }

  void part(const Class& C) {
    node(C.span, "_class", C.name, C.parent_name ? C.parent_name->text : "Object",
         escaped(C.span.source->name()), "(", C.features, ")");
  }

  void part(const Feature& feature) {
    if (const auto* f = std::get_if<Method>(&feature))
      return node(f->name.span, "_method", f->name, f->formals, f->result_name, f->body);
    const auto& a = std::get<Attribute>(feature);
    node(a.name.span, "_attr", a.name, a.type_name, &a.init());
  }

  void part(const Expr* e) {
    visit_form(*e, [&](const auto& it) { form(it); });
    part(": " + (is_written(*e) && e->type.is_known() ? e->type.name() : "_no_type"));
  }

  void form(const Expr& e) { node(e.anchor, courses::operator_form(e)->stanford, children(e)); }
  void form(const Default& /*e*/) { node({}, "_no_expr"); }
  void form(const Assign& e) { node(e.id.span, "_assign", e.id, e.value); }
  void form(const Var& e) { node(e.anchor, "_object", e.id); }
  void form(const Self& e) { node(e.anchor, "_object", "self"); }
  void form(const BoolConst& e) { node(e.anchor, "_bool", e.value ? "1" : "0"); }
  void form(const IntConst& e) { node(e.anchor, "_int", e.digits); }
  void form(const StringConst& e) { node(e.anchor, "_string", escaped(e.value)); }
  void form(const New& e) { node(e.anchor, "_new", e.type_name); }
  void form(const Block& e) { node(e.anchor, "_block", e.body); }
  void form(const Let& e) { node(e.anchor, "_let", e.id, e.type_name, e.init, e.body); }
  void form(const Case& e) { node(e.anchor, "_typcase", e.subject, e.branches); }
  void form(const Dispatch& e) {
    node(e.anchor, "_dispatch", e.receiver, e.method_name, "(", e.arguments, ")");
  }
  void form(const StaticDispatch& e) {
    node(e.anchor, "_static_dispatch", e.receiver, e.type_name, e.method_name, "(", e.arguments,
         ")");
  }

  std::string text_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string write_tree(const Tree& tree) { return TreeWriter().write(tree); }

}  // namespace cool::stanford
