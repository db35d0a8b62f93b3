#include <algorithm>

#include "courses/operators.h"
#include "courses/stanford/tokens.h"
#include "courses/stanford/tree.h"

namespace cool::stanford {
namespace {

class TreeWriter {
 public:
  std::string write(const Tree& tree) {
    open(tree.classes.front().span, "_program");
    for (const Class& C : tree.classes) {
      open(C.span, "_class");
      lines(C.name.text, C.parent_name ? C.parent_name->text : "Object",
            escaped(C.span.source->name()), "(");
      for (const Feature& feature : C.features)
        std::visit([&](const auto& it) { write(it); }, feature);
      lines(")");
      --depth_;
    }
    return std::move(text_);
  }

 private:
  void write(const Attribute& a) {
    open(a.name.span, "_attr");
    lines(a.name.text, a.type_name.text);
    write(a.init());
    --depth_;
  }

  void write(const Method& f) {
    open(f.name.span, "_method");
    lines(f.name.text);
    for (const Formal& x : f.formals) {
      open(x.id.span, "_formal");
      lines(x.id.text, x.type_name.text);
      --depth_;
    }
    lines(f.result_name.text);
    write(*f.body);
    --depth_;
  }

  void write(const Expr& e) {
    visit_form(e, [&](const auto& it) { form(it); });
    --depth_;
    lines(": " + (is_written(e) && e.type.is_known() ? e.type.name() : "_no_type"));
  }

  void form(const Expr& e) {
    open(e.anchor, courses::operator_form(e)->stanford);
    for (const Expr* part : children(e)) write(*part);
  }
  void form(const Default& /*e*/) { open({}, "_no_expr"); }
  void form(const Assign& e) { open(e.id.span, "_assign"), lines(e.id.text), write(*e.value); }
  void form(const Var& e) { open(e.anchor, "_object"), lines(e.id.text); }
  void form(const Self& e) { open(e.anchor, "_object"), lines("self"); }
  void form(const BoolConst& e) { open(e.anchor, "_bool"), lines(e.value ? "1" : "0"); }
  void form(const IntConst& e) { open(e.anchor, "_int"), lines(e.digits); }
  void form(const StringConst& e) { open(e.anchor, "_string"), lines(escaped(e.value)); }
  void form(const New& e) { open(e.anchor, "_new"), lines(e.type_name.text); }
  void form(const Dispatch& e) { open(e.anchor, "_dispatch"), write(*e.receiver), call(e); }

  void form(const StaticDispatch& e) {
    open(e.anchor, "_static_dispatch"), write(*e.receiver), lines(e.type_name.text), call(e);
  }

  void form(const Block& e) {
    open(e.anchor, "_block");
    for (const Expr* part : e.body) write(*part);
  }

  void form(const Let& e) {
    open(e.anchor, "_let"), lines(e.id.text, e.type_name.text), write(*e.init), write(*e.body);
  }

  void form(const Case& e) {
    open(e.anchor, "_typcase"), write(*e.subject);
    for (const Branch& branch : e.branches) {
      open(branch.id.span, "_branch"), lines(branch.id.text, branch.type_name.text),
          write(*branch.body);
      --depth_;
    }
  }

  void call(const Call& e) {
    lines(e.method_name.text, "(");
    for (const Expr* argument : e.arguments) write(*argument);
    lines(")");
  }

  void open(Span place, std::string_view kind) {
    lines("#" + std::to_string(place.line()), kind);
    ++depth_;
  }

  template <class... Texts>
  void lines(const Texts&... texts) {
    constexpr std::size_t widest_indent = 80;
    (((text_.append(std::min(2 * depth_, widest_indent), ' ') += texts) += '\n'), ...);
  }

  std::string text_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string write_tree(const Tree& tree) { return TreeWriter().write(tree); }

}  // namespace cool::stanford
