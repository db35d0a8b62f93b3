#include "semantics/sool/syntax/fields.h"

#include <bit>

namespace cool::sool {
namespace {

// The bits of a label after its first say which child to take at each level.
int depth_of(std::size_t label) { return static_cast<int>(std::bit_width(label)) - 1; }
std::size_t child_index(std::size_t label, int levels) { return (label >> (levels - 1)) % 2; }

void put_in_order(const FieldNode* node, std::vector<Field>& all) {
  if (node == nullptr) return;
  if (node->field != nullptr) all[node->field->position] = *node->field;
  for (const FieldNode* child : node->children) put_in_order(child, all);
}

}  // namespace

const Field* Fields::find(const std::string& label) const {
  return size > 0 ? store->find(root, label) : nullptr;
}

std::vector<Field> Fields::in_order() const {
  std::vector<Field> all(size);
  put_in_order(root, all);
  return all;
}

Fields FieldStore::extend(Fields inherited, const std::vector<Name>& labels,
                          const std::vector<const TypeExpr*>& types) {
  Fields all{this, inherited.root, inherited.size};
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const std::size_t label =
        label_numbers_.try_emplace(labels[i].text, label_numbers_.size() + 1).first->second;
    const Field* original = all.find(labels[i].text);
    fields_.push_back({labels[i], types[i], original != nullptr ? original->position : all.size++});
    all.root = with(all.root, label, depth_of(label), fields_.back());
  }
  return all;
}

const Field* FieldStore::find(const FieldNode* root, const std::string& label) const {
  const auto numbered = label_numbers_.find(label);
  if (numbered == label_numbers_.end()) return nullptr;
  const FieldNode* node = root;
  const std::size_t number = numbered->second;
  for (int levels = depth_of(number); levels > 0 && node != nullptr; --levels)
    node = node->children[child_index(number, levels)];
  return node != nullptr ? node->field : nullptr;
}

// The trie with the label set to `field`. Only the nodes on the path to it, which is `levels` long,
// are copied; the rest is shared.
const FieldNode* FieldStore::with(const FieldNode* node, std::size_t label, int levels,
                                  const Field& field) {
  FieldNode copy = node != nullptr ? FieldNode{node->field, node->children} : FieldNode{};
  if (levels == 0) {
    copy.field = &field;
  } else {
    const FieldNode*& child = copy.children[child_index(label, levels)];
    child = with(child, label, levels - 1, field);
  }
  return &nodes_.emplace_back(copy);
}

}  // namespace cool::sool
