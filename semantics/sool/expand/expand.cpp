#include "semantics/sool/expand/expand.h"

#include <functional>
#include <optional>
#include <utility>

#include "semantics/sool/expand/defaults.h"

namespace cool::sool {
namespace {

class Expander {
 public:
  Expander(Program& program, Diagnostics& diagnostics)
      : program_(program), diagnostics_(diagnostics), types_(program) {}

  // Expands an expression whose value is used: a variable gets `val`, and `self` gets `close`.
  void as_value(Expr*& e) {
    as_written(e);
    if (is_variable(*e)) e = program_.make({Kind::Val, e->span, {e}});
    if (class_.is_abbreviated && is_word(e, "self"))
      e = program_.make({Kind::Application, e->span, {identifier("close", e->span), e}});
  }

 private:
  using Kind = Expr::Kind;
  enum class Use { Called, Other };
  enum class Role { Constant, Variable };

  struct Symbol {
    Role role;
    const TypeExpr* type;  // of its value
    std::size_t class_depth;
  };

  // The instance variables and methods of an abbreviated class. Its methods use them without
  // `self`.
  struct Members {
    const TypeExpr* IV;
    const TypeExpr* M;
  };

  // The class whose methods are being expanded.
  struct EnclosingClass {
    bool is_abbreviated = false;
    bool lacks_superclass = false;
  };

  bool is_variable(const Expr& e) const {
    if (e.kind == Kind::Field) return class_.is_abbreviated;
    const std::optional<Symbol> x = names_.find(e.name.text);
    return e.kind == Kind::Identifier && x && x->role == Role::Variable;
  }

  // Expands an expression that must not get `val` or `close`, such as the target of `:=`.
  void as_written(Expr*& e) {
    if (e->kind == Kind::Identifier) return qualify(e, Use::Other);
    if (e->kind == Kind::Block) return block(*e, nullptr);
    if (e->kind == Kind::Function) return function(*e);
    if (e->kind == Kind::Class) return class_expression(*e);
    if (e->kind == Kind::Application) return application(*e);
    for (Expr*& part : e->parts) {
      const bool is_location =
          &part == e->parts.data() && (e->kind == Kind::Assignment || e->kind == Kind::Val);
      const bool keeps_self =
          is_word(part, "self") && (e->kind == Kind::Field || e->kind == Kind::Message);
      if (is_location || keeps_self) {
        as_written(part);
      } else {
        as_value(part);
      }
    }
  }

  // Where a reference is wanted, a variable stands for itself.
  void as_value_of(Expr*& e, const std::function<const TypeExpr*()>& wanted) {
    const bool had_val = e->kind == Kind::Val;
    as_value(e);
    if (had_val || e->kind != Kind::Val || !types_.is_reference(wanted())) return;
    if (!types_.is_reference(declared_type(*e))) e = e->parts[0];
  }

  void application(Expr& e) {
    if (is_word(e.parts[0], "close") && e.parts.size() == 2 && is_word(e.parts[1], "self")) return;
    if (e.parts[0]->kind == Kind::Identifier) qualify(e.parts[0], Use::Called);
    as_value(e.parts[0]);
    for (std::size_t i = 1; i < e.parts.size(); ++i) {
      as_value_of(e.parts[i], [&] {
        const TypeExpr* F = types_.definition(declared_type(*e.parts[0]));
        const bool is_function = F != nullptr && F->kind == Shape::Function;
        return is_function && i < F->parts.size() ? F->parts[i - 1] : nullptr;
      });
    }
  }

  // Rewrites a name that means a member as `self.x` or `self <- m`.
  void qualify(Expr*& e, Use use) {
    if (const std::optional<Kind> access = access_to_member(e->name, use))
      e = program_.make({*access, e->span, {identifier("self", e->span)}, e->name});
  }

  // Field or Message, if the name means a member. A member shadows a name that is declared outside
  // its class. The exception is a method that is not being called, which shadows nothing.
  std::optional<Kind> access_to_member(const Name& name, Use use) const {
    const std::optional<Symbol> x = names_.find(name.text);
    bool is_method = false;
    for (std::size_t i = members_.size(); i-- > (x ? x->class_depth : 0);) {
      is_method = is_method || WrittenTypes::field(members_[i].M, name) != nullptr;
      if (is_method && use == Use::Called) return Kind::Message;
      if (WrittenTypes::field(members_[i].IV, name) != nullptr) return Kind::Field;
    }
    if (x) return std::nullopt;
    if (is_method) return Kind::Message;
    return class_.lacks_superclass ? std::optional(Kind::Field) : std::nullopt;
  }

  void bind(std::string_view name, Role role, const TypeExpr* T) {
    names_.bind(name, {role, T, members_.size()});
  }

  void block(Expr& e, const TypeExpr* result) {
    const auto inner_names = names_.enter();
    const auto inner_types = types_.enter();
    for (Declaration& t : e.types) {
      t.type = types_.with_commands(t.type);
      types_.define(t);
    }
    for (Declaration& x : e.declarations) declaration(x);
    as_value(e.parts[0]);
    as_value_of(e.parts[1], [&] { return result; });
  }

  // `x: T = e` becomes `x: Ref T = ref e`, unless T is a reference already.
  void declaration(Declaration& x) {
    if (x.type == nullptr) {
      x.type = named_class(*x.value);
    } else {
      initialise(x);
    }
    const bool needs_ref = x.is_variable && !types_.is_reference(x.type);
    bind(x.name.text, needs_ref ? Role::Variable : Role::Constant, x.type);
    if (!needs_ref) return;
    x.type = types_.make(Shape::Ref, {x.type});
    x.value = program_.make({Kind::Ref, x.value->span, {x.value}});
  }

