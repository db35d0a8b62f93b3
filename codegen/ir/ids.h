// The IR refers to a block, class, field, selector or function by its index in a table. Each kind
// of index is a type of its own, and a table takes only its own kind, so mixing them up does not
// compile.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <vector>

namespace cool::ir {

// `Kind` serves only to tell the types apart.
template <class Kind>
struct Id {
  std::uint32_t index = 0;

  constexpr Id() = default;
  constexpr explicit Id(std::size_t position) : index(static_cast<std::uint32_t>(position)) {}

  Id next() const { return Id(index + 1); }
  auto operator<=>(const Id&) const = default;
};

struct Block;
struct Class;
struct Field;
struct Function;
struct Selector;

using BlockId = Id<Block>;
using ClassId = Id<Class>;
using FieldId = Id<Field>;
using FunctionId = Id<Function>;
using SelectorId = Id<Selector>;

// A vector that is indexed by one kind of ID, and not by integers.
template <class Key, class Item>
class IdVector : public std::vector<Item> {
 public:
  using std::vector<Item>::vector;

  decltype(auto) operator[](Key id) { return std::vector<Item>::operator[](id.index); }
  decltype(auto) operator[](Key id) const { return std::vector<Item>::operator[](id.index); }
  decltype(auto) at(Key id) const { return std::vector<Item>::at(id.index); }

  Key add(Item item) {
    this->push_back(std::move(item));
    return Key(this->size() - 1);
  }

  // The IDs of the items that there are now: a loop over them may add more.
  std::vector<Key> ids() const {
    std::vector<Key> all(this->size());
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = Key(i);
    return all;
  }

  std::vector<Key> ids_backwards() const {
    const std::vector<Key> all = ids();
    return std::vector<Key>(all.rbegin(), all.rend());
  }
};

template <class Item>
using ByBlock = IdVector<BlockId, Item>;

}  // namespace cool::ir
