#include "semantics/sool/syntax/printer.h"

#include <algorithm>
#include <climits>

#include "support/text/text.h"

namespace cool::sool {
namespace {

class Printer {
 public:
  // With a limit, the text is one line, and what would be indented past `deepest` is left out.
  explicit Printer(std::size_t limit = std::string::npos, int deepest = INT_MAX)
      : limit_(limit), deepest_(deepest) {}

  std::string print(const auto&... items) {
    write(items...);
    return is_one_line() ? abbreviate(text_, limit_) : text_;
  }

 private:
  using Kind = Expr::Kind;

  struct Break {
    int deeper;
  };

  // In parentheses, if it needs them.
  template <class Node>
  struct Operand {
    const Node* node;
    bool needs_parentheses;
  };

  static Operand<TypeExpr> operand(const TypeExpr* T) { return {T, T->kind == Shape::Function}; }
  static Operand<Expr> operand(const Expr* e) {
    return {e, e->kind == Kind::Operation || e->kind == Kind::Val || e->kind == Kind::Ref ||
                   e->kind == Kind::New || e->kind == Kind::Function || e->kind == Kind::Class};
  }

  // `val` takes only fields, and `new` only arguments, into its operand.
  static Operand<Expr> operand_with(Kind suffix, const Expr* e) {
    return {e, (e->kind == suffix ? e->parts[0] : e)->kind != Kind::Identifier};
  }

  void write(const auto&... items) { (write_one(items), ...); }

  // A Break is obeyed even in a part that is left out, since it may end that part.
  template <class Item>
  void write_one(const Item& it) {
    if (!is_eliding() || std::is_same_v<Item, Break>) item(it);
  }
  bool is_one_line() const { return limit_ != std::string::npos; }
  bool is_eliding() const { return indent_ > deepest_ || text_.size() / 4 > limit_; }

  template <class Item, class... Separator>
  void separated(std::span<Item> items, const Separator&... separator) {
    for (std::size_t i = 0; i < items.size() && !is_eliding(); ++i) {
      if (i > 0) write(separator...);
      write(items[i]);
    }
  }

  void item(std::string_view text) { text_ += text; }
  void item(const Name& name) { text_ += name.text; }
  void item(Break line) {
    indent_ += line.deeper;
    if (indent_ > deepest_) {
      if (line.deeper > 0) text_ += " …";
      return;
    }
    text_ += is_one_line() ? ' ' : '\n';
    if (!is_one_line()) text_.append(2 * std::min(indent_, 30), ' ');
  }
  template <class Node>
  void item(Operand<Node> it) {
    write(it.needs_parentheses ? "(" : "", it.node, it.needs_parentheses ? ")" : "");
  }
  void item(std::span<Expr* const> statements) { separated(statements, ";", Break{0}); }
  void item(std::span<const Declaration> declarations) { separated(declarations, ";", Break{0}); }
  void item(const Declaration& x) {
    if (x.value == nullptr) return write(x.name, " = ", x.type);
    write(x.name, ": ", x.type, " = ", x.value);
  }

  void item(const TypeExpr* T) {
    const std::vector<const TypeExpr*>& parts = T->parts;
    switch (T->kind) {
      case Shape::Name: return write(T->name);
      case Shape::Ref: return write("Ref ", operand(parts[0]));
      case Shape::Object: return write("ObjectType ", parts[0]);
      case Shape::VisObject: return write("VisObjectType(", parts[0], ", ", parts[1], ")");
      case Shape::Class: return write("ClassType(", parts[0], ", ", parts[1], ")");
      case Shape::Record:
        return T->inherited != nullptr ? record_type(written_out(*T)) : record_type(*T);
      case Shape::Function:
        for (std::size_t i = 0; i + 1 < parts.size() && !is_eliding(); ++i)
          write(i > 0 ? " * " : "", operand(parts[i]));
        return write(" -> ", parts.back());
    }
  }

  static TypeExpr written_out(const TypeExpr& record) {
    TypeExpr T{Shape::Record};
    for (const Field& field : record.fields.in_order()) {
      T.labels.push_back(field.label);
      T.parts.push_back(field.type);
    }
    return T;
  }

