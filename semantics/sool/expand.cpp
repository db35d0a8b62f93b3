#include "semantics/sool/expand.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "semantics/sool/diagnostics.h"
#include "semantics/sool/scopes.h"

namespace cool::sool {
namespace {

using Kind = Expr::Kind;

class Expander {
 public:
  Expander(Program& program, Diagnostics& diagnostics)
      : program_(program), diagnostics_(diagnostics) {}

  // A variable gets `val`, and `self` gets `close`.
  void as_value(Expr*& e) {
    as_written(e, false);
    const Meaning* x = e->kind == Kind::Identifier ? names_.find(e->name.text) : nullptr;
    const bool is_self =
        in_abbreviated_class_ && e->kind == Kind::Identifier && e->name.text == "self";
    const bool is_own_field = in_abbreviated_class_ && e->kind == Kind::Field;
    if (is_own_field || (x != nullptr && x->role == Role::Variable))
      e = program_.make({Kind::Val, e->span, {e}});
    if (is_self) e = program_.make({Kind::Application, e->span, {identifier("close", e->span), e}});
  }

 private:
  enum class Role { Constant, Variable, InstanceVariable };
  struct Meaning {
    Role role;
    const Type* type;  // of its value
  };

  // Only a member gets its `self`.
  void as_written(Expr*& e, bool is_called) {
    if (e->kind == Kind::Identifier) return qualify(e, is_called);
    if (e->kind == Kind::Block) return block(*e);
    if (e->kind == Kind::Function) return function(*e);
    if (e->kind == Kind::Class) return void(class_of(*e));
    for (std::size_t i = 0; i < e->parts.size(); ++i) {
      const auto is_word = [&](std::size_t part, std::string_view word) {
        return e->parts[part]->kind == Kind::Identifier && e->parts[part]->name.text == word;
      };
      const bool is_location = i == 0 && (e->kind == Kind::Assignment || e->kind == Kind::Val);
      const bool stays_open =
          is_word(i, "self") &&
          (e->kind == Kind::Field || e->kind == Kind::Message || (i == 1 && is_word(0, "close")));
      if (i == 0 && e->kind == Kind::Application && e->parts[0]->kind == Kind::Identifier)
        qualify(e->parts[0], true);
      is_location || stays_open ? as_written(e->parts[i], false) : as_value(e->parts[i]);
    }
  }

  void qualify(Expr*& e, bool is_called) {
    const Meaning* x = names_.find(e->name.text);
    const bool is_field = x != nullptr && x->role == Role::InstanceVariable;
    const bool is_method =
        methods_.find(e->name.text) != nullptr && (x == nullptr || (is_field && is_called));
    if (is_field || is_method)
      e = program_.make({is_method ? Kind::Message : Kind::Field,
                         e->span,
                         {identifier("self", e->span)},
                         e->name});
  }

  void block(Expr& e) {
    const auto inner_names = names_.enter();
    const auto inner_types = types_.enter();
    for (Declaration& t : e.types)
      types_.add(t.name.text, definition(t.type = with_commands(t.type)));
    for (Declaration& x : e.declarations) {
      if (x.type == nullptr) {
        x.type = named_class(*x.value);
      } else {
        initialise(x);
      }
      names_.add(x.name.text, {x.is_variable ? Role::Variable : Role::Constant, x.type});
      if (!std::exchange(x.is_variable, false)) continue;
      x.type = program_.make(Type{Type::Kind::Ref, {x.type}});
      x.value = program_.make({Kind::Ref, x.value->span, {x.value}});
    }
    for (Expr*& part : e.parts) as_value(part);
  }

  void initialise(Declaration& x) {
    x.type = with_commands(x.type);
    if (x.value != nullptr) return as_value(x.value);
    std::size_t room = 2000;  // abbreviations can make a default exponentially large
    x.value = default_of(x.type, x.name.span, room);
    if (room == 0)
      diagnostics_.report(
          errors::NoDefault, x.name.span,
          fmt::format("the default value of `{}` would be too large; give it one", x.name.text));
  }

  void function(Expr& e) {
    const auto inner = names_.enter();
    bind_parameters(e);
    const Type* written = std::exchange(e.type, as_result(e.type));
    Expr*& result = e.parts[0]->parts[1];
    if (written->name == "Void" && e.type != written && result->kind == Kind::Unit)
      result->kind = Kind::Nop;
    block(*e.parts[0]);
  }

  void bind_parameters(Expr& function) {
    for (Declaration& x : function.declarations)
      names_.add(x.name.text, {Role::Constant, x.type = with_commands(x.type)});
  }

  // With parameters, it is a function that returns the class.
  const Type* named_class(Expr& e) {
    if (e.kind == Kind::Class) return class_of(e);
    const auto inner = names_.enter();
    bind_parameters(e);
    e.type = class_of(*e.parts[0]->parts[1]);
    return program_.function_type(e);
  }

