// The classes of a program, linked into the inheritance tree and checked against the manual's
// sections 3 to 8. It is the type rules' M, and holds what O_C needs.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "semantics/cool/classes/feature_index.h"
#include "semantics/cool/tree.h"
#include "support/diagnostics/diagnostic.h"

namespace cool {

class ClassTable {
 public:
  ClassTable(Tree& tree, Diagnostics& diagnostics);
  ClassTable(const ClassTable&) = delete;
  ClassTable& operator=(const ClassTable&) = delete;

  // Parents before children: in the order of their tags.
  const std::vector<const Class*>& all() const { return by_tag_; }

  const Class* find(std::string_view name) const;
  const Class& basic(Basic which) const { return basics_[static_cast<std::size_t>(which) - 1]; }

  const FeatureIndex<Attribute>& attributes() const { return attributes_; }
  const FeatureIndex<Method>& methods() const { return methods_; }

  // The type that a name means inside C; unknown, with a report, if it means none.
  Type resolve(const Name& type_name, const Class& C, Diagnostics& diagnostics,
               const InferenceRule* rule = nullptr) const;

  // The same where SELF_TYPE is not allowed: in a `role` such as "the type of a formal".
  Type resolve_class(const Name& type_name, std::string_view role, Diagnostics& diagnostics,
                     const InferenceRule* rule = nullptr) const;

 private:
  static constexpr std::string_view parent_role = "a parent class";

  // inheritance.cpp
  bool define(Class& C, Diagnostics& diagnostics);
  Class* choose_parent(Class& C, Diagnostics& diagnostics);
  void break_cycles(const std::vector<Class*>& classes, Diagnostics& diagnostics);
  std::vector<Class*> number_in_preorder(const std::vector<Class*>& classes);

  // features.cpp
  void link_features(Class& C, Diagnostics& diagnostics);
  void link(Attribute& a, Class& C, Diagnostics& diagnostics);
  void link(Method& f, Class& C, Diagnostics& diagnostics);

  std::deque<Class> basics_;
  std::unordered_map<std::string_view, Class*> by_name_;
  std::vector<const Class*> by_tag_;
  FeatureIndex<Attribute> attributes_;
  FeatureIndex<Method> methods_;
};

// `self` is bound in every class, and nothing may bind it again. `role` is such as "a formal".
void forbid_self(const Name& name, std::string_view role, Diagnostics& diagnostics);

}  // namespace cool
