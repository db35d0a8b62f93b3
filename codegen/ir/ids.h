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
  auto operator<=>(const Id&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm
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

// Consecutive IDs for a range-based `for`, counted up or down.
template <class Key, int step>
struct IdRange {
  struct Iterator {
    std::ptrdiff_t index;

    Key operator*() const { return Key(static_cast<std::size_t>(index)); }
    void operator++() { index += step; }
    bool operator==(const Iterator&) const = default;
  };
  Iterator first, past_last;

  Iterator begin() const { return first; }
  Iterator end() const { return past_last; }
};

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
  IdRange<Key, +1> ids() const { return {{0}, {std::ssize(*this)}}; }
  IdRange<Key, -1> ids_backwards() const { return {{std::ssize(*this) - 1}, {-1}}; }
};

template <class Item>
using ByBlock = IdVector<BlockId, Item>;

}  // namespace cool::ir
