// Writes a tree as Virginia's `cool` does: one item to a line, a name after its line number, and a
// list after its length.
#include "courses/operators.h"
#include "courses/virginia/formats.h"

namespace cool::virginia {
namespace {

class AstWriter {
 public:
  explicit AstWriter(Types types) : types_(types) {}

  template <class... Items>
  void write(const Items&... items) {
    (item(items), ...);
  }
  std::string take() { return std::move(text_); }

 private:
  void item(std::string_view line) {
    text_ += line;
    text_ += '\n';
  }
  void item(std::size_t number) { item(std::to_string(number)); }
  void item(const Name& name) { write(std::size_t{name.span.line()}, name.text); }
  void item(const Expr* e) { item(*e); }
  void item(const Formal& x) { write(x.id, x.type_name); }
  void item(const Branch& branch) { write(branch.id, branch.type_name, branch.body); }

  template <courses::NodeList List>
  void item(const List& list) {
    item(list.size());
    for (const auto& one : list) item(one);
  }

  void item(const Class& C) {
    write(C.name, C.parent_name ? "inherits" : "no_inherits");
    if (C.parent_name) item(*C.parent_name);
    item(C.features);
  }

  void item(const Feature& feature) {
    if (const auto* f = std::get_if<Method>(&feature))
      return write("method", f->name, f->formals, f->result_name, f->body);
    const auto& a = std::get<Attribute>(feature);
    write(is_written(a.init()) ? "attribute_init" : "attribute_no_init", a.name, a.type_name);
    if (is_written(a.init())) item(a.init());
  }

  void item(const Expr& e) {
    item(std::size_t{e.span.line()});
    if (types_ == Types::Included) item(e.type.name());
    visit_form(e, [&](const auto& it) { form(it); });
  }

  void form(const Expr& e) {
    item(courses::operator_form(e)->virginia);
    for (const Expr* part : children(e)) item(part);
  }
  void form(const Primitive& e) { write("internal", e.method->full_name()); }
  void form(const Assign& e) { write("assign", e.id, e.value); }
  void form(const Var& e) { write("identifier", e.id); }
  void form(const Self& e) { write("identifier", Name{"self", e.anchor}); }
  void form(const BoolConst& e) { item(e.value ? "true" : "false"); }
  void form(const IntConst& e) { write("integer", std::to_string(e.value)); }
  void form(const StringConst& e) { write("string", e.value); }
  void form(const New& e) { write("new", e.type_name); }
  void form(const Block& e) { write("block", e.body); }
  void form(const Case& e) { write("case", e.subject, e.branches); }
  void form(const StaticDispatch& e) {
    write("static_dispatch", e.receiver, e.type_name, e.method_name, e.arguments);
  }

  void form(const Dispatch& e) {
    item(e.implicit_self ? "self_dispatch" : "dynamic_dispatch");
    if (!e.implicit_self) item(e.receiver);
    write(e.method_name, e.arguments);
  }

  void form(const Let& e) {
    std::vector<const Let*> lets{&e};
    for (const Let* next = e.body->as<Let>(); next != nullptr && next->follows_comma;
         next = next->body->as<Let>())
      lets.push_back(next);
    write("let", lets.size());
    for (const Let* let : lets) {
      write(is_written(*let->init) ? "let_binding_init" : "let_binding_no_init", let->id,
            let->type_name);
      if (is_written(*let->init)) item(let->init);
    }
    item(lets.back()->body);
  }

  Types types_;
  std::string text_;
};

}  // namespace

std::string write_tree(const Tree& tree, Types types) {
  AstWriter writer(types);
  writer.write(tree.classes);
  return writer.take();
}

std::string write_expression(const Expr& e, Types types) {
  AstWriter writer(types);
  writer.write(e);
  return writer.take();
}

}  // namespace cool::virginia
