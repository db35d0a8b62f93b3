// Resolved types. They are hash-consed: equal types share a number, so equality compares two
// numbers and subtyping is memoised by them. Neither ever writes an abbreviation out, which matters
// because its expansion C(T) may be exponentially larger than T.
#pragma once

#include <array>
#include <map>
#include <unordered_map>

#include "semantics/sool/syntax/tree.h"

namespace cool::sool {

// A TypeExpr whose parts are all Types, and that still prints as it was written.
struct Type : TypeExpr {
  std::size_t number = 0;            // 0 if an error has left it unknown; then it fits everywhere
  std::size_t depth = 1;             // of C(T)
  const Type* definition = nullptr;  // of an abbreviation; never itself one
  bool has_self_type = false;  // in C(T); in a class's record, perhaps only in an overridden field

  bool is_known() const { return number != 0; }
  const Type& expanded() const { return definition != nullptr ? *definition : *this; }
  bool is(Kind shape) const { return is_known() && expanded().kind == shape; }
  const Type& part(std::size_t i) const { return static_cast<const Type&>(*expanded().parts[i]); }
  const Type& result() const { return part(expanded().parts.size() - 1); }
  const Type* field(const std::string& label) const;
};

inline const Type& type_of(const Field& field) { return static_cast<const Type&>(*field.type); }

inline constexpr std::array built_in_types{"Integer", "Real", "Boolean", "Character",
                                           "String",  "Void", "Command"};

class TypeTable {
 public:
  TypeTable();

  const Type& unknown() const { return all_.front(); }
  const Type* constant(const std::string& name) const;  // Integer, Real, ...
  const Type& abbreviation(const std::string& name, const Type& definition);
  const Type& make(TypeExpr::Kind kind, const std::vector<const Type*>& parts,
                   std::vector<Name> labels = {});
  const Type& combine(const Type& inherited, const Type& own);  // inherited ⊕ own
  const Type& references_to(const Type& record);                // {l1: Ref T1, ..., ln: Ref Tn}

  bool is_subtype(const Type& S, const Type& T);

 private:
  // The numbers of a node's field and children.
  using NodeKey = std::array<std::size_t, 3>;
  struct NodeHash {
    std::size_t operator()(const NodeKey& key) const noexcept;
  };

  const Type& numbered(Type T);
  std::size_t number_of(const FieldNode* node);
  bool compare(const Type& S, const Type& T);
  bool compare(const FieldNode* S, const FieldNode* T);

  std::deque<Type> all_;
  std::map<std::string, const Type*> constants_;
  std::unordered_map<std::string, std::size_t> numbers_;
  std::map<std::pair<std::size_t, std::size_t>, bool> subtypes_;

  FieldStore fields_;
  std::unordered_map<NodeKey, std::size_t, NodeHash> node_numbers_;
  std::map<std::pair<std::size_t, std::size_t>, bool> subrecords_;  // by the numbers of nodes
  std::unordered_map<const Type*, const Type*> references_;
};

}  // namespace cool::sool
