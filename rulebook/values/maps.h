// Finite maps, such as O and E. An extension refers to the map that it extends, which is unchanged.
#pragma once

#include <vector>

#include "rulebook/values/value.h"

namespace cool::rulebook {

inline Value empty_map() { return Value::make(Kind::Map, 0); }

// map[value/key]. Two lists stand for their elements, of which the later hide the earlier.
Value extend(const Value& map, const Value& value, const Value& key);

// map(key), or Undefined.
Value look_up(const Value& map, const Value& key);

struct Entry {
  Value key;
  Value value;
};

// What extends `base` to make `map`, oldest first, hidden entries too. With no base, all of them.
std::vector<Entry> extensions(const Value& map, const Value& base = {});

// Those that are not hidden, oldest first.
std::vector<Entry> entries(const Value& map);

// The map that this one extends. Empty if it is the empty map.
inline Value base_of(const Value& map) { return map.size() == 0 ? Value() : map[2]; }

}  // namespace cool::rulebook
