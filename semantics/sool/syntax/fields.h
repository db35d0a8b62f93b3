// The fields of a record type, as a persistent map from labels to types. A subclass's record is its
// superclass's with a few fields more, and shares all the rest with it.
//
// Labels are numbered from 1, and lie in a binary trie as in a heap: label 1 at the root, and 2n
// and 2n + 1 below n. So a label has the same place in all records, which can be compared node by
// node.
#pragma once

#include <array>
#include <deque>
#include <unordered_map>
#include <vector>

#include "support/diagnostics/source.h"

namespace cool::sool {

struct TypeExpr;
class FieldStore;

struct Field {
  Name label;
  const TypeExpr* type;
  std::size_t position;  // an overriding field has that of the original
};

struct FieldNode {
  const Field* field = nullptr;
  std::array<const FieldNode*, 2> children = {};
  mutable std::size_t number = 0;  // which equal nodes share, once TypeTable has given it
};

struct Fields {
  const FieldStore* store = nullptr;
  const FieldNode* root = nullptr;
  std::size_t size = 0;

  const Field* find(const std::string& label) const;
  std::vector<Field> in_order() const;
};

class FieldStore {
 public:
  // inherited ⊕ {l1: T1, ..., ln: Tn}
  Fields extend(Fields inherited, const std::vector<Name>& labels,
                const std::vector<const TypeExpr*>& types);

  const Field* find(const FieldNode* root, const std::string& label) const;

 private:
  const FieldNode* with(const FieldNode* node, std::size_t label, int levels, const Field& field);

  std::unordered_map<std::string, std::size_t> label_numbers_;
  std::deque<Field> fields_;
  std::deque<FieldNode> nodes_;
};

}  // namespace cool::sool