  void initialise(Declaration& x) {
    x.type = types_.with_commands(x.type);
    if (x.value != nullptr) return as_value_of(x.value, [&] { return x.type; });
    x.value = default_value(x, types_, program_, diagnostics_);
  }

  void function(Expr& e) {
    const auto inner = names_.enter();
    bind_parameters(e);
    const TypeExpr* written = std::exchange(e.type, types_.as_result(e.type));
    const bool was_void = e.type->name == "Command" && written->name != "Command";
    if (Expr* result = e.parts[0]->parts[1]; was_void && result->kind == Kind::Unit)
      result->kind = Kind::Nop;
    block(*e.parts[0], e.type);
  }

  void bind_parameters(Expr& function) {
    for (Declaration& x : function.declarations) {
      x.type = types_.with_commands(x.type);
      bind(x.name.text, Role::Constant, x.type);
    }
  }

  // Returns its type. With parameters, it is a function that returns the class.
  const TypeExpr* named_class(Expr& e) {
    const auto inner = names_.enter();
    bind_parameters(e);
    Expr& made = e.kind == Kind::Class ? e : *e.parts[0]->parts[1];
    class_expression(made);
    e.type = made.type;
    return e.kind == Kind::Class ? e.type : program_.function_type(e);
  }

  // Leaves the class's type in the tree.
  void class_expression(Expr& e) {
    std::vector<Declaration>& variables = e.parts[0]->declarations;
    std::vector<Declaration>& methods = e.parts[1]->declarations;
    for (Declaration& x : variables) initialise(x);
    for (Declaration& m : methods) m.type = types_.with_commands(m.type);

    const bool is_subclass = e.parts.size() > 2;
    if (is_subclass) as_value(e.parts[2]);
    const TypeExpr* parent = is_subclass ? types_.definition(declared_type(*e.parts[2])) : nullptr;
    const bool inherits = parent != nullptr && parent->kind == Shape::Class;
    const TypeExpr* IV = program_.record_type(variables, inherits ? parent->parts[0] : no_members_);
    const TypeExpr* M = program_.record_type(methods, inherits ? parent->parts[1] : no_members_);
    const bool lacks_superclass = inherits ? parent->lacks_superclass : is_subclass;
    e.type = program_.make(
        TypeExpr{.kind = Shape::Class, .parts = {IV, M}, .lacks_superclass = lacks_superclass});

    const auto inner_names = names_.enter();
    const EnclosingClass outer =
        std::exchange(class_, {e.is_abbreviated, e.is_abbreviated && lacks_superclass});
    bind_self(IV, M);
    if (e.is_abbreviated) members_.push_back({IV, M});
    for (Declaration& m : methods) as_value(m.value);
    if (e.is_abbreviated) members_.pop_back();
    class_ = outer;
  }

  void bind_self(const TypeExpr* IV, const TypeExpr* M) {
    const TypeExpr* self = types_.make(Shape::VisObject, {IV, M});
    bind("self", Role::Constant, self);
    bind("close", Role::Constant,
         types_.make(Shape::Function, {self, types_.make(Shape::Object, {M})}));
  }

  // The type of an expanded expression, as far as declarations show it, or null. Expansion comes
  // before type checking, but needs the members of a superclass and the parameters of a function.
  const TypeExpr* declared_type(const Expr& e) {
    if (e.kind == Kind::Class) return e.type;
    if (e.kind == Kind::Function) return program_.function_type(e);
    if (e.kind == Kind::Identifier) {
      const std::optional<Symbol> x = names_.find(e.name.text);
      if (!x) return nullptr;
      return x->role == Role::Variable ? types_.make(Shape::Ref, {x->type}) : x->type;
    }
    const TypeExpr* T = e.parts.empty() ? nullptr : types_.definition(declared_type(*e.parts[0]));
    if (T == nullptr) return nullptr;
    if (e.kind == Kind::Ref) return types_.make(Shape::Ref, {T});
    if (e.kind == Kind::Val) return types_.last_part(T, Shape::Ref);
    if (e.kind == Kind::Application) return types_.last_part(T, Shape::Function);
    if (e.kind == Kind::New) return types_.make(Shape::Object, {types_.last_part(T, Shape::Class)});
    if (e.kind == Kind::Field && T->kind == Shape::VisObject)
      return types_.make(Shape::Ref, {WrittenTypes::field(T->parts[0], e.name)});
    if (e.kind != Kind::Message) return nullptr;
    if (T->kind == Shape::Ref) T = T->parts[0];
    return WrittenTypes::field(
        types_.last_part(T, T->kind == Shape::VisObject ? T->kind : Shape::Object), e.name);
  }

  static bool is_word(const Expr* e, std::string_view word) {
    return e->kind == Kind::Identifier && e->name.text == word;
  }

  Expr* identifier(const std::string& name, Span at) {
    return program_.make({Kind::Identifier, at, {}, {name, at}});
  }

  Program& program_;
  Diagnostics& diagnostics_;
  WrittenTypes types_;
  ScopeStack<Symbol> names_;
  std::vector<Members> members_;  // of the classes around, the innermost last
  const TypeExpr* no_members_ = program_.record_type({});
  EnclosingClass class_;
};

}  // namespace

void expand(Program& program, Diagnostics& diagnostics) {
  Expander(program, diagnostics).as_value(program.block);
}

}  // namespace cool::sool
