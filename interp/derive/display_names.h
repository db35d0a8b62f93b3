// Names for what a derivation mentions, in the order of their first mention: l1, S1, E1, v1.
#pragma once

#include <map>

#include "derivation/document.h"
#include "interp/derive/location_ids.h"

namespace cool::interp {

class DisplayNames {
 public:
  DisplayNames(derivation::Document& document, const Dialect& dialect)
      : document_(document), dialect_(dialect) {}

  std::size_t location(LocationId l);
  bool is_named(LocationId l) const { return locations_.contains(key(l)); }
  std::string store(StoreId S);

  // As in section 13.2. As `so`, an object has a short name.
  derivation::Value value(Value v);
  derivation::Value self(Value v);
  void call_it_so(Value v) { so_ = v; }

  // Indexes of the document's environments. Each is defined before it is mentioned.
  std::size_t environment(EnvId E) const { return environments_.at(E); }
  std::size_t define(EnvId E, std::vector<derivation::Binding> bindings);
  std::vector<derivation::Binding> attributes(Value v);

 private:
  using Key = std::pair<const Object*, std::uint64_t>;
  static Key key(LocationId l) { return {l.owner.as_object(), l.index}; }
  std::size_t object(Value v);

  derivation::Document& document_;
  const Dialect& dialect_;
  std::map<Key, std::size_t> locations_;
  std::map<StoreId, std::size_t> stores_;
  std::map<EnvId, std::size_t> environments_;
  std::map<const Object*, std::size_t> objects_;
  std::map<const Object*, std::size_t> selves_;
  Value so_ = Value::Void();
};

using derivation::listed;

// "x = l1, y = l2", with this between each name and its location.
derivation::Formula listed(const std::vector<derivation::Binding>& bindings,
                           std::string_view between, std::size_t most = 8);

// Adds the binding, in place of one that it hides.
void bind(std::vector<derivation::Binding>& bindings, derivation::Binding added);

}  // namespace cool::interp