  const Type* class_of(Expr& e) {
    for (Declaration& x : e.parts[0]->declarations) initialise(x);
    for (Declaration& m : e.parts[1]->declarations) m.type = with_commands(m.type);
    if (e.parts.size() > 2) as_value(e.parts[2]);
    const Type* parent = e.parts.size() > 2 ? declared_type(*e.parts[2]) : nullptr;
    const auto members = [&](std::size_t which) {
      const bool inherits = parent != nullptr && parent->kind == Type::Kind::Class;
      return combine(inherits ? parent->parts[which] : nullptr, e.parts[which]->declarations);
    };
    const Type* IV = members(0);
    const Type* M = members(1);

    const auto inner_names = names_.enter();
    const auto inner_methods = methods_.enter();
    const bool was_abbreviated = std::exchange(in_abbreviated_class_, e.is_abbreviated);
    for (std::size_t i = 0; e.is_abbreviated && i < IV->parts.size(); ++i)
      names_.add(IV->labels[i].text, {Role::InstanceVariable, IV->parts[i]});
    for (std::size_t i = 0; e.is_abbreviated && i < M->parts.size(); ++i)
      methods_.add(M->labels[i].text, M->parts[i]);
    for (Declaration& m : e.parts[1]->declarations) as_value(m.value);
    in_abbreviated_class_ = was_abbreviated;
    return program_.make(Type{Type::Kind::Class, {IV, M}});
  }

  // inherited ⊕ own
  const Type* combine(const Type* inherited, const std::vector<Declaration>& own) {
    Type T = inherited != nullptr ? *inherited : Type{Type::Kind::Record};
    std::map<std::string, std::size_t> positions;
    for (const Name& label : T.labels) positions.emplace(label.text, positions.size());
    for (const Declaration& x : own) {
      const auto [position, is_new] = positions.try_emplace(x.name.text, T.parts.size());
      if (is_new) T.labels.push_back(x.name), T.parts.emplace_back();
      T.parts[position->second] = x.type;
    }
    return program_.make(std::move(T));
  }

  // Of a superclass, as far as declarations tell.
  const Type* declared_type(const Expr& e) const {
    const Meaning* x = e.kind == Kind::Identifier ? names_.find(e.name.text) : nullptr;
    if (x != nullptr) return definition(x->type);
    const Type* T = e.kind == Kind::Application || e.kind == Kind::Val || e.kind == Kind::Message
                        ? declared_type(*e.parts[0])
                        : nullptr;
    if (T != nullptr && e.kind == Kind::Message && T->kind == Type::Kind::Object) {
      const std::vector<Name>& labels = T->parts[0]->labels;
      const auto m = std::find_if(labels.begin(), labels.end(),
                                  [&](const Name& label) { return label.text == e.name.text; });
      return m != labels.end()
                 ? definition(T->parts[0]->parts[static_cast<std::size_t>(m - labels.begin())])
                 : nullptr;
    }
    const bool is_undone =
        T != nullptr && T->kind == (e.kind == Kind::Val ? Type::Kind::Ref : Type::Kind::Function);
    return is_undone ? definition(T->parts.back()) : T;
  }

  const Type* definition(const Type* T) const {
    const Type* const* defined = T->kind == Type::Kind::Name ? types_.find(T->name) : nullptr;
    return defined != nullptr ? *defined : T;
  }

  // In the abbreviated language a procedure returns Void, and in the expanded one Command.
  const Type* as_result(const Type* T) {
    return !program_.has_headings && T->name == "Void" ? program_.named("Command", T->span)
                                                       : with_commands(T);
  }

  const Type* with_commands(const Type* T) {
    if (program_.has_headings || T->parts.empty()) return T;
    Type changed = *T;
    for (const Type*& part : changed.parts)
      part = T->kind == Type::Kind::Function && &part == &changed.parts.back()
                 ? as_result(part)
                 : with_commands(part);
    return program_.make(std::move(changed));
  }

  Expr* default_of(const Type* written, Span at, std::size_t& room) {
    static const std::map<std::string, std::string> zeros{{"Integer", "0"},
                                                          {"Real", "0.0"},
                                                          {"Boolean", "false"},
                                                          {"Character", "'\\0'"},
                                                          {"String", "\"\""}};
    const Type* T = definition(written);
    if (room == 0 || --room == 0) return program_.make({Kind::Nil, at});
    if (zeros.contains(T->name))
      return program_.make({Kind::Constant, at, {}, {zeros.at(T->name), at}, T});
    Expr e{T->name == "Void" ? Kind::Unit : T->name == "Command" ? Kind::Nop : Kind::Nil, at};
    if (T->kind == Type::Kind::Ref || T->kind == Type::Kind::Class) {
      e.kind = T->kind == Type::Kind::Ref ? Kind::Ref : Kind::Class;
      for (const Type* part : T->parts) e.parts.push_back(default_of(part, at, room));
    } else if (T->kind == Type::Kind::Record) {
      e.kind = Kind::Record;
      for (std::size_t i = 0; i < T->parts.size(); ++i)
        e.declarations.push_back({T->labels[i], T->parts[i], default_of(T->parts[i], at, room)});
    } else if (T->kind == Type::Kind::Function) {
      e = {Kind::Function,
           at,
           {program_.returning(default_of(T->parts.back(), at, room))},
           {},
           T->parts.back()};
      for (std::size_t i = 0; i + 1 < T->parts.size(); ++i)
        e.declarations.push_back({{fmt::format("v{}", i + 1), at}, T->parts[i]});
    }
    return program_.make(std::move(e));
  }

  Expr* identifier(const std::string& name, Span at) {
    return program_.make({Kind::Identifier, at, {}, {name, at}});
  }

  Program& program_;
  Diagnostics& diagnostics_;
  Scopes<Meaning> names_;
  Scopes<const Type*> types_;
  Scopes<const Type*> methods_;
  bool in_abbreviated_class_ = false;
};

}  // namespace

void expand(Program& program, Diagnostics& diagnostics) {
  Expander(program, diagnostics).as_value(program.block);
}

}  // namespace cool::sool
