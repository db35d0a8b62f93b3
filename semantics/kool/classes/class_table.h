// The classes of a program, their members, and the subtyping that `extends` gives.
#pragma once

#include <map>
#include <unordered_map>

#include "semantics/kool/syntax/tree.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::kool {

struct Class {
  Type type;
  const ClassDeclaration* declaration = nullptr;  // none for Object
  Class* parent = nullptr;
  std::map<std::string_view, const Stmt*> members = {};

  // The side conditions of [Class].
  bool is_declared_once = true;
  bool has_proper_parent = true;
  bool has_distinct_members = true;

  // After an error it may have ancestors or members that we do not know of, so a member that is
  // not found, or a failed subtyping, is not reported.
  bool may_be_incomplete = false;

  // When a depth-first walk of the hierarchy enters and leaves it. Its descendants' times lie
  // between these two, which makes subtyping a test of a range.
  std::size_t entered = 0;
  std::size_t left = 0;
};

class ClassTable {
 public:
  // Reports what the rule [Class] forbids, and cuts each cycle.
  ClassTable(const Program& program, Diagnostics& diagnostics);

  const std::vector<Class*>& declared() const { return declared_; }
  const Class& of(Type T) const { return classes_.at(T); }

  // The nearest declaration in the class or an ancestor, if there is one.
  const Stmt* member(const Class& C, std::string_view name) const;

  bool is_subtype(Type A, Type B) const;

  Diagnostic& report_undeclared(Span name, Diagnostics& diagnostics) const;

 private:
  // From this time of the walk until the next entry, a name means this member, or none.
  struct Visibility {
    std::size_t since;
    const Stmt* member;
  };

  void declare(const ClassDeclaration& declaration, Type T, Diagnostics& diagnostics);
  void cut_cycles(Diagnostics& diagnostics);
  void walk_hierarchy();
  void enter(Class& C, std::size_t time);
  void leave(Class& C, std::size_t time);

  std::map<Type, Class> classes_;
  std::vector<Class*> declared_;
  std::unordered_map<std::string_view, std::vector<Visibility>> history_;  // in the order of time
};

// "`text`", for a message.
std::string quote(Span span);
std::string quote(Type T);

}  // namespace cool::kool
