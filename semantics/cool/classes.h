// The tree of a class. The parser builds it, and the class table fills in the fields marked
// "linked".
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "semantics/cool/expressions.h"

namespace cool {

struct Attribute {
  Name name;
  Name type_name;
  Span span;
  Assign* initialization = nullptr;  // `name <- init`, as [New] evaluates it

  // Linked. A SELF_TYPE here is the owner's.
  const Class* owner = nullptr;
  Type type = {};
  std::uint32_t slot = 0;  // its position in class(owner)
  const Attribute* hidden = nullptr;

  Expr& init() const { return *initialization->value; }
};

struct Formal {
  Identifier id;
  Name type_name;
  Type type = {};  // linked
};

struct Method {
  Name name;
  std::vector<Formal> formals;
  Name result_name;
  Span span;
  Expr* body = nullptr;

  // Linked. A SELF_TYPE here is the owner's.
  const Class* owner = nullptr;
  Type result = {};
  std::uint32_t slot = 0;          // shared with the methods that it overrides
  const Method* hidden = nullptr;  // the one that it overrides or duplicates

  std::string full_name() const;  // Class.method
};

using Feature = std::variant<Attribute, Method>;

enum class Basic : std::uint8_t { No, Object, IO, Int, String, Bool };

struct Class {
  Name name;
  std::optional<Name> parent_name;
  std::vector<Feature> features;
  Span span;
  Basic basic = Basic::No;

  // Linked. Tags number the inheritance tree in preorder, so descendants have a range of them.
  const Class* parent = nullptr;
  const Class* jump = nullptr;  // an ancestor, chosen so that climbing takes logarithmic time
  std::uint32_t depth = 0;
  std::uint32_t tag = 0;
  std::uint32_t last_tag = 0;
  std::vector<const Attribute*> own_attributes = {};
  std::vector<const Method*> own_methods = {};
  std::uint32_t attribute_count = 0;  // these two include what is inherited
  std::uint32_t method_count = 0;

  // Set after an error in this class or an ancestor. A missing feature or a failed conformance may
  // then be an effect of that error, and is not reported.
  bool has_unknown_ancestor = false;
  bool may_lack_features = false;

  bool descends_from(const Class& ancestor) const {
    return ancestor.tag <= tag && tag <= ancestor.last_tag;
  }
  bool is_value_class() const {
    return basic == Basic::Int || basic == Basic::String || basic == Basic::Bool;
  }

  // The mappings `class` and `implementation` of section 13.3, by slot.
  std::vector<const Attribute*> all_attributes() const;
  std::vector<const Method*> all_methods() const;
};

}  // namespace cool