  void record_type(const TypeExpr& T) {
    const bool is_tall = T.parts.size() > 1;
    if (is_tall) write("{|", Break{1});
    if (!is_tall) write(T.parts.empty() ? "{|" : "{| ");
    for (std::size_t i = 0; i < T.parts.size() && !is_eliding(); ++i) {
      if (i > 0) write(";", Break{0});
      write(T.labels[i], ": ", T.parts[i]);
    }
    if (is_tall) return write(Break{-1}, "|}");
    write(" |}");
  }

  void item(const Expr* e) {
    const std::vector<Expr*>& parts = e->parts;
    switch (e->kind) {
      case Kind::Identifier:
      case Kind::Constant: return write(e->name);
      case Kind::Unit: return write("()");
      case Kind::Nil: return write("nil");
      case Kind::Nop: return write("nop");
      case Kind::Ref: return write("ref ", parts[0]);
      case Kind::Val: return write("val ", operand_with(Kind::Field, parts[0]));
      case Kind::New: return write("new ", operand_with(Kind::Application, parts[0]));
      case Kind::Message: return write(operand(parts[0]), " <- ", e->name);
      case Kind::Field: return write(operand(parts[0]), ".", e->name);
      case Kind::Assignment: return write(parts[0], " := ", parts[1]);
      case Kind::Statements: return write(std::span(parts));
      case Kind::While:
        return write("while ", parts[0], " do {", Break{1}, parts[1], Break{-1}, "}");
      case Kind::If:
        return write("if ", parts[0], " then {", Break{1}, parts[1], Break{-1}, "} else {",
                     Break{1}, parts[2], Break{-1}, "}");
      case Kind::Record:
        if (e->declarations.empty()) return write("{| |}");
        return write("{|", Break{1}, std::span(e->declarations), Break{-1}, "|}");
      case Kind::Operation:
        if (parts.size() == 2) write(operand(parts[0]), " ");
        return write(e->name, " ", operand(parts.back()));
      case Kind::Application: return application(parts);
      case Kind::Function: return function(*e);
      case Kind::Class: return class_expression(*e);
      case Kind::Block: return block(*e);
    }
  }

  void application(std::span<Expr* const> parts) {
    write(operand(parts[0]), "(");
    if (parts.size() > 2 || parts[1]->kind != Kind::Unit) separated(parts.subspan(1), ", ");
    write(")");
  }

  void function(const Expr& e) {
    write("function(");
    for (const Declaration& x : e.declarations)
      write(&x != e.declarations.data() ? ", " : "", x.name, ": ", x.type);
    write("): ", e.type, " is ", e.parts[0]);
  }

  void class_expression(const Expr& e) {
    if (e.parts.size() == 2) return write("class(", e.parts[0], ", ", e.parts[1], ")");
    write("class inherits ", operand(e.parts[2]), e.modifies.empty() ? "" : " modifies ");
    separated(std::span(e.modifies), ", ");
    write(" (", e.parts[0], ", ", e.parts[1], ")");
  }

  void block(const Expr& e) {
    if (!e.types.empty()) write("type", Break{1}, std::span(e.types), ";", Break{-1});
    if (!e.declarations.empty())
      write("const", Break{1}, std::span(e.declarations), ";", Break{-1});
    write("{", Break{1}, e.parts[0], ";", Break{0}, "return ", e.parts[1], Break{-1}, "}");
  }

  std::size_t limit_;
  int deepest_;
  std::string text_;
  int indent_ = 0;
};

// Leaves out the insides of records and blocks, the innermost first, until it fits.
template <class Item>
std::string print_to_fit(const Item& item) {
  constexpr std::size_t limit = 64;
  std::string text;
  for (int deepest = 3; deepest >= 0; --deepest) {
    text = Printer(limit, deepest).print(item);
    if (!text.ends_with("…")) break;
  }
  return text;
}

}  // namespace

std::string print_program(const Program& program) {
  return Printer().print("Program ", program.name, ";\n", program.block, ".\n");
}
std::string print_line(const TypeExpr& T) { return Printer(100).print(&T); }

std::string print_brief(const TypeExpr& T) { return print_to_fit(&T); }
std::string print_brief(const Expr& e) { return print_to_fit(&e); }
std::string print_brief(std::span<Expr* const> statements) { return print_to_fit(statements); }
std::string print_brief(std::span<const Declaration> declarations) {
  return print_to_fit(declarations);
}

}  // namespace cool::sool
