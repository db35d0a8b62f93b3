#include "rulebook/values/maps.h"

#include <algorithm>
#include <unordered_set>

namespace cool::rulebook {

Value extend(const Value& map, const Value& value, const Value& key) {
  if (!map.is(Kind::Map)) return Value::undefined();
  if (key.is(Kind::List) && (!value.is(Kind::List) || value.size() != key.size()))
    return Value::undefined();
  return key.is(Kind::List) && key.size() == 0 ? map : Value::make(Kind::Map, {key, value, map});
}

Value look_up(const Value& map, const Value& key) {
  for (const Value* rest = &map; rest->is(Kind::Map) && rest->size() > 0; rest = &(*rest)[2]) {
    const Value& keys = (*rest)[0];
    if (keys == key) return (*rest)[1];
    for (std::size_t i = keys.is(Kind::List) ? keys.size() : 0; i-- > 0;) {
      if (keys[i] == key) return (*rest)[1][i];
    }
  }
  return Value::undefined();
}

std::vector<Entry> extensions(const Value& map, const Value& base) {
  std::vector<Entry> all;
  for (Value rest = map; rest != base && rest.is(Kind::Map) && rest.size() > 0; rest = rest[2]) {
    const bool is_many = rest[0].is(Kind::List);
    if (!is_many) all.push_back({rest[0], rest[1]});
    for (std::size_t i = is_many ? rest[0].size() : 0; i-- > 0;)
      all.push_back({rest[0][i], rest[1][i]});
  }
  std::reverse(all.begin(), all.end());
  return all;
}

std::vector<Entry> entries(const Value& map) {
  const std::vector<Entry> all = extensions(map);
  std::vector<Entry> visible;
  std::unordered_set<std::uint64_t> seen;
  for (auto entry = all.rbegin(); entry != all.rend(); ++entry) {
    if (seen.insert(entry->key.identity()).second) visible.push_back(*entry);
  }
  std::reverse(visible.begin(), visible.end());
  return visible;
}

}  // namespace cool::rulebook
