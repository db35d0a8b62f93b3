// Values in formulas, and names for what they mention, in the order of first mention: l1, S1, E1.
#pragma once

#include "derivation/document.h"
#include "rulebook/rulebook.h"
#include "rulebook/values/maps.h"

namespace cool::rulebook {

// What is Whole has nothing folded or cut, and only the side conditions that a student would write.
enum class Extent : bool { Abridged, Whole };

class DisplayNames {
 public:
  DisplayNames(derivation::Document& document, const Rulebook& book)
      : document_(document), book_(book) {}

  bool is_whole() const { return document_.is_whole; }
  std::size_t at_most(std::size_t usual) const { return is_whole() ? std::string::npos : usual; }

  // As in section 13.2. As `so`, an object has a short name.
  derivation::Value value(const Value& v, int levels = 3);
  derivation::Value self(const Value& v);
  void call_it_so(const Value& v) { so_ = v; }
  derivation::Value short_name(const Value& v);

  std::size_t location(const Value& l);
  const std::vector<Value>& locations() const { return locations_; }
  std::string store(const Value& S);

  // "" if the map or the store has no name yet.
  std::string name_of(const Value& v) const;
  void name_map(const Value& map, std::string name);
  void forget_maps() { maps_.clear(); }

  // Names it E1, E2 and so on. Returns its index in the document.
  std::size_t environment(const Value& E);

  // `E1[l2/x]` in terms of a map that has a name, or else `[x : l1]`.
  derivation::Formula definition(const Value& map);
  derivation::Formula entries_of(const Value& map, std::size_t most = 12);
  derivation::Formula scopes_of(const Value& O);  // `[a : Int][SELF_TYPE_C/self][Int/x]`

  derivation::Formula phrase(const Value& e, std::size_t limit = 60) const;

 private:
  std::size_t object(const Value& v);
  derivation::Formula construct(const Value& v, int levels);
  derivation::Formula values(std::span<const Value> all, int levels);

  // Each keeps its value alive, so that no other can have its identity.
  template <class T>
  using Table = std::map<std::uint64_t, std::pair<Value, T>>;

  derivation::Document& document_;
  const Rulebook& book_;
  std::vector<Value> locations_;
  std::map<std::uint64_t, std::size_t> location_numbers_;
  std::map<std::int64_t, std::size_t> stores_;
  Table<std::string> maps_;
  Table<std::size_t> environments_;
  Table<std::size_t> objects_;
  Table<std::size_t> selves_;
  Value so_;
};

// The locations of E, and those that their values in S lead to; the nearest first.
std::vector<Value> reachable_locations(const Value& so, const Value& E, const Value& S,
                                       std::size_t most);

}  // namespace cool::rulebook
