#include "semantics/sool/printer.h"

#include <algorithm>

#include "semantics/core/text.h"

namespace cool::sool {
namespace {

using Kind = Expr::Kind;

class Printer {
 public:
  explicit Printer(std::size_t limit = std::string::npos) : limit_(limit) {}

  template <class... Items>
  std::string print(const Items&... items) {
    write(items...);
    return limit_ == std::string::npos ? text_ : abbreviate(text_, limit_);
  }

 private:
  struct Break {
    int deeper;
  };

  template <class... Items>
  void write(const Items&... items) {
    ((is_full() ? void() : item(items)), ...);
  }
  bool is_full() const { return text_.size() / 4 > limit_; }

  void item(std::string_view text) { text_ += text; }
  void item(Break line) {
    indent_ += line.deeper;
    text_ += limit_ != std::string::npos
                 ? " "
                 : "\n" + std::string(static_cast<std::size_t>(2 * std::min(indent_, 30)), ' ');
  }

  template <class Item, class... Separator>
  void separated(std::span<Item> items, const Separator&... separator) {
    for (std::size_t i = 0; i < items.size() && !is_full(); ++i)
      i == 0 ? write(items[i]) : write(separator..., items[i]);
  }
  void item(std::span<Expr* const> statements) { separated(statements, ";", Break{0}); }
  void item(std::span<const Declaration> declarations) { separated(declarations, ";", Break{0}); }
  void item(const Name& name) { item(name.text); }
  void item(const Declaration& x) {
    x.value != nullptr ? write(x.name, ": ", x.type, " = ", x.value) : write(x.name, " = ", x.type);
  }

  void operand(const Type* T) { T->kind == Type::Kind::Function ? write("(", T, ")") : write(T); }

  void item(const Type* T) {
    switch (T->kind) {
      case Type::Kind::Name: return write(T->name);
      case Type::Kind::Ref: return write("Ref "), operand(T->parts[0]);
      case Type::Kind::Object: return write("ObjectType ", T->parts[0]);
      case Type::Kind::VisObject:
        return write("VisObjectType(", T->parts[0], ", ", T->parts[1], ")");
      case Type::Kind::Class: return write("ClassType(", T->parts[0], ", ", T->parts[1], ")");
      case Type::Kind::Function:
        for (std::size_t i = 0; i + 1 < T->parts.size() && !is_full(); ++i)
          write(i > 0 ? " * " : ""), operand(T->parts[i]);
        return write(" -> ", T->parts.back());
      case Type::Kind::Record:
        write("{| ");
        for (std::size_t i = 0; i < T->parts.size() && !is_full(); ++i)
          write(T->labels[i], ": ", T->parts[i], i + 1 < T->parts.size() ? "; " : " ");
        return write("|}");
    }
  }

  void operand(const Expr* e) {
    const bool is_open = e->kind == Kind::Operation || e->kind == Kind::Val ||
                         e->kind == Kind::Ref || e->kind == Kind::New ||
                         e->kind == Kind::Function || e->kind == Kind::Class;
    is_open ? write("(", e, ")") : write(e);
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
      case Kind::Val:
        return parts[0]->kind == Kind::Identifier || is_own_field(*parts[0])
                   ? write("val ", parts[0])
                   : write("val (", parts[0], ")");
      case Kind::New:
        return is_named(*parts[0]) ? write("new ", parts[0]) : write("new (", parts[0], ")");
      case Kind::Message: return operand(parts[0]), write(" <- ", e->name);
      case Kind::Field: return operand(parts[0]), write(".", e->name);
      case Kind::Assignment: return write(parts[0], " := ", parts[1]);
      case Kind::Statements: return write(std::span(parts));
      case Kind::While:
        return write("while ", parts[0], " do {", Break{1}, parts[1], Break{-1}, "}");
      case Kind::If:
        return write("if ", parts[0], " then {", Break{1}, parts[1], Break{-1}, "} else {",
                     Break{1}, parts[2], Break{-1}, "}");
      case Kind::Record:
        return e->declarations.empty()
                   ? write("{| |}")
                   : write("{|", Break{1}, std::span(e->declarations), Break{-1}, "|}");
      case Kind::Operation:
        if (parts.size() == 2) operand(parts[0]), write(" ");
        return write(e->name, " "), operand(parts.back());
      case Kind::Application:
        operand(parts[0]), write("(");
        if (parts.size() > 2 || parts[1]->kind != Kind::Unit)
          separated(std::span(parts).subspan(1), ", ");
        return write(")");
      case Kind::Function:
        write("function(");
        for (const Declaration& x : e->declarations)
          write(&x != e->declarations.data() ? ", " : "", x.name, ": ", x.type);
        return write("): ", e->type, " is ", parts[0]);
      case Kind::Class:
        write("class");
        if (parts.size() > 2)
          write(" inherits "), operand(parts[2]), write(e->modifies.empty() ? "" : " modifies ");
        separated(std::span(e->modifies), ", ");
        return write(parts.size() > 2 ? " (" : "(", parts[0], ", ", parts[1], ")");
      case Kind::Block:
        if (!e->types.empty()) write("type", Break{1}, std::span(e->types), ";", Break{-1});
        if (!e->declarations.empty())
          write("const", Break{1}, std::span(e->declarations), ";", Break{-1});
        return write("{", Break{1}, parts[0], ";", Break{0}, "return ", parts[1], Break{-1}, "}");
    }
  }

  static bool is_own_field(const Expr& e) {
    return e.kind == Kind::Field && e.parts[0]->kind == Kind::Identifier;
  }
  static bool is_named(const Expr& e) {
    return (e.kind == Kind::Application ? *e.parts[0] : e).kind == Kind::Identifier;
  }

  std::size_t limit_;
  std::string text_;
  int indent_ = 0;
};

constexpr std::size_t line_limit = 60;

}  // namespace

std::string print_program(const Program& program) {
  return Printer().print("Program ", program.name, ";\n", program.block, ".\n");
}
std::string print_line(const Type& T, std::size_t limit) { return Printer(limit).print(&T); }
std::string print_line(const Expr& e) { return Printer(line_limit).print(&e); }
std::string print_line(std::span<Expr* const> statements) {
  return Printer(line_limit).print(statements);
}
std::string print_line(std::span<const Declaration> declarations) {
  return Printer(line_limit).print(declarations);
}

}  // namespace cool::sool
